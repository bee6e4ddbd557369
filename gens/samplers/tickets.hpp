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

void weigh_groups(const Layout& layout, const Weights& weights, GroupWeights& totals);

class Tickets {
 public:
  /// Deals them anew, in the memory that it has.
  void deal(const Layout& layout, const Weights& weights);

  const GroupWeights& totals() const { return totals_; }

  SymbolId draw(const Random& random, const Layout::Group& group) const {
    const std::uint32_t total = totals_[group.number];
    std::uint64_t ticket = random.below(total);
    if (total <= most_listed) return holders_[first_[group.number] + ticket];
    const SymbolId* symbol = group.symbols.data();
    while (ticket >= weights_[*symbol]) ticket -= weights_[*symbol++];
    return *symbol;
  }

 private:
  static constexpr std::uint32_t most_listed = 256;

  Weights weights_;
  GroupWeights totals_;
  std::vector<std::size_t> first_;  // of each group's holders
  std::vector<SymbolId> holders_;
};

}  // namespace rapidtree::detail
