#include "gens/samplers/tickets.hpp"

#include "gens/base/text.hpp"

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
  weigh_groups(layout, weights, totals_);
  first_.resize(totals_.size());
  holders_.clear();
  for (const Layout::Row& row : layout.rows) {
    for (const Layout::Group& group : row.groups) {
      const bool is_listed = totals_[group.number] <= most_listed;
      first_[group.number] = holders_.size();
      std::uint32_t end = 0;
      for (const SymbolId symbol : group.symbols) {
        end += weights[symbol];
        for (std::uint32_t left = is_listed ? weights[symbol] : 1; left > 0; --left) {
          Holder& holder = holders_.emplace_back();
          holder.symbol = symbol;
          holder.end = end;
        }
      }
    }
  }
}

}  // namespace rapidtree::detail
