// What makes a family's parameters sound.
#pragma once

#include <algorithm>

#include <rapidtree/families.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"

namespace rapidtree::detail {

/// The number of nodes; throws unless some tree has these degrees.
std::size_t checked_nodes(const Degrees& family);

/// Uniform among the sizes of the range from `least` on. With none, one that `sample` refuses.
inline std::size_t draw_family_size(Random random, SizeRange range, std::size_t least) {
  const std::size_t min = std::min(std::max(range.min, least), range.max);
  return min == range.max ? min : min + random.below(range.max - min + 1);
}

inline void check_colors(const Prefixes& family) {
  check_limit(family.colors, limits::colors, "colours");
}

}  // namespace rapidtree::detail
