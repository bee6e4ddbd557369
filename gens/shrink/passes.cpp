#include "gens/shrink/passes.hpp"

namespace rapidtree::detail {

const std::vector<Pass>& passes() {
  static const std::vector<Pass> all = [] {
    std::vector<Pass> list{{"halve_nesting", Stage::cut, halve_nesting}};
    for (NodeIndex scale = NodeIndex{1} << 30; scale > 0; scale /= 2) {
      const auto at_scale = [scale](const Subject& tree, NodeIndex node) {
        return bisect(tree, node, scale);
      };
      list.push_back({"bisect", Stage::cut, at_scale});
      // A file keeps its layout while large parts go, in case the search is cut short.
      if (scale == 64) list.push_back({"drop_layout", Stage::cut, drop_layout});
    }
    list.insert(list.end(),
                {
                    {"hoist", Stage::cut, hoist},
                    {"hoist_in_copies", Stage::cut, hoist_in_copies},
                    {"lift_items", Stage::cut, lift_items},
                    {"fold_subtree", Stage::simplify, fold_subtree},
                    {"reset_leaves", Stage::simplify, reset_leaves},
                    {"reset_values", Stage::simplify, reset_values},
                    {"try_extremes", Stage::simplify, try_extremes},
                    {"try_tiny", Stage::simplify, try_tiny},
                    {"least_subtree_in_copies", Stage::simplify, least_subtree_in_copies},
                    {"least_subtree", Stage::simplify, least_subtree},
                    {"absorb_item", Stage::simplify, absorb_item},
                    {"cut_both", Stage::simplify, cut_both},
                    {"rename_symbol", Stage::rearrange, rename_symbol},
                    {"other_head_in_copies", Stage::rearrange, other_head_in_copies},
                    {"other_head", Stage::rearrange, other_head},
                    {"reorder_in_copies", Stage::rearrange, reorder_in_copies},
                    {"reorder", Stage::rearrange, reorder},
                    {"lower_equal_values", Stage::rearrange, lower_equal_values},
                    {"lower_value", Stage::rearrange, lower_value},
                    {"rebuild", Stage::last_resort, rebuild},
                    {"cut_and_amend", Stage::last_resort, cut_and_amend},
                    {"try_all_smaller", Stage::value_search, try_all_smaller},
                    {"move_value", Stage::value_search, move_value},
                    {"find_constant", Stage::value_search, find_constant},
                });
    return list;
  }();
  return all;
}

}  // namespace rapidtree::detail
