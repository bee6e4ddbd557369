// Exact sampling for any signature and any depth limit.
//
// A tree is a run of choices in a table, and starts over whenever one falls in the slack. Along a
// tree the entries cancel: its chance is weight / (the root's entry), the same for all.
#pragma once

#include <boost/container/small_vector.hpp>

#include "gens/samplers/level_walk.hpp"
#include "gens/samplers/table_lines.hpp"

namespace rapidtree::detail {

template <int Bits = 31>
class TableSampler : public TableLines<Bits> {
 public:
  using Lines = TableLines<Bits>;
  using Lines::Lines;

  /// The tickets have the table's weights as their totals. `Out` is a TreeData. Where there are
  /// links it is instead something that has a `size`, and grows by `set_id`.
  template <class Out>
  void sample_uniform(const Random& random, const Tickets& tickets, Out& tree) const {
    const auto choose = [&](const Line& line, std::size_t nodes) __attribute__((always_inline)) {
      return this->weighted_step(random, line, nodes);
    };
    sample(random, tickets, tree, choose);
  }

  /// The same tree, from a table that is used too seldom to be in the cache. It asks early for what
  /// a draw would wait for piece by piece.
  template <class Out>
  void sample_cold(const Random& random, const Tickets& tickets, Out& tree) const {
    this->prefetch_what_most_trees_read();
    const auto choose = [&](const Line& line, std::size_t nodes) __attribute__((always_inline)) {
      this->prefetch(*line.ahead, nodes - 1);
      return this->weighted_step(random, line, nodes);
    };
    sample(random, tickets, tree, choose);
  }

  /// Symbols by weight and splits uniformly, among those that can be completed.
  template <class Out>
  void sample_bst(const Random& random, const Tickets& tickets, Out& tree) const {
    attempt(random, tickets, tree, [&](const Line& line, std::size_t nodes) {
      return this->even_step(random, tickets.totals(), line, nodes);
    });
  }

 private:
  using Line = typename Lines::Line;

  // A smaller tree has too few choices that are independent of each other.
  static constexpr std::size_t by_levels_from = 12;

  template <class Out, class Choose>
  void sample(const Random& random, const Tickets& tickets, Out& tree, Choose choose) const {
    if constexpr (std::is_same_v<Out, TreeData>) {
      if (tree.size >= by_levels_from)
        return sample_by_levels(*this, random, tickets, tree, choose);
    }
    while (!attempt(random, tickets, tree, choose)) {
    }
  }

  template <class Out, class Choose>
  bool attempt(const Random& random, const Tickets& tickets, Out& tree, Choose choose) const {
    boost::container::small_vector<std::pair<const Line*, std::size_t>, 64> later;
    // Without links one node is a leaf, which is known long before its group is.
    const std::size_t leaf_size = this->has_links() ? Layout::endless : 1;
    const Line* line = &this->root();
    std::size_t nodes = tree.size;
    for (std::size_t next = 0;; ++next) {
      if (line->head != nullptr) {
        const std::size_t step = choose(*line, nodes);
        if (step == Lines::in_the_slack) return false;
        const std::size_t terms = nodes + 1 - line->last_rest - line->first_share;
        const std::size_t share = line->first_share + Lines::Bound::term_at(step, terms);
        later.emplace_back(line->tail, nodes - share);
        this->prefetch(*line->tail, nodes - share);
        line = line->head;
        nodes = share;
      }
      const std::size_t step = choose(*line, nodes);
      if (step == Lines::in_the_slack) return false;
      const auto& branch = line->branches[step];
      tree.set_id(next, tickets.draw(random, branch.number));
      if (nodes != leaf_size && branch.arguments != nullptr) {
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
