// Shrinking for the objects that are lists rather than trees. Their edits are numbered, so the
// state of a search is one number. Every result is smaller than what it was made from.
#pragma once

#include <cstddef>
#include <optional>
#include <utility>

#include <rapidtree/families.hpp>

namespace rapidtree::detail {

/// Edit number `which` of an object: past the last, not applicable, or its result.
template <class Item>
struct Edited {
  bool exists;
  std::optional<Item> result;
};

/// The first applicable edit from `which` on, which is moved past it.
template <class Item, class Edit>
std::optional<Item> next_smaller(const Item& item, std::size_t& which, Edit edit) {
  while (true) {
    Edited<Item> edited = edit(item, which++);
    if (!edited.exists || edited.result) return std::move(edited.result);
  }
}

/// Removes run number `which` from the list: all, the halves, the quarters, down to pairs at any
/// place and single items. If there are fewer runs, it returns false and counts them off `which`.
template <class List>
bool remove_run(List& list, std::size_t& which) {
  for (std::size_t length = list.size(); length > 0; length = length == 3 ? 2 : length / 2) {
    const std::size_t stride = length == 2 ? 1 : length;
    const std::size_t runs = (list.size() - length) / stride + 1;
    if (which < runs) {
      const auto first = list.begin() + static_cast<std::ptrdiff_t>(which * stride);
      list.erase(first, first + static_cast<std::ptrdiff_t>(length));
      return true;
    }
    which -= runs;
  }
  return false;
}

Edited<Path> edit_path(const Path& path, std::size_t which);
Edited<Injection> edit_injection(const Injection& injection, std::size_t which);
/// Another tree with the same degrees.
Edited<Tree> edit_arrangement(const Tree& tree, std::size_t which);

}  // namespace rapidtree::detail
