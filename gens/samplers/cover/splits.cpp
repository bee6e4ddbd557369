#include "gens/samplers/cover/splits.hpp"

#include <limits>

namespace rapidtree::detail {
namespace {

// A list of mere tokens, as in `NOT*`, can take any size too, but should not be given much.
bool has_room_for_variety(const Productions& productions, const Specification::Row& place) {
  if (place.most != Specification::endless) return false;
  const std::vector<Specification::Row>& rows = productions.table().spec().rows;
  return std::any_of(place.groups.begin(), place.groups.end(),
                     [&](const Specification::Group& group) {
                       return productions.is_list_item(group.symbols[0])
                                  ? rows[rows[group.arguments].head].most == Specification::endless
                                  : rows[group.arguments].most == Specification::endless;
                     });
}

Split::Lean leaning(bool favours_head, std::uint32_t reach) {
  return {static_cast<std::uint16_t>(reach), 1, favours_head, false};
}

// Only the operands that have room for variety compete for the nodes.
Split::Lean plain_lean(std::size_t rivals_in_head, std::size_t rivals_in_tail) {
  constexpr std::size_t unbounded = std::numeric_limits<std::uint16_t>::max();
  if ((rivals_in_head == 0) != (rivals_in_tail == 0))
    return leaning(rivals_in_head != 0, 2 * Split::small);
  return {unbounded, static_cast<std::uint16_t>(std::min(rivals_in_tail, unbounded)), false, true};
}

}  // namespace

std::vector<Split> splits_of(const Productions& productions) {
  constexpr std::uint32_t most_coins = 20;
  const std::vector<Specification::Row>& rows = productions.table().spec().rows;
  std::vector<Split> splits(rows.size());
  std::vector<std::size_t> rivals(rows.size());
  for (RowId id = 0; id < rows.size(); ++id) {  // a sequence comes after its head and its tail
    const Specification::Row& row = rows[id];
    Split& split = splits[id];
    split.operands = 1;
    if (!row.is_list()) {
      rivals[id] = has_room_for_variety(productions, row) ? 1 : 0;
      continue;
    }
    rivals[id] = rivals[row.head] + rivals[row.tail];
    split.head = row.head;
    split.tail = row.tail;
    split.head_least = static_cast<std::uint32_t>(rows[row.head].least);
    split.head_most = static_cast<std::uint32_t>(rows[row.head].most);
    split.tail_least = static_cast<std::uint32_t>(rows[row.tail].least);
    split.tail_most = static_cast<std::uint32_t>(rows[row.tail].most);
    split.operands += splits[row.tail].operands;
    split.tail_coins = ((1U << std::min(splits[row.tail].operands, most_coins)) - 1) << 1;
    split.leans.fill(plain_lean(rivals[row.head], rivals[row.tail]));
    if (productions.leads_to_root(row.head) != productions.leads_to_root(row.tail))
      split.leans[1] = leaning(productions.leads_to_root(row.head), Split::small);
  }
  for (const Specification::Row& row : rows) {
    for (const Specification::Group& group : row.groups)
      splits[group.arguments].is_item_and_rest |= productions.is_list_item(group.symbols[0]);
  }
  return splits;
}

}  // namespace rapidtree::detail
