// A counting table, laid out for drawing from it.
//
// The table holds each count as an UpperBound. A choice takes a term with the chance term / entry,
// exactly, or else falls in the slack that is left.
//
// A choice waits for the one above it, so the time goes into finding the next entry. The rows of
// every layer are therefore linked by pointers, and a Guide spares most searches.
#pragma once

#include "gens/counting/table.hpp"
#include "gens/samplers/guide.hpp"
#include "gens/samplers/symbol_groups.hpp"
#include "gens/samplers/upper_bound.hpp"

namespace rapidtree::detail {

template <int Bits>
class TableLines {
 public:
  using Bound = UpperBound<Bits>;

  /// Nearly all subtrees are small, even in a large tree.
  static constexpr std::size_t usually_guided = 128;
  static constexpr std::size_t in_the_slack = ~std::size_t{0};

  struct Line;

  /// A group of a place.
  struct Branch {
    const Line* arguments;  // null if there are none
    std::uint32_t cost;
    std::uint32_t number;
  };

  /// A row in one layer. A place has `branches`, and a sequence a `head` and a `tail`.
  struct alignas(64) Line {
    // What is too small to reach the depth limit is the same in all layers, which share the cache.
    const Guide& guide(std::size_t nodes) const { return guides[nodes <= layer ? 1 : 0][nodes]; }

    std::array<const Guide*, 2> guides;  // its own, and those of its row in the top layer
    const Branch* branches;              // in the order of the steps
    const Line* head;
    const Line* tail;
    std::uint32_t first_share;
    std::uint32_t last_rest;  // the fewest nodes that a term leaves to the tail
    std::uint32_t layer;
    RowId row;
  };

  /// Entries of fewer nodes than `guided_sizes` get a Guide, which changes no tree.
  TableLines(const Specification& spec, const GroupWeights& weights, std::size_t max_nodes,
             std::optional<std::size_t> max_depth, std::size_t guided_sizes = usually_guided)
      : table_(spec, max_nodes, max_depth,
               [&](const Specification::Group& group) { return Bound::of(weights[group.number]); }),
        lines_((table_.top() + 1) * spec.rows.size()),
        guided_sizes_(std::min({guided_sizes, max_nodes + 1, most_guides / lines_.size()})) {
    // Lines point into these, so they must never grow.
    guides_.reserve(lines_.size() * guided_sizes_);
    branches_.reserve((table_.top() + 1) * spec.group_count);
    for (std::size_t layer = table_.top() + 1; layer-- > 0;) {
      for (RowId row = Specification::root; row < spec.rows.size(); ++row) add_line(layer, row);
    }
  }

  TableLines(const TableLines&) = delete;
  TableLines& operator=(const TableLines&) = delete;

  std::size_t max_nodes() const { return table_.max_nodes(); }
  std::size_t bytes() const {
    return lines_.size() * (sizeof(Line) + (max_nodes() + 1) * sizeof(Bound)) +
           guides_.size() * sizeof(Guide) + branches_.size() * sizeof(Branch);
  }
  bool has_size(std::size_t nodes) const { return entry_of(root(), nodes).mantissa != 0; }

  const Line& root() const { return lines_[index_of(table_.top(), Specification::root)]; }

  /// The step of a term drawn by its weight, or `in_the_slack`.
  [[gnu::always_inline]] std::size_t weighted_step(const Random& random, const Line& line,
                                                   std::size_t nodes) const {
    const std::uint64_t word = random.word();
    if (nodes < guided_sizes_) {
      const std::size_t step = line.guide(nodes).step_of(word);
      if (step != Guide::unknown) return step;
    }
    return unguided_step(random, line, nodes, word);
  }

  /// Among the terms that have trees: a group by its weight, or a split uniformly.
  std::size_t even_step(const Random& random, const GroupWeights& weights, const Line& line,
                        std::size_t nodes) const {
    const Specification::Row& row = table_.spec().rows[line.row];
    return table_.with_terms(line.layer, line.row, nodes, [&](std::size_t count, auto term) {
      const auto weight = [&](std::size_t i) -> std::uint64_t {
        if (term(i).first.mantissa == 0 || term(i).second.mantissa == 0) return 0;
        return row.is_list() ? 1 : weights[row.groups[i].number];
      };
      std::uint64_t total = 0;
      for (std::size_t i = 0; i < count; ++i) total += weight(i);
      std::size_t chosen = 0;
      for (std::uint64_t drawn = random.below(total); drawn >= weight(chosen);)
        drawn -= weight(chosen++);
      return Bound::step_at(chosen, count);
    });
  }

 private:
  static constexpr std::size_t most_guides = 1'000'000;

  std::size_t index_of(std::size_t layer, RowId row) const {
    return layer * table_.spec().rows.size() + row;
  }
  const Bound& entry_of(const Line& line, std::size_t nodes) const {
    return table_.at(line.layer, line.row)[nodes];
  }

  void add_line(std::size_t layer, RowId id) {
    const Specification::Row& row = table_.spec().rows[id];
    Line& line = lines_[index_of(layer, id)];
    line.guides[0] = guides_.data() + guides_.size();
    line.guides[1] = lines_[index_of(table_.top(), id)].guides[0];
    line.branches = branches_.data() + branches_.size();
    line.layer = static_cast<std::uint32_t>(layer);
    line.row = id;
    if (row.is_list()) {
      line.head = &lines_[index_of(layer, row.head)];
      line.tail = &lines_[index_of(layer, row.tail)];
      line.first_share = static_cast<std::uint32_t>(table_.first_share(row));
      line.last_rest = static_cast<std::uint32_t>(table_.last_rest(row));
    }
    for (std::size_t step = 0; step < row.groups.size(); ++step) {
      const Specification::Group& group = row.groups[Bound::term_at(step, row.groups.size())];
      const bool goes_on =
          group.arguments != Specification::empty_list && table_.has_below(layer, group.cost);
      branches_.push_back(
          {goes_on ? &lines_[index_of(table_.below(layer, group.cost), group.arguments)] : nullptr,
           static_cast<std::uint32_t>(group.cost), static_cast<std::uint32_t>(group.number)});
    }
    for (std::size_t nodes = 0; nodes < guided_sizes_; ++nodes)
      guides_.push_back(guide_for(line, nodes));
  }

  Guide guide_for(const Line& line, std::size_t nodes) const {
    const Bound& entry = entry_of(line, nodes);
    if (entry.mantissa == 0) return {};
    return table_.with_terms(line.layer, line.row, nodes, [&](std::size_t count, auto term) {
      return Guide(entry.in_units(), count, [&](std::size_t step) {
        const auto [a, b] = term(Bound::term_at(step, count));
        return Bound::units(a, b, entry.unit);
      });
    });
  }

  [[gnu::noinline]] std::size_t unguided_step(const Random& random, const Line& line,
                                              std::size_t nodes, std::uint64_t word) const {
    const Bound& entry = entry_of(line, nodes);
    const std::uint64_t drawn = scaled_below(random, word, entry.in_units());
    return table_.with_terms(line.layer, line.row, nodes, [&](std::size_t count, auto term) {
      return entry.step_holding(drawn, random, count, term).value_or(in_the_slack);
    });
  }

  Table<Bound> table_;
  std::vector<Line> lines_;
  std::size_t guided_sizes_;
  std::vector<Guide> guides_;
  std::vector<Branch> branches_;
};

}  // namespace rapidtree::detail
