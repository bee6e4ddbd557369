#pragma once

#include <rapidcheck.h>

#include "adapters/rapidcheck/stored_inputs.hpp"
#include "adapters/rapidcheck/tree_source.hpp"
#include "gens/shrink/lists.hpp"

namespace rapidtree::detail {

/// A Shrinkable whose candidates are the item's numbered edits.
template <class Item, class Edit>
rc::Shrinkable<Item> shrinkable_by(Edit edit, Item item) {
  return rc::shrinkable::shrinkRecur(std::move(item), [edit](const Item& current) {
    return rc::Seq<Item>([edit, current, which = std::size_t{0}]() mutable -> rc::Maybe<Item> {
      std::optional<Item> smaller = next_smaller(current, which, edit);
      if (!smaller) return rc::Nothing;
      return std::move(*smaller);
    });
  });
}

/// The stored item that a regression file wants, or else `make(seed)`, shrinking by its edits.
template <class Edit, class Make, class Item = std::invoke_result_t<Make, std::uint64_t>>
rc::Shrinkable<Item> drawn_or_replayed(const rc::Random& random, Edit edit, Make make) {
  const Draw draw(random, Stored<Item>::kind);
  if (draw.replay() != nullptr) return rc::shrinkable::just(Stored<Item>::read(*draw.replay()));
  return rc::shrinkable::map(shrinkable_by(edit, make(draw.seed())), [draw](Item&& item) {
    draw.use(item, Stored<Item>::write);
    return std::move(item);
  });
}

}  // namespace rapidtree::detail
