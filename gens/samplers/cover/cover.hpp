// The law `cover`, for languages that uniform trees serve badly.
//
// A uniform tree spends its nodes where there are most ways to: beside ten binary operators, it has
// hardly any statements. Here each tree aims at one target, such as "`neg` as the condition of
// `while`" or "a block of 16 to 31", and follows the shortest way to it from the root. Everything
// beside that way is filled from the top: a symbol is chosen by weight among those that can have
// the size, and the size is split evenly among its operands. A table says which sizes each row has,
// so every choice can be completed and the tree has exactly the size asked for.
//
// Each tree also tosses three coins for its manner, since no one manner reaches everything:
// - Even choices end a list soon. In half of the trees a list draws a band of lengths instead.
// - Even splits spend most nodes on the lowest sort. In half of the trees, whatever cannot lead
//   back to the root's sort stays small, so that statements nest and their expressions are short.
// - Chance never gives `(a + b) - (a + b)`. In half of the trees operands often get equal sizes,
//   and a place often takes the subtree or the symbol that one like it took before.
#pragma once

#include <optional>
#include <vector>

#include <rapidtree/tree.hpp>

#include "gens/samplers/cover/aims.hpp"
#include "gens/samplers/cover/filler.hpp"

namespace rapidtree::detail {

class CoverSampler {
 public:
  CoverSampler(const SignatureData& signature, const Layout& layout, std::size_t max_nodes,
               std::optional<std::size_t> max_depth)
      : tables_(signature, layout, max_nodes, max_depth) {}

  std::size_t max_nodes() const { return tables_.menus.table().max_nodes(); }
  bool has_size(std::size_t nodes, RowId row = Layout::root) const {
    return tables_.menus.has({tables_.menus.table().top(), row, nodes});
  }

  /// A tree of the row, with its values. It follows the way, if there is one, as far as it can.
  std::shared_ptr<TreeData> draw(const Random& random, const Signature& owner, std::size_t nodes,
                                 RowId row, const std::vector<AimedTurn>& way) const;

 private:
  CoverTables tables_;
};

}  // namespace rapidtree::detail
