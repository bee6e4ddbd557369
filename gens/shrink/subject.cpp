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
      least_(data_of(signature_)) {
  const SignatureData& data = data_of(signature_);
  if (!data.is_grammar() || !data.has_contexts()) return;
  for (std::size_t index = 0; index < data.size(); ++index) {
    const auto symbol = static_cast<SymbolId>(index);
    if (!data.constraint.contexts->admits(data, 0, symbol)) excluded_.insert(symbol);
  }
  for (std::size_t node = 0; node < first.size(); ++node) excluded_.erase(data_of(first).id(node));
}

bool Search::has_new_excluded_symbol(const Cells& cells) const {
  const auto is_excluded = [&](const Cell& cell) { return excluded_.count(cell.symbol) != 0; };
  return !excluded_.empty() && std::any_of(cells.begin(), cells.end(), is_excluded);
}

Cell Search::plain(SymbolId symbol) const {
  return {symbol, carries_values(signature_.symbols()[symbol]) ? values_->simplest(symbol) : 0};
}

std::uint64_t Search::hash(const Cell& cell) const {
  const bool valued = carries_values(signature_.symbols()[cell.symbol]);
  const auto value = static_cast<std::uint64_t>(valued ? values_->identity(cell) : 0);
  return mix(value + golden_gamma) + cell.symbol;
}

const std::vector<Cells>& Search::least_trees(PlaceId place) {
  constexpr std::size_t kept = 8;
  const auto [entry, is_new] = least_trees_.try_emplace(place);
  if (!is_new) return entry->second;
  entry->second = least_.at(place, kept);
  for (Cells& tree : entry->second) {
    for (Cell& cell : tree) cell = plain(cell.symbol);
  }
  return entry->second;
}

bool Subject::hangs_on_a_value() const {
  if (hangs_on_a_value_) return *hangs_on_a_value_;
  ValueRules& values = search_.values();
  bool has_odd_number = false;
  bool may_have_numbers = false;
  std::set<SymbolId> leaves;
  for (NodeIndex node = 0; node < size(); ++node) {
    const Cell& cell = cells()[node];
    if (size(node) != 1 || signature().role[cell.symbol] != Role::node) continue;
    has_odd_number =
        has_odd_number || (!values.listed(cell.symbol).empty() && values.lower(cell, 1));
    if (!leaves.insert(cell.symbol).second) continue;
    for (const Cells& least : search_.least_trees(place(node))) {
      may_have_numbers = may_have_numbers || !values.listed(least[0].symbol).empty();
    }
  }
  return hangs_on_a_value_.emplace(has_odd_number ||
                                   (may_have_numbers && leaves.size() > 1 && measure_ >= large));
}

bool Subject::keeps_written(NodeIndex node) const {
  const auto first = cells().begin() + node;
  return signature().is_grammar() && std::any_of(first, first + size(node), [&](const Cell& cell) {
           return search_.values().is_written(cell);
         });
}

Nodes Subject::copies(NodeIndex node) const {
  if (hashes_.empty()) {
    hashes_.resize(size());
    for (NodeIndex each = size(); each-- > 0;) {
      hashes_[each] = mix(search_.hash(cells()[each]));
      for (const NodeIndex child : children(each)) {
        hashes_[each] = mix(hashes_[each] * golden_gamma + hashes_[child]);
      }
    }
    for (NodeIndex each = 0; each < size(); ++each) by_hash_[hashes_[each]].push_back(each);
  }
  const Nodes& equal = by_hash_.at(hashes_[node]);
  return equal.size() > 1 && equal[0] == node ? equal : Nodes();
}

bool Subject::is_improved_by(const Cells& cells) const {
  const std::pair size_then(detail::measure(signature(), cells), cells.size());
  const std::pair<std::size_t, std::size_t> size_now(measure_, size());
  const bool is_too_small = size_then.first < search_.min_nodes();
  if (size_then > size_now || is_too_small || search_.has_new_excluded_symbol(cells)) return false;
  if (search_.max_depth() && first_misfit(signature(), cells, search_.max_depth())) return false;
  if (size_then < size_now) return true;
  const Cells& old = this->cells();
  if (const auto& rules = signature().constraint.ties) {
    const std::size_t before = rules->clutter(signature(), old);
    const std::size_t after = rules->clutter(signature(), cells);
    if (after != before) return after < before;
  }
  for (NodeIndex i = 0; i < size(); ++i) {
    if (cells[i].symbol != old[i].symbol) return cells[i].symbol < old[i].symbol;
  }
  for (NodeIndex i = 0; i < size(); ++i) {
    if (cells[i] == old[i] || search_.hash(cells[i]) == search_.hash(old[i])) continue;
    return search_.values().simpler(cells[i].value, old[i]);
  }
  return false;
}

}  // namespace rapidtree::detail
