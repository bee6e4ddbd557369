// Lists of small trees, for the passes that start anew.
#pragma once

#include <functional>

#include "gens/shrink/subject.hpp"

namespace rapidtree::detail {

/// No pass lists trees of more nodes.
inline constexpr std::size_t largest_restarted = 12;

/// Calls `visit` on the skeletons of a size for as long as it returns true, and says whether it
/// did.
bool visit_skeletons(const Subject& tree, std::size_t nodes, const std::vector<bool>& allowed,
                     const std::function<bool(const Labels&)>& visit);

/// The first trees that are smaller than this one, by size and then by their largest number.
std::vector<Labels> smaller_trees(const Subject& tree, std::size_t most);

}  // namespace rapidtree::detail
