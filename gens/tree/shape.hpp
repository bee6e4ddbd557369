// Trees without symbols.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <rapidtree/tree.hpp>

namespace rapidtree::detail {

/// The number of children of each node, in preorder.
using Shape = std::vector<std::uint16_t>;

Shape shape_of(const Tree& tree);

/// The tree in which each node has the first symbol of its arity.
Tree tree_of(const Shape& shape, const Signature& signature);

/// "leaf" and one symbol "node<d>" for each of these degrees above 0.
Signature degree_signature(const std::vector<std::size_t>& degrees);

/// A walk that rises by each node's arity less one, and remembers its first lowest point.
class LowestPoint {
 public:
  /// What a node adds to the point.
  static constexpr std::int64_t rise_of(std::size_t arity) {
    return (static_cast<std::int64_t>(arity) - 1) * level + 1;
  }

  template <class Item, class Arity>
  void walk(const Item* items, std::size_t count, Arity arity) {
    walk_by_rises(items, count, [&](Item item) { return rise_of(arity(item)); });
  }

  template <class Item, class Rise>
  void walk_by_rises(const Item* items, std::size_t count, Rise rise) {
    const auto step = [&](std::size_t i) { return point_ += rise(items[i]); };
    // Two at a time, which halves the chain of dependent comparisons.
#pragma GCC unroll 2
    for (std::size_t i = 0; i + 1 < count; i += 2) {
      const std::int64_t first = step(i);
      lowest_ = std::min(lowest_, std::min(first, step(i + 1)));
    }
    if (count % 2 != 0) lowest_ = std::min(lowest_, step(count - 1));
  }

  /// Whether a stretch with this many leaves could go lower; if not, it can be skipped.
  bool is_within_reach(std::int64_t leaves) const { return point_ - leaves * level < lowest_; }
  void skip(std::int64_t nodes, std::int64_t rise) { point_ += rise * level + nodes; }

  /// The number of nodes up to that point.
  std::size_t position() const { return static_cast<std::size_t>(lowest_ & (level - 1)); }

 private:
  // The height is kept above the position in one word, so that one minimum finds both.
  static constexpr std::int64_t level = std::int64_t{1} << 32;

  std::int64_t point_ = 0;
  std::int64_t lowest_ = 0;
};

/// The cycle lemma (Dvoretzky and Motzkin, 1947): of the rotations of a word whose arities add up
/// to its length less one, exactly one is a tree. It starts just after the first lowest point.
template <class Item, class Arity>
std::size_t tree_start(const Item* items, std::size_t count, Arity arity) {
  LowestPoint lowest;
  lowest.walk(items, count, arity);
  return lowest.position();
}

void rotate_to_tree(Shape& word);

/// std::rotate for bytes, in place and at the speed of memcpy.
void rotate_bytes(std::uint8_t* first, std::size_t left, std::size_t right);

}  // namespace rapidtree::detail
