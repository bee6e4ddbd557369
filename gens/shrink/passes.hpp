// The kinds of candidate. A pass proposes freely; the shrinker drops what is not a valid, simpler
// and untried tree. docs/architecture.md says how to add one.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "gens/shrink/subject.hpp"

namespace rapidtree::detail {

/// A pass's candidates at one node, by number; nothing past the last. Empty if there are none.
using Candidates = std::function<std::optional<Labels>(std::size_t)>;

/// A stage starts only when those before it have nothing left to gain.
enum class Stage { cut, simplify, rearrange, last_resort, value_search };

struct Pass {
  const char* name;
  Stage stage;
  std::function<Candidates(const Subject&, NodeIndex)> candidates;
};

/// In the order in which they run.
const std::vector<Pass>& passes();

// cuts.cpp
Candidates halve_nesting(const Subject& tree, NodeIndex node);
Candidates bisect(const Subject& tree, NodeIndex node, NodeIndex scale);
Candidates hoist(const Subject& tree, NodeIndex node);
Candidates hoist_in_copies(const Subject& tree, NodeIndex node);
Candidates lift_items(const Subject& tree, NodeIndex node);
Candidates absorb_item(const Subject& tree, NodeIndex node);
Candidates cut_both(const Subject& tree, NodeIndex node);

// replacements.cpp
Candidates reset_leaves(const Subject& tree, NodeIndex node);
Candidates least_subtree(const Subject& tree, NodeIndex node);
Candidates least_subtree_in_copies(const Subject& tree, NodeIndex node);
Candidates rename_symbol(const Subject& tree, NodeIndex node);
Candidates other_head(const Subject& tree, NodeIndex node);
Candidates other_head_in_copies(const Subject& tree, NodeIndex node);
Candidates reorder(const Subject& tree, NodeIndex node);
Candidates reorder_in_copies(const Subject& tree, NodeIndex node);

// value_passes.cpp
Candidates drop_layout(const Subject& tree, NodeIndex node);
Candidates fold_subtree(const Subject& tree, NodeIndex node);
Candidates reset_values(const Subject& tree, NodeIndex node);
Candidates lower_equal_values(const Subject& tree, NodeIndex node);
Candidates lower_value(const Subject& tree, NodeIndex node);
Candidates move_value(const Subject& tree, NodeIndex node);
Candidates find_constant(const Subject& tree, NodeIndex node);

// restarts.cpp
Candidates rebuild(const Subject& tree, NodeIndex node);
Candidates cut_and_amend(const Subject& tree, NodeIndex node);
Candidates try_extremes(const Subject& tree, NodeIndex node);
Candidates try_tiny(const Subject& tree, NodeIndex node);
Candidates try_all_smaller(const Subject& tree, NodeIndex node);

}  // namespace rapidtree::detail
