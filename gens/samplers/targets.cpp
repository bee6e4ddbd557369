#include "gens/samplers/targets.hpp"

#include <queue>
#include <set>
#include <tuple>

namespace rapidtree::detail {

SizeRange band_of(std::size_t length) {
  constexpr std::size_t last = std::size_t{1} << (bands - 2);
  if (length >= last) return {last, Sort::any_number};
  std::size_t low = 1;
  while (2 * low <= length) low *= 2;
  return length == 0 ? SizeRange{0, 0} : SizeRange{low, 2 * low - 1};
}

Targets::Targets(const SignatureData& signature, const Specification& spec)
    : signature_(signature), spec_(spec), ways_in_(spec.rows.size()) {
  for (const RowId row : find_ways()) {
    for (Turn parent : turns_at(row)) {
      if (signature.is_list_link(parent.symbol)) continue;  // its owner has its targets
      for (const RowId operand : spec.operands(parent.arguments)) {
        add_targets(parent, operand);
        ++parent.operand;
      }
    }
  }
  // A symbol may stand in several contexts.
  std::set<std::tuple<SymbolId, std::uint32_t, bool, std::size_t>> seen;
  std::vector<Target> distinct;
  for (Target& target : targets_) {
    const std::size_t what = target.lengths ? target.lengths->min : target.way.back().symbol;
    const Turn& parent = target.parent;
    if (seen.emplace(parent.symbol, parent.operand, target.lengths.has_value(), what).second) {
      distinct.push_back(std::move(target));
    }
  }
  targets_ = std::move(distinct);
}

std::vector<Turn> Targets::turns_at(RowId row) const {
  std::vector<Turn> turns;
  for (const Specification::Group& group : spec_.rows[row].groups) {
    if (!spec_.rows[group.arguments].has_trees()) continue;
    for (const SymbolId symbol : group.symbols) turns.push_back({row, group.arguments, symbol});
  }
  return turns;
}

// Dijkstra's method, where the distance of a row is the least size of a tree with a hole there. It
// gives the rows in that order.
std::vector<RowId> Targets::find_ways() {
  using Entry = std::pair<std::size_t, RowId>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  std::vector<std::size_t> distance(spec_.rows.size(), Specification::endless);
  std::vector<RowId> reached;
  distance[Specification::root] = 0;
  for (queue.emplace(0, Specification::root); !queue.empty();) {
    const auto [so_far, row] = queue.top();
    queue.pop();
    if (so_far != distance[row]) continue;
    reached.push_back(row);
    for (Turn turn : turns_at(row)) {
      const std::size_t whole = signature_.cost[turn.symbol] + spec_.rows[turn.arguments].least;
      for (const RowId operand : spec_.operands(turn.arguments)) {
        const std::size_t further = so_far + whole - spec_.rows[operand].least;
        if (further < distance[operand]) {
          distance[operand] = further;
          ways_in_[operand] = turn;
          queue.emplace(further, operand);
        }
        ++turn.operand;
      }
    }
  }
  return reached;
}

void Targets::add_targets(const Turn& parent, RowId row) {
  const std::optional<ListInfo>& list = signature_.places[spec_.rows[row].place].list;
  bool may_have_items = false;
  for (const Turn& turn : turns_at(row)) {
    if (!list) targets_.push_back({parent, {turn}});
    if (!list || turn.symbol == list->end) continue;
    may_have_items = true;
    for (const Turn& item : turns_at(spec_.rows[turn.arguments].head)) {
      targets_.push_back({parent, {turn, item}});
    }
  }
  if (!list) return;
  const std::size_t most = may_have_items ? list->items.max : 0;
  for (std::size_t length = list->items.min;;) {
    const SizeRange band = band_of(length);
    targets_.push_back({parent, {}, SizeRange{length, std::min(band.max, most)}});
    if (band.max >= most) break;
    length = band.max + 1;
  }
}

}  // namespace rapidtree::detail
