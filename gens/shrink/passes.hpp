// The kinds of candidate. A pass proposes freely; the shrinker drops what is not a valid, simpler
// and untried tree.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "gens/shrink/subject.hpp"

namespace rapidtree::detail {

/// A pass's candidates at one node, by number; nothing past the last. Empty if there are none.
using Candidates = std::function<std::optional<Cells>(std::size_t)>;

using Pass = std::function<Candidates(const Subject&, NodeIndex)>;

/// In the order in which they run: big cuts first.
const std::vector<Pass>& passes();

}  // namespace rapidtree::detail
