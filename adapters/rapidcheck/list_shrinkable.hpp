#pragma once

#include <rapidcheck.h>

#include "gens/shrink/lists.hpp"

namespace rapidtree::detail {

/// A Shrinkable whose candidates are the item's numbered edits.
template <class Item>
rc::Shrinkable<Item> shrinkable_by(Edited<Item> (*edit)(const Item&, std::size_t), Item item) {
  return rc::shrinkable::shrinkRecur(std::move(item), [edit](const Item& current) {
    return rc::Seq<Item>([edit, current, which = std::size_t{0}]() mutable -> rc::Maybe<Item> {
      std::optional<Item> smaller = next_smaller(current, which, edit);
      if (!smaller) return rc::Nothing;
      return std::move(*smaller);
    });
  });
}

}  // namespace rapidtree::detail
