// The symbols of each group of a Specification, ready to be drawn by weight. The tables see only
// what each group weighs in all, so weights that differ within groups can share them.
#pragma once

#include "gens/counting/specification.hpp"
#include "gens/random/weighted_choice.hpp"

namespace rapidtree::detail {

/// By Specification::Group::number.
using GroupWeights = std::vector<std::uint32_t>;

struct SymbolGroups {
  /// It uses the memory that it has.
  void weigh(const Specification& spec, const Weights& weights) {
    choices.resize(spec.group_count);
    totals.resize(spec.group_count);
    for (const Specification::Row& row : spec.rows) {
      for (const Specification::Group& group : row.groups) {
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
