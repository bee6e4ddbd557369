// Code words for the shapes of trees.
#pragma once

#include <rapidtree/notation.hpp>

namespace rapidtree {

enum class Code {
  brackets,        ///< `(` left `)` right for each inner node: `(())`
  zaks,            ///< the nodes in preorder but the last, 1 for inner and 0 for leaf: `1100`
  right_distance,  ///< the left edges above each inner node in preorder: `0 1`
  grafting,        ///< the empty places skipped before each inner node is added (Johnsen): `0 0`
  rotation,        ///< the right rotations after each new root is added (Zerling): `0 0`
  motzkin_word,    ///< for unary-binary trees: `U` left `D` right, and `F` for a unary node
};

/// The code as a notation, for `to_string` and `parse`. All but the last are for binary trees.
/// Writing drops the symbols; reading gives each node the first symbol of its arity.
const Notation& notation(Code code);

}  // namespace rapidtree
