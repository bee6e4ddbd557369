// Draws a symbol by weight from a group of a Layout. The tables see only what each group weighs in
// all, so weights that differ within groups can share them.
#pragma once

#include <cstdint>
#include <vector>

#include <rapidtree/random.hpp>

#include "gens/counting/layout.hpp"

namespace rapidtree::detail {

/// By Layout::Group::number.
using GroupWeights = std::vector<std::uint32_t>;

class Tickets {
 public:
  /// Deals them anew, in the memory that it has.
  void deal(const Layout& layout, const Weights& weights);

  const GroupWeights& totals() const { return totals_; }

  /// From the group of that number.
  SymbolId draw(const Random& random, std::size_t group) const {
    return holder(group, random.below(totals_[group]));
  }
  /// Sets the symbol of each node, given its group.
  void draw_each(const Random& random, const std::uint32_t* groups, TreeData& tree) const;

 private:
  // A light group has a holder for each ticket, and a heavy one for each symbol.
  static constexpr std::uint32_t most_listed = 256;

  struct Holder {
    SymbolId symbol;
    std::uint32_t end;  // just past its tickets
  };

  SymbolId holder(std::size_t group, std::uint64_t ticket) const {
    const Holder* holder = &holders_[first_[group]];
    if (totals_[group] <= most_listed) return holder[ticket].symbol;
    while (ticket >= holder->end) ++holder;
    return holder->symbol;
  }

  GroupWeights totals_;
  std::vector<std::size_t> first_;  // of each group's holders
  std::vector<Holder> holders_;
};

}  // namespace rapidtree::detail
