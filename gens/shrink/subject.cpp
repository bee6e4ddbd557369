#include "gens/shrink/subject.hpp"

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>
#include <rapidtree/rng.hpp>

#include "gens/counting/skeletons.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {

Search::Search(Signature signature, const Options& options, std::shared_ptr<ValueRules> values)
    : signature_(std::move(signature)),
      min_nodes_(options.keeps_min_nodes() && options.nodes() ? options.nodes()->min : 1),
      max_depth_(options.max_depth()),
      values_(values ? std::move(values) : rules_of_ranges(signature_)) {}

Cell Search::plain(SymbolId symbol) const {
  return {symbol, carries_values(signature_.symbols()[symbol]) ? values_->simplest(symbol) : 0};
}

std::uint64_t Search::hash(const Cell& cell) const {
  const bool valued = carries_values(signature_.symbols()[cell.symbol]);
  const auto value = static_cast<std::uint64_t>(valued ? values_->identity(cell) : 0);
  return mix(value + golden_gamma) + cell.symbol;
}

const std::vector<Cells>& Search::small_trees(PlaceId place, std::size_t min_nodes) {
  constexpr std::size_t kept = 100;
  constexpr std::size_t sizes_tried = 24;
  const auto [entry, fresh] = small_trees_.try_emplace({place, min_nodes});
  std::vector<Cells>& trees = entry->second;
  if (!fresh) return trees;
  const Signature rooted = rooted_at(signature_, place);
  const std::size_t end = std::min(min_nodes + sizes_tried, limits::enumerated_size + 1);
  try {
    for (std::size_t nodes = min_nodes; nodes < end && trees.size() < kept; ++nodes) {
      for (Skeletons each(rooted, nodes, max_depth_); trees.size() < kept && each.next();) {
        for (Cell& cell : trees.emplace_back(each.cells())) cell = plain(cell.symbol);
      }
    }
  } catch (const LimitError&) {  // the other passes need no tables
  }
  return trees;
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
  if (cells.size() > size() || cells.size() < search_.min_nodes()) return false;
  if (first_misfit(signature(), cells, search_.max_depth())) return false;
  if (cells.size() < size()) return true;
  const Cells& old = this->cells();
  if (const auto& constraint = signature().constraint) {
    const std::size_t before = constraint->clutter(signature(), old);
    const std::size_t after = constraint->clutter(signature(), cells);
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
