#include "gens/samplers/tickets.hpp"

#include "gens/random/batch.hpp"

namespace rapidtree::detail {

void Tickets::deal(const Layout& layout, const Weights& weights) {
  totals_.resize(layout.group_count);
  first_.resize(layout.group_count);
  holders_.clear();
  for (const Layout::Row& row : layout.rows) {
    for (const Layout::Group& group : row.groups) {
      std::uint32_t total = 0;
      for (const SymbolId symbol : group.symbols) total += weights[symbol];
      const bool is_listed = total <= most_listed;
      totals_[group.number] = total;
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

void Tickets::draw_each(const Random& random, const std::uint32_t* groups, TreeData& tree) const {
  LocalEngine::run(
      random, [&](auto& words) __attribute__((always_inline)) {
        for (std::size_t node = 0; node < tree.size; ++node) {
          const std::uint32_t group = groups[node];
          tree.set_id(node, holder(group, draw_below(words, totals_[group])));
        }
      });
}

}  // namespace rapidtree::detail
