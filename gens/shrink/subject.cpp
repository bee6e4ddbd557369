#include "gens/shrink/subject.hpp"

#include <set>

#include <rapidtree/rng.hpp>

#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {

Search::Search(const Tree& first, const Options& options, std::shared_ptr<ValueRules> values)
    : signature_(first.signature()),
      first_measure_(measure(first)),
      min_nodes_(options.keeps_min_nodes() && options.nodes() ? options.nodes()->min : 0),
      max_depth_(options.max_depth()),
      values_(values ? std::move(values) : rules_of_ranges(signature_)),
      least_(data_of(signature_)),
      steered_away_(steered_away(data_of(signature_), labels_of(first))) {}

bool Search::has_new_excluded_symbol(const Labels& labels) const {
  const std::set<SymbolId> now = steered_away(data_of(signature_), labels);
  return !std::includes(steered_away_.begin(), steered_away_.end(), now.begin(), now.end());
}

Label Search::plain(SymbolId symbol) const {
  return {symbol, carries_values(signature_.symbols()[symbol]) ? values_->simplest(symbol) : 0};
}

std::uint64_t Search::hash(const Label& label) const {
  const bool valued = carries_values(signature_.symbols()[label.symbol]);
  const auto value = static_cast<std::uint64_t>(valued ? values_->identity(label) : 0);
  return mix(value + golden_gamma) + label.symbol;
}

const std::vector<Labels>& Search::least_trees(PlaceId place) {
  constexpr std::size_t kept = 8;
  const auto [entry, is_new] = least_trees_.try_emplace(place);
  if (!is_new) return entry->second;
  entry->second = least_.at(place, kept);
  for (Labels& tree : entry->second) {
    for (Label& label : tree) label = plain(label.symbol);
  }
  return entry->second;
}

std::size_t Search::rank_of(const Label& label) const {
  std::size_t rank = 0;
  for (; rank < ValueRules::ranked_numbers; ++rank) {
    const std::optional<Word> number = values_->number(label.symbol, rank);
    if (!number || hash({label.symbol, *number}) == hash(label)) break;
  }
  return rank;
}

bool Subject::keeps_a_number() const {
  ValueRules& values = search_.values();
  const auto is_kept = [&](const Label& label) {
    return signature().arity[label.symbol] == 0 && values.number(label.symbol, 0) &&
           values.lower(label, 1);
  };
  if (!keeps_a_number_) keeps_a_number_ = std::any_of(labels().begin(), labels().end(), is_kept);
  return *keeps_a_number_;
}

bool Subject::depends_on_a_value() const {
  if (keeps_a_number()) return true;
  if (measure_ < large) return false;
  bool may_have_numbers = false;
  std::set<SymbolId> leaves;
  for (NodeIndex node = 0; node < size(); ++node) {
    const SymbolId symbol = labels()[node].symbol;
    if (size(node) != 1 || signature().role[symbol] != Role::node) continue;
    if (!leaves.insert(symbol).second) continue;
    for (const Labels& least : search_.least_trees(place(node)))
      may_have_numbers = may_have_numbers || search_.values().number(least[0].symbol, 0);
  }
  return may_have_numbers && leaves.size() > 1;
}

bool Subject::keeps_written(NodeIndex node) const {
  const auto first = labels().begin() + node;
  return signature().is_grammar() &&
         std::any_of(first, first + size(node),
                     [&](const Label& label) { return search_.values().is_written(label); });
}

Nodes Subject::copies(NodeIndex node) const {
  if (hashes_.empty()) {
    hashes_.resize(size());
    for (NodeIndex each = size(); each-- > 0;) {
      hashes_[each] = mix(search_.hash(labels()[each]));
      for (const NodeIndex child : children(each)) {
        hashes_[each] = mix(hashes_[each] * golden_gamma + hashes_[child]);
      }
    }
    for (NodeIndex each = 0; each < size(); ++each) by_hash_[hashes_[each]].push_back(each);
  }
  const Nodes& equal = by_hash_.at(hashes_[node]);
  return equal.size() > 1 && equal[0] == node ? equal : Nodes();
}

bool Subject::is_improved_by(const Labels& labels) const {
  const std::pair size_then(detail::measure(signature(), labels), labels.size());
  const std::pair<std::size_t, std::size_t> size_now(measure_, size());
  const bool is_too_small = size_then.first < search_.min_nodes();
  if (size_then > size_now || is_too_small || search_.has_new_excluded_symbol(labels)) return false;
  if (search_.max_depth() && first_misfit(signature(), labels, search_.max_depth())) return false;
  if (size_then < size_now) return true;
  const Labels& old = this->labels();
  if (const auto& rules = signature().constraint.ties) {
    const std::size_t before = rules->clutter(signature(), old);
    const std::size_t after = rules->clutter(signature(), labels);
    if (after != before) return after < before;
  }
  for (NodeIndex i = 0; i < size(); ++i) {
    if (labels[i].symbol != old[i].symbol) return labels[i].symbol < old[i].symbol;
  }
  for (NodeIndex i = 0; i < size(); ++i) {
    if (labels[i] == old[i] || search_.hash(labels[i]) == search_.hash(old[i])) continue;
    return search_.values().simpler(labels[i].value, old[i]);
  }
  return false;
}

}  // namespace rapidtree::detail
