// The law of binary search trees, for unary-binary signatures of any size.
#pragma once

#include "gens/samplers/palette.hpp"

namespace rapidtree::detail {

/// Draws each node's symbol by weight among those that fit its size, and splits the rest uniformly.
void sample_bst(const Random& random, const Palette& palette, TreeData& tree);

}  // namespace rapidtree::detail
