// A tree in the making: its nodes in preorder, in a vector that can be cut and spliced.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <rapidtree/tree.hpp>

#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {

struct Cell {
  SymbolId symbol;
  Word value;

  bool operator==(const Cell& other) const {
    return symbol == other.symbol && value == other.value;
  }
};

using Cells = std::vector<Cell>;

/// A node's place in preorder; limits::nodes fits.
using NodeIndex = std::uint32_t;

Cells cells_of(const Tree& tree);
Tree make_tree(const Signature& signature, const Cells& cells);
inline Tree make_tree(std::shared_ptr<const TreeData> data) {
  return Access::make<Tree>(std::move(data));
}

/// The same tree over another signature, if that has all of its names and values.
std::optional<Tree> translate(const Tree& tree, const Signature& signature);

/// For each node, the index just past its subtree.
std::vector<NodeIndex> subtree_ends(const TreeData& tree);
std::vector<NodeIndex> subtree_ends(const SignatureData& signature, const Cells& cells);

/// What may stand at one place of a tree.
struct Place {
  SortSet sorts;
  NodeIndex level;  // 1 at the root
};

std::vector<Place> places_of(const SignatureData& signature, const Cells& cells);

/// The first node that is of the wrong sort or lies deeper than `max_depth`.
std::optional<std::size_t> first_misfit(const SignatureData& signature, const Cells& cells,
                                        std::optional<std::size_t> max_depth = {});

}  // namespace rapidtree::detail
