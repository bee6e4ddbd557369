// Binary trees as lists of numbers, one for each inner node; the first is always 0. See Mäkinen,
// "Generating random binary trees: a survey" (1999).
#pragma once

#include <cstdint>
#include <vector>

#include "gens/tree/shape.hpp"

namespace rapidtree::detail {

using CodeWord = std::vector<std::uint32_t>;

/// From distances x to y[i] = x[i-1] + 1 - x[i].
CodeWord differences(CodeWord distances);

// The decoders take valid words only.
Shape decode_distances(CodeWord distances);
Shape decode_grafting(const CodeWord& skipped);
Shape decode_rotations(const CodeWord& rotations);

CodeWord encode_distances(const Shape& shape);
CodeWord encode_grafting(const Shape& shape);
CodeWord encode_rotations(const Shape& shape);

}  // namespace rapidtree::detail
