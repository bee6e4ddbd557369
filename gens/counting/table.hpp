// Counting tables for any signature: the recursive method of Nijenhuis and Wilf (1978), with every
// list of arguments split into its first and the rest. One table serves sampling, counting,
// enumerating and ranking; they differ in the kind of number that it holds.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "gens/base/progress.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {

using RowId = std::uint32_t;

/// What a table counts: trees that fit a place, and lists of such trees.
struct Layout {
  /// The symbols of one place that take the same list of arguments.
  struct Group {
    RowId arguments;
    std::vector<SymbolId> symbols;
  };

  /// A place has `groups`; a list of two or more has a `head` and a `tail`.
  struct Row {
    bool is_list() const { return head != empty_list; }
    /// The list that a symbol takes at this place; nothing if it may not stand here.
    std::optional<RowId> arguments_of(SymbolId symbol) const;

    std::vector<Group> groups;
    RowId head = empty_list;
    RowId tail = empty_list;
  };

  static constexpr RowId empty_list = 0;
  static constexpr RowId root = 1;

  explicit Layout(const SignatureData& signature);

  /// The most nodes of any tree within the depth; nothing if that is past limits::table_nodes.
  std::optional<std::size_t> largest_size(std::optional<std::size_t> max_depth) const;

  /// Throws unless a table of that extent, at `cost` steps a product, is within the limits.
  void check_extent(std::size_t nodes, std::optional<std::size_t> max_depth,
                    std::uint64_t cost = 1) const;

  std::vector<Row> rows;
};

/// Throws if the tables would count trees that the signature's constraint does not allow.
void require_countable(const Signature& signature);

/// A `Number` is zero by default, and has `Number::sum(count, term)`, which adds up the products
/// of the pairs `term(0)` to `term(count - 1)`, and `Number::of(integer)`.
template <class Number>
class Table {
 public:
  /// Layer d counts what has depth at most d. Without a depth limit there is one layer.
  using Layer = std::size_t;

  /// `weigh(group)` is the Number that the symbols of a group stand for together.
  template <class Weigh>
  Table(const Layout& layout, std::size_t max_nodes, std::optional<std::size_t> max_depth,
        Weigh weigh)
      : layout_(layout),
        width_(max_nodes + 1),
        top_(max_depth && *max_depth < max_nodes ? *max_depth : 0),
        cells_((top_ + 1) * layout.rows.size() * width_) {
    for (const Layout::Row& row : layout.rows) {
      auto& weights = weights_.emplace_back();
      for (const Layout::Group& group : row.groups) weights.push_back(weigh(group));
    }
    for (Layer layer = 0; layer <= top_; ++layer) {
      cells_[start(layer, Layout::empty_list)] = Number::of(1);
      if (layer == 0 && top_ != 0) continue;
      for (std::size_t nodes = 1; nodes <= max_nodes; ++nodes) {
        for (RowId row = Layout::root; row < layout.rows.size(); ++row) {
          // What has fewer nodes than the limit cannot reach it.
          cells_[start(layer, row) + nodes] =
              nodes < layer ? at(layer - 1, row)[nodes] : add_up(layer, row, nodes);
        }
        report_progress(layer * max_nodes + nodes, (top_ + 1) * max_nodes);
      }
    }
  }

  const Layout& layout() const { return layout_; }
  std::size_t max_nodes() const { return width_ - 1; }
  Layer top() const { return top_; }
  Layer below(Layer layer) const { return top_ == 0 ? 0 : layer - 1; }

  /// The row's numbers, indexed by nodes.
  const Number* at(Layer layer, RowId row) const { return &cells_[start(layer, row)]; }

  /// Calls `use(count, term)` with the terms of one entry. Term i of a place is its group i; term
  /// i of a list gives i + 1 nodes to the head.
  template <class Use>
  auto with_terms(Layer layer, RowId id, std::size_t nodes, Use use) const {
    using Pair = std::pair<const Number&, const Number&>;
    const Layout::Row& row = layout_.rows[id];
    if (row.is_list()) {
      const Number* head = at(layer, row.head);
      const Number* tail = at(layer, row.tail);
      return use(nodes - 1, [=](std::size_t i) { return Pair(head[i + 1], tail[nodes - 1 - i]); });
    }
    return use(row.groups.size(), [&](std::size_t i) {
      return Pair(weights_[id][i], at(below(layer), row.groups[i].arguments)[nodes - 1]);
    });
  }

 private:
  std::size_t start(Layer layer, RowId row) const {
    return (layer * layout_.rows.size() + row) * width_;
  }

  Number add_up(Layer layer, RowId row, std::size_t nodes) const {
    return with_terms(layer, row, nodes,
                      [](std::size_t count, auto term) { return Number::sum(count, term); });
  }

  const Layout& layout_;
  std::size_t width_;
  Layer top_;
  std::vector<Number> cells_;
  std::vector<std::vector<Number>> weights_;
};

}  // namespace rapidtree::detail
