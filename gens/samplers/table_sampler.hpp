// Exact sampling for any signature and any depth limit, by the recursive method.
//
// A tree is a run of choices in a table, and starts over whenever one falls in the slack. Along a
// tree the entries cancel: its chance is weight / (the root's entry), the same for all.
#pragma once

#include <boost/container/small_vector.hpp>

#include "gens/samplers/table_lines.hpp"

namespace rapidtree::detail {

template <int Bits = 31>
class TableSampler : public TableLines<Bits> {
 public:
  using Lines = TableLines<Bits>;
  using Lines::Lines;

  /// Sets `symbols` to a tree in preorder. The groups have the table's weights as their totals.
  void sample_uniform(const Random& random, const SymbolGroups& groups, std::size_t nodes,
                      std::vector<SymbolId>& symbols) const {
    const auto choose = [&](const Line& line, std::size_t size) {
      return this->weighted_step(random, line, size);
    };
    while (!attempt(random, groups, nodes, symbols, choose)) {
    }
  }

  /// Symbols by weight and splits uniformly, among those that can be completed.
  void sample_bst(const Random& random, const SymbolGroups& groups, std::size_t nodes,
                  std::vector<SymbolId>& symbols) const {
    attempt(random, groups, nodes, symbols, [&](const Line& line, std::size_t size) {
      return this->even_step(random, groups.totals, line, size);
    });
  }

 private:
  using Line = typename Lines::Line;

  template <class Choose>
  bool attempt(const Random& random, const SymbolGroups& groups, std::size_t nodes,
               std::vector<SymbolId>& symbols, Choose choose) const {
    boost::container::small_vector<std::pair<const Line*, std::size_t>, 64> later;
    symbols.clear();
    for (const Line* line = &this->root();;) {
      if (line->head != nullptr) {
        const std::size_t step = choose(*line, nodes);
        if (step == Lines::in_the_slack) return false;
        const std::size_t terms = nodes + 1 - line->last_rest - line->first_share;
        const std::size_t share = line->first_share + Lines::Bound::term_at(step, terms);
        later.emplace_back(line->tail, nodes - share);
        line = line->head;
        nodes = share;
      }
      const std::size_t step = choose(*line, nodes);
      if (step == Lines::in_the_slack) return false;
      const auto& branch = line->branches[step];
      const WeightedChoice<SymbolId>& group = groups.choices[branch.number];
      symbols.push_back(group.at(random.below(group.total())));
      if (branch.arguments != nullptr) {
        line = branch.arguments;
        nodes -= branch.cost;
        continue;
      }
      if (later.empty()) return true;
      std::tie(line, nodes) = later.back();
      later.pop_back();
    }
  }
};

}  // namespace rapidtree::detail
