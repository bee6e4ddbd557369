#include "gens/samplers/cover/splits.hpp"

#include <limits>

#include "gens/base/fixed_point.hpp"

namespace rapidtree::detail {
namespace {

using Rows = std::vector<Specification::Row>;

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

// For a list of a grammar that may be empty: the least weight that its first item can have.
Split::Pull pull_of_list(const SignatureData& signature, const Rows& rows,
                         const Specification::Row& list) {
  for (const Specification::Group& group : list.groups) {
    if (signature.role[group.symbols[0]] != Role::list_item) continue;
    const Specification::Row& item = rows[rows[group.arguments].head];
    std::optional<std::uint32_t> weight;
    for (const Specification::Group& each : item.groups) {
      for (const SymbolId symbol : each.symbols)
        weight = std::min(weight.value_or(signature.weights[symbol]), signature.weights[symbol]);
    }
    if (list.least == 0 && item.has_trees())
      return {weight.value(), static_cast<std::uint32_t>(item.least)};
  }
  return {};
}

// Sizes are shared out from the top, so a row must ask for the nodes of a heavy part inside it.
std::vector<Split::Pull> pulls_of(const SignatureData& signature, const Rows& rows) {
  std::vector<Split::Pull> pulls(rows.size());
  if (!signature.is_grammar()) return pulls;
  iterate_to_fixed_point(rows.size(), [&](std::size_t id) {
    const Specification::Row& row = rows[id];
    if (pulls[id].weight > 1 || !row.has_trees()) return false;
    const auto with = [&](RowId part, std::size_t other_nodes) {
      return Split::Pull{pulls[part].weight,
                         pulls[part].nodes + static_cast<std::uint32_t>(other_nodes)};
    };
    if (row.is_list()) {
      pulls[id] = pulls[row.head].weight >= pulls[row.tail].weight
                      ? with(row.head, rows[row.tail].least)
                      : with(row.tail, rows[row.head].least);
    } else if (row.groups.size() == 1) {
      pulls[id] = with(row.groups[0].arguments, row.groups[0].cost);
    } else {
      pulls[id] = pull_of_list(signature, rows, row);
    }
    return pulls[id].weight > 1;
  });
  return pulls;
}

}  // namespace

std::vector<Split> splits_of(const SignatureData& signature, const Productions& productions) {
  constexpr std::uint32_t most_coins = 20;
  const std::vector<Specification::Row>& rows = productions.table().spec().rows;
  std::vector<Split> splits(rows.size());
  const std::vector<Split::Pull> pulls = pulls_of(signature, rows);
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
    split.head_pull = pulls[row.head];
    split.tail_pull = pulls[row.tail];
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
