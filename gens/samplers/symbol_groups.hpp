// The symbols of each group of a Layout, ready to be drawn by weight. The tables see only what each
// group weighs in all, so weights that differ within groups can share them.
#pragma once

#include "gens/counting/layout.hpp"
#include "gens/random/weighted_choice.hpp"

namespace rapidtree::detail {

/// By Layout::Group::number.
using GroupWeights = std::vector<std::uint32_t>;

struct SymbolGroups {
  /// It uses the memory that it has.
  void weigh(const Layout& layout, const Weights& weights) {
    choices.resize(layout.group_count);
    totals.resize(layout.group_count);
    for (const Layout::Row& row : layout.rows) {
      for (const Layout::Group& group : row.groups) {
        WeightedChoice<SymbolId>& choice = choices[group.number];
        choice.clear();
        for (const SymbolId symbol : group.symbols) choice.add(symbol, weights[symbol]);
        totals[group.number] = static_cast<std::uint32_t>(choice.total());
      }
    }
  }

  std::vector<WeightedChoice<SymbolId>> choices;
  GroupWeights totals;
};

}  // namespace rapidtree::detail
