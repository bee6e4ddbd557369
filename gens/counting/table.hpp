// Counting tables for any signature: the recursive method of Nijenhuis and Wilf (1978), with every
// list of arguments split into its first and the rest. One table serves sampling, counting,
// enumerating and ranking; they differ in the kind of number that it holds.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "gens/base/progress.hpp"
#include "gens/counting/specification.hpp"

namespace rapidtree::detail {

/// A `Number` is zero by default, and has `Number::sum(count, term)`, which adds up the products
/// of the pairs `term(0)` to `term(count - 1)`, and `Number::of(integer)`.
template <class Number>
class Table {
 public:
  /// Layer d counts what has depth at most d. Without a depth limit there is one layer.
  using Layer = std::size_t;

  /// `weigh(group)` is the Number that the symbols of a group stand for together.
  template <class Weigh>
  Table(const Specification& spec, std::size_t max_nodes, std::optional<std::size_t> max_depth,
        Weigh weigh)
      : spec_(spec),
        width_(max_nodes + 1),
        top_(max_depth && *max_depth < max_nodes ? *max_depth : 0),
        labels_((top_ + 1) * spec.rows.size() * width_) {
    for (const Specification::Row& row : spec.rows) {
      auto& weights = weights_.emplace_back();
      for (const Specification::Group& group : row.groups) weights.push_back(weigh(group));
    }
    for (Layer layer = 0; layer <= top_; ++layer) {
      labels_[start(layer, Specification::empty_list)] = Number::of(1);
      for (std::size_t nodes = 0; nodes <= (layer == 0 && top_ != 0 ? 0 : max_nodes); ++nodes) {
        for (const RowId row : spec.order) {
          if (nodes < spec.rows[row].least || nodes > spec.rows[row].most) continue;
          // What has fewer nodes than the limit cannot reach it.
          labels_[start(layer, row) + nodes] =
              nodes < layer ? at(layer - 1, row)[nodes] : add_up(layer, row, nodes);
        }
        report_progress(layer * max_nodes + nodes, (top_ + 1) * max_nodes);
      }
    }
  }

  const Specification& spec() const { return spec_; }
  std::size_t max_nodes() const { return width_ - 1; }
  Layer top() const { return top_; }
  /// The layer of the operands of a symbol that adds `cost`.
  Layer below(Layer layer, std::size_t cost) const { return top_ == 0 ? 0 : layer - cost; }
  bool has_below(Layer layer, std::size_t cost) const { return top_ == 0 || layer >= cost; }
  /// The entry of the group's arguments, in a tree of that size. Only its `cost` and `arguments`
  /// are read.
  template <class Group>
  const Number& under(Layer layer, const Group& group, std::size_t nodes) const {
    static const Number zero{};
    const bool has_room = nodes >= group.cost && has_below(layer, group.cost);
    return has_room ? at(below(layer, group.cost), group.arguments)[nodes - group.cost] : zero;
  }
  /// The nodes that term 0 of a list gives to the head.
  std::size_t first_share(const Specification::Row& list) const {
    return std::min<std::size_t>(spec_.rows[list.head].least, 1);
  }

  /// The nodes that its last term gives to the tail.
  std::size_t last_rest(const Specification::Row& list) const {
    return std::min<std::size_t>(spec_.rows[list.tail].least, 1);
  }

  /// The row's numbers, indexed by nodes.
  const Number* at(Layer layer, RowId row) const { return &labels_[start(layer, row)]; }

  /// Calls `use(count, term)` with the terms of one entry. Term i of a place is its group i; term
  /// i of a list gives first_share + i nodes to the head.
  template <class Use>
  auto with_terms(Layer layer, RowId id, std::size_t nodes, Use use) const {
    using Pair = std::pair<const Number&, const Number&>;
    const Specification::Row& row = spec_.rows[id];
    if (row.is_list()) {
      const Number* head = at(layer, row.head);
      const Number* tail = at(layer, row.tail);
      const std::size_t first = first_share(row);
      const std::size_t last = nodes - last_rest(row);
      return use(last + 1 - first,
                 [=](std::size_t i) { return Pair(head[first + i], tail[nodes - first - i]); });
    }
    return use(row.groups.size(), [&](std::size_t i) {
      return Pair(weights_[id][i], under(layer, row.groups[i], nodes));
    });
  }

 private:
  std::size_t start(Layer layer, RowId row) const {
    return (layer * spec_.rows.size() + row) * width_;
  }

  Number add_up(Layer layer, RowId id, std::size_t nodes) const {
    const Specification::Row& row = spec_.rows[id];
    // Most terms of a list are zero if one side is of bounded size, as a grammar's token is.
    std::size_t skipped = 0;
    std::size_t end = row.groups.size();
    if (row.is_list()) {
      const SizeRange shares = spec_.head_sizes(row, nodes);
      skipped = shares.min - first_share(row);
      end = shares.max + 1 - first_share(row);
    }
    return with_terms(layer, id, nodes, [&](std::size_t /*count*/, auto term) {
      return Number::sum(end - skipped, [&](std::size_t i) { return term(skipped + i); });
    });
  }

  const Specification& spec_;
  std::size_t width_;
  Layer top_;
  std::vector<Number> labels_;
  std::vector<std::vector<Number>> weights_;
};

}  // namespace rapidtree::detail
