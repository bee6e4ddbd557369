// Exact sampling for any signature and any depth limit.
//
// The table holds each count as an UpperBound. A choice takes a term with the chance term / entry,
// exactly, and in the slack that is left the whole tree starts over. Along a tree the entries
// cancel: its chance is weight / (the root's entry), the same for all.
#pragma once

#include <boost/container/small_vector.hpp>

#include "gens/counting/table.hpp"
#include "gens/samplers/guide.hpp"
#include "gens/samplers/tickets.hpp"
#include "gens/samplers/upper_bound.hpp"

namespace rapidtree::detail {

template <int Bits = 31>
class TableSampler {
 public:
  using Bound = UpperBound<Bits>;

  /// Nearly all subtrees are small, even in a large tree.
  static constexpr std::size_t usually_guided = 128;

  /// Entries of fewer nodes than `guided_sizes` get a Guide, which changes no tree.
  TableSampler(const Layout& layout, const GroupWeights& weights, std::size_t max_nodes,
               std::optional<std::size_t> max_depth, std::size_t guided_sizes = usually_guided)
      : table_(layout, max_nodes, max_depth,
               [&](const Layout::Group& group) { return Bound::of(weights[group.number]); }),
        guided_sizes_(std::min(guided_sizes, max_nodes + 1)) {
    if (lines() * guided_sizes_ > most_guides) guided_sizes_ = most_guides / lines();
    guides_.reserve(lines() * guided_sizes_);
    for (std::size_t layer = 0; layer <= table_.top(); ++layer) {
      for (RowId row = 0; row < layout.rows.size(); ++row) {
        for (std::size_t nodes = 0; nodes < guided_sizes_; ++nodes)
          guides_.push_back(guide_for({layer, row, nodes}));
      }
    }
  }

  std::size_t max_nodes() const { return table_.max_nodes(); }
  std::size_t bytes() const {
    return lines() * (max_nodes() + 1) * sizeof(Bound) + guides_.size() * sizeof(Guide);
  }
  bool has_size(std::size_t nodes) const {
    return entry_of({table_.top(), Layout::root, nodes}).mantissa != 0;
  }

  /// The tickets have the table's weights as their totals. `Out` is a TreeData, or anything else
  /// with its `size` and `set_id`.
  template <class Out>
  void sample_uniform(const Random& random, const Tickets& tickets, Out& tree) const {
    const auto choose = [&](const Task& task) { return weighted_term(random, task); };
    while (!attempt(random, tickets, tree, choose)) {
    }
  }

  /// Symbols by weight and splits uniformly, among those that can be completed.
  template <class Out>
  void sample_bst(const Random& random, const Tickets& tickets, Out& tree) const {
    attempt(random, tickets, tree,
            [&](const Task& task) { return even_term(random, tickets.totals(), task); });
  }

 private:
  static constexpr std::size_t most_guides = 1'000'000;
  static constexpr std::size_t in_the_slack = ~std::size_t{0};

  struct Task {
    std::size_t layer;
    RowId row;
    std::size_t nodes;
  };

  std::size_t lines() const { return (table_.top() + 1) * table_.layout().rows.size(); }
  const Bound& entry_of(const Task& task) const {
    return table_.at(task.layer, task.row)[task.nodes];
  }
  template <class Use>
  auto with_terms(const Task& task, Use use) const {
    return table_.with_terms(task.layer, task.row, task.nodes, use);
  }

  Guide guide_for(const Task& task) const {
    const Bound& entry = entry_of(task);
    if (entry.mantissa == 0 || task.row == Layout::empty_list) return {};
    return with_terms(task, [&](std::size_t count, auto term) {
      return Guide(entry.in_units(), count, [&](std::size_t step) {
        const auto [a, b] = term(Bound::term_at(step, count));
        return Bound::units(a, b, entry.unit);
      });
    });
  }

  [[gnu::always_inline]] std::size_t weighted_term(const Random& random, const Task& task) const {
    const std::uint64_t word = random.word();
    const std::uint64_t total = entry_of(task).in_units();
    if (task.nodes < guided_sizes_ && !may_be_surplus(word, total)) {
      const std::size_t line = task.layer * table_.layout().rows.size() + task.row;
      const std::size_t step = guides_[line * guided_sizes_ + task.nodes].step_of(word);
      const std::size_t count =
          with_terms(task, [](std::size_t all, auto /*term*/) { return all; });
      if (step != Guide::unknown) return Bound::term_at(step, count);
    }
    return unguided_term(random, task.layer, task.row, task.nodes, word);
  }

  // It takes no Task, which would then have to be in memory.
  [[gnu::noinline]] std::size_t unguided_term(const Random& random, std::size_t layer, RowId row,
                                              std::size_t nodes, std::uint64_t word) const {
    const Task task{layer, row, nodes};
    const Bound& entry = entry_of(task);
    const std::uint64_t drawn = scaled_below(random, word, entry.in_units());
    return with_terms(task, [&](std::size_t count, auto term) {
      return entry.term_of(drawn, random, count, term).value_or(in_the_slack);
    });
  }

  std::size_t even_term(const Random& random, const GroupWeights& weights, const Task& task) const {
    const Layout::Row& row = table_.layout().rows[task.row];
    return with_terms(task, [&](std::size_t count, auto term) {
      const auto weight = [&](std::size_t i) -> std::uint64_t {
        if (term(i).first.mantissa == 0 || term(i).second.mantissa == 0) return 0;
        return row.is_list() ? 1 : weights[row.groups[i].number];
      };
      std::uint64_t total = 0;
      for (std::size_t i = 0; i < count; ++i) total += weight(i);
      std::size_t chosen = 0;
      for (std::uint64_t drawn = random.below(total); drawn >= weight(chosen);)
        drawn -= weight(chosen++);
      return chosen;
    });
  }

  template <class Out, class Choose>
  bool attempt(const Random& random, const Tickets& tickets, Out& tree, Choose choose) const {
    const Layout::Row* const rows = table_.layout().rows.data();
    boost::container::small_vector<Task, 64> later;
    Task task{table_.top(), Layout::root, tree.size};
    for (std::size_t next = 0;; ++next) {
      if (const Layout::Row& list = rows[task.row]; list.is_list()) {
        const std::size_t term = choose(task);
        if (term == in_the_slack) return false;
        const std::size_t share = table_.first_share(list) + term;
        later.push_back({task.layer, list.tail, task.nodes - share});
        task = {task.layer, list.head, share};
      }
      const std::size_t term = choose(task);
      if (term == in_the_slack) return false;
      const Layout::Group& group = rows[task.row].groups[term];
      tree.set_id(next, tickets.draw(random, group));
      if (group.arguments != Layout::empty_list) {
        task = {table_.below(task.layer, group.cost), group.arguments, task.nodes - group.cost};
        continue;
      }
      if (later.empty()) return true;
      task = later.back();
      later.pop_back();
    }
  }

  Table<Bound> table_;
  std::size_t guided_sizes_;
  std::vector<Guide> guides_;
};

}  // namespace rapidtree::detail
