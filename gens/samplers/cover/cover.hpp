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
// back
//   to the root's sort stays small, so that statements nest and their expressions are short.
// - Chance never gives `(a + b) - (a + b)`. In half of the trees operands often get equal sizes,
//   and a place often takes the subtree or the symbol that one like it took before.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "gens/counting/some.hpp"
#include "gens/counting/table.hpp"
#include "gens/samplers/cover/aims.hpp"
#include "gens/tree/cells.hpp"

namespace rapidtree::detail {

class CoverSampler {
 public:
  CoverSampler(const SignatureData& signature, const Layout& layout, std::size_t max_nodes,
               std::optional<std::size_t> max_depth);

  std::size_t max_nodes() const { return table_.max_nodes(); }
  bool has_size(std::size_t nodes, RowId row = Layout::root) const {
    return table_.at(table_.top(), row)[nodes].any;
  }

  /// A tree of the row, with its values. It follows the way, if there is one, as far as it can.
  void draw(const Random& random, std::size_t nodes, RowId row, const std::vector<AimedTurn>& way,
            Cells& cells) const;

 private:
  struct Choice {
    SymbolId symbol;
    std::uint8_t cost;
    bool has_value;
    RowId arguments;
    std::uint32_t weight_so_far;  // in its menu, with its own
  };

  /// The choices of one place at one size, as a range of choices_. Most sizes share theirs.
  struct Menu {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
    std::uint32_t weight = 0;
  };

  /// What a walk needs of a row, in one cache line.
  struct RowFacts {
    RowId head;
    RowId tail;
    std::uint32_t least;
    std::uint32_t most;
    std::uint32_t endless_operands;
    std::uint32_t operands;
    bool leads_to_root = false;
    bool is_item_and_rest = false;
  };

  class Walk;

  void mark_ways_back();
  void add_menus(std::size_t layer, RowId id);
  Choice choice_of(SymbolId symbol, RowId arguments) const;
  std::size_t index_of(std::size_t layer, RowId row) const {
    return (layer * facts_.size() + row) * (max_nodes() + 1);
  }

  const SignatureData& signature_;
  Table<Some> table_;
  std::vector<RowFacts> facts_;
  std::vector<Choice> choices_;
  std::vector<Menu> menus_;
  std::vector<std::uint32_t> menu_at_;  // as the table's entries
};

}  // namespace rapidtree::detail
