#include "gens/tree/least_trees.hpp"

#include <algorithm>

#include "gens/base/fixed_point.hpp"

namespace rapidtree::detail {
namespace {

// Sizes stick here. It is too much for a tree to be built, and leaves room for sums.
constexpr std::size_t too_large = std::size_t{1} << 24;

}  // namespace

LeastTrees::LeastTrees(const SignatureData& signature)
    : signature_(signature),
      sizes_(signature.places.size(), {too_large, too_large}),
      best_(sizes_.size()) {
  iterate_to_fixed_point(sizes_.size(), [&](std::size_t place) {
    std::pair least(sizes_[place], best_[place]);
    bool has_fallen = false;
    for (const SymbolId symbol : signature.places[place].symbols)
      has_fallen |= lower_to(least, {size_under(symbol), symbol});
    std::tie(sizes_[place], best_[place]) = least;
    return has_fallen;
  });
}

LeastTrees::Size LeastTrees::size_of_argument(PlaceId place) const {
  const std::optional<ListInfo>& list = signature_.places[place].list;
  if (!list) return sizes_[place];
  const Size item = sizes_[signature_.argument_sorts[list->item][0]];
  return {list->items.min * (item.first + signature_.cost[list->item]),
          list->items.min * (item.second + 1) + 1};
}

LeastTrees::Size LeastTrees::size_under(SymbolId symbol) const {
  Size size{signature_.cost[symbol], 1};
  for (const PlaceId place : signature_.argument_sorts[symbol]) {
    // The rest of a list may end at once.
    const bool is_rest = place == signature_.sort[symbol] && signature_.is_list_link(symbol);
    const Size part = is_rest ? Size{0, 1} : size_of_argument(place);
    size = {size.first + part.first, size.second + part.second};
  }
  return size.second >= too_large ? Size{too_large, too_large} : size;
}

Labels LeastTrees::tree_under(SymbolId symbol) const {
  Labels labels;
  for (std::vector<SymbolId> pending{symbol}; !pending.empty();) {
    const SymbolId next = pending.back();
    pending.pop_back();
    labels.push_back({next, 0});
    // Only at the top does an item's link bring its own rest.
    const bool is_inner_item = labels.size() > 1 && signature_.role[next] == Role::list_item;
    const std::vector<PlaceId>& places = signature_.argument_sorts[next];
    for (std::size_t which = is_inner_item ? 1 : places.size(); which-- > 0;) {
      const std::optional<ListInfo>& list = signature_.places[places[which]].list;
      pending.push_back(best_[places[which]]);
      if (list && !signature_.is_list_link(next))
        pending.insert(pending.end(), list->items.min, list->item);
    }
  }
  return labels;
}

std::vector<Labels> LeastTrees::at(PlaceId place, std::size_t count) const {
  std::vector<std::pair<Size, SymbolId>> ranked;
  for (const SymbolId symbol : signature_.places[place].symbols)
    ranked.emplace_back(size_under(symbol), symbol);
  std::sort(ranked.begin(), ranked.end());
  std::vector<Labels> trees;
  for (const auto& [size, symbol] : ranked) {
    if (trees.size() == count || size.second == too_large) break;
    trees.push_back(tree_under(symbol));
  }
  return trees;
}

}  // namespace rapidtree::detail
