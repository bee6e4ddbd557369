#include "gens/samplers/cover/aims.hpp"

#include <algorithm>
#include <map>

namespace rapidtree::detail {
namespace {

SizeRange sum_of(SizeRange a, SizeRange b) {
  return {a.min + b.min, std::min(a.max + b.max, Specification::endless)};
}

}  // namespace

Aims::Aims(const SignatureData& signature, const Specification& spec)
    : signature_(signature), spec_(spec), targets_(signature, spec) {
  std::map<PlaceId, std::vector<const Target*>> by_sort;
  for (const Target& target : targets_.all()) {
    // The bands of a list are targets of the list's own sort.
    const PlaceId sort = target.lengths && target.lengths->max > 1
                             ? signature.argument_sorts[target.parent.symbol][target.parent.operand]
                             : signature.sort[target.parent.symbol];
    by_sort[sort].push_back(&target);
  }
  for (auto& each : by_sort) by_sort_.push_back(std::move(each.second));
  for (RowId row = 0; row < spec.rows.size(); ++row) {
    const Turn& turn = targets_.way_into(row);
    ways_in_.push_back({turn, sizes_without(turn, turn.operand)});
  }
}

RowId Aims::row_after(const Turn& turn) const {
  RowId row = turn.arguments;
  for (std::uint32_t left = turn.operand; left > 0; --left) row = spec_.rows[row].tail;
  return spec_.rows[row].is_list() ? spec_.rows[row].head : row;
}

void Aims::add_list(const Turn& parent, std::size_t length, std::vector<AimedTurn>& way) const {
  RowId row = row_after(parent);
  const ListInfo& list = *signature_.places[spec_.rows[row].place].list;
  for (std::size_t item = 0; item < length; ++item) {
    const std::optional<RowId> arguments = spec_.rows[row].arguments_of(list.item);
    if (!arguments) break;
    way.push_back({{row, *arguments, list.item, 1}, {}, static_cast<std::uint32_t>(length - item)});
    row = spec_.rows[*arguments].tail;
  }
  way.push_back({{row, Specification::empty_list, list.end}, {}});
}

// The sizes of the turn's subtree, but for its operand `skipped`.
SizeRange Aims::sizes_without(const Turn& turn, std::optional<std::uint32_t> skipped) const {
  const std::size_t cost = signature_.cost[turn.symbol];
  SizeRange sizes{cost, cost};
  std::uint32_t operand = 0;
  for (RowId rest = turn.arguments; rest != Specification::empty_list; ++operand) {
    const Specification::Row& row = spec_.rows[rest];
    const Specification::Row& place = row.is_list() ? spec_.rows[row.head] : row;
    if (operand != skipped) sizes = sum_of(sizes, {place.least, place.most});
    rest = row.tail;
  }
  return sizes;
}

void Aims::find_way(const Random& random, const Target& target, std::vector<AimedTurn>& way) const {
  way.assign(1, {target.parent, {}});
  for (const Turn& turn : target.way) way.push_back({turn, {}});
  if (const auto& lengths = target.lengths) {
    const std::size_t longest = std::min(lengths->max, 2 * lengths->min);
    add_list(target.parent, lengths->min + random.below(longest + 1 - lengths->min), way);
  }
  // Sizes add up from the deepest turn, so the way is reversed until it reaches the root.
  std::reverse(way.begin(), way.end());
  SizeRange sizes = way[0].sizes = sizes_without(way[0].turn, std::nullopt);
  for (auto aim = way.begin() + 1; aim != way.end(); ++aim)
    aim->sizes = sizes = sum_of(sizes, sizes_without(aim->turn, aim->turn.operand));
  for (RowId row = target.parent.row; row != Specification::root; row = ways_in_[row].turn.row) {
    way.push_back(ways_in_[row]);
    way.back().sizes = sizes = sum_of(sizes, ways_in_[row].sizes);
  }
  std::reverse(way.begin(), way.end());
}

const Target* Aims::draw_target(const Random& random) const {
  const std::vector<Target>& all = targets_.all();
  if (all.empty()) return nullptr;
  const Target* any = &all[random.below(all.size())];
  // Half of the time a sort is drawn first, or one with many operators would take all the aims.
  if (random.below(2) != 0) return any;
  const std::vector<const Target*>& of_sort = by_sort_[random.below(by_sort_.size())];
  return of_sort[random.below(of_sort.size())];
}

void Aims::draw(const Random& random, SizeRange sizes, std::vector<AimedTurn>& way) const {
  constexpr int targets_tried = 8;
  for (int attempt = 0; attempt < targets_tried; ++attempt) {
    const Target* target = draw_target(random);
    if (target == nullptr) break;
    find_way(random, *target, way);
    if (way[0].sizes.min <= sizes.max && sizes.min <= way[0].sizes.max) return;
  }
  way.clear();
}

}  // namespace rapidtree::detail
