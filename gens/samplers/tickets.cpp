#include "gens/samplers/tickets.hpp"

namespace rapidtree::detail {

void weigh_groups(const Layout& layout, const Weights& weights, GroupWeights& totals) {
  totals.resize(layout.group_count);
  for (const Layout::Row& row : layout.rows) {
    for (const Layout::Group& group : row.groups) {
      std::uint32_t total = 0;
      for (const SymbolId symbol : group.symbols) total += weights[symbol];
      totals[group.number] = total;
    }
  }
}

void Tickets::deal(const Layout& layout, const Weights& weights) {
  weights_ = weights;
  weigh_groups(layout, weights, totals_);
  first_.resize(totals_.size());
  holders_.clear();
  for (const Layout::Row& row : layout.rows) {
    for (const Layout::Group& group : row.groups) {
      if (totals_[group.number] > most_listed) continue;
      first_[group.number] = holders_.size();
      for (const SymbolId symbol : group.symbols) {
        for (std::uint32_t left = weights[symbol]; left > 0; --left) holders_.push_back(symbol);
      }
    }
  }
}

}  // namespace rapidtree::detail
