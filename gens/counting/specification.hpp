// What the counting tables count: trees that fit a place, and sequences of such trees.
//
// There is a row for each place that the root can reach, in each context that it is reached in, and
// a row for each tail of a symbol's arguments. For `x`, `neg(e)` and `if(e, e, e)`:
//
//     row 1   e = x | neg row1 | if row3        row 2 = row1 row1        row 3 = row1 row2
#pragma once

#include <algorithm>
#include <limits>
#include <optional>
#include <vector>

#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {

using RowId = std::uint32_t;

/// Bounds on the head's share of `nodes`, given the sizes that a head and a tail can have.
inline SizeRange head_share(SizeRange head, SizeRange tail, std::size_t nodes) {
  return {std::max(head.min, nodes - std::min(nodes, tail.max)),
          std::min(head.max, nodes - tail.min)};
}

struct Specification {
  static constexpr RowId empty_list = 0;
  static constexpr RowId root = 1;
  /// Above every size, and small enough to be added to itself.
  static constexpr std::size_t endless =
      std::min<std::size_t>(std::numeric_limits<std::uint32_t>::max(), SIZE_MAX / 4);

  /// The symbols of one place that take the same arguments and add the same size.
  struct Group {
    RowId arguments;
    std::size_t cost;
    std::vector<SymbolId> symbols;
    std::size_t number = 0;  // among the groups of all rows
  };

  /// A place has `groups`; a sequence of two or more has a `head` and a `tail`.
  struct Row {
    bool is_list() const { return head != empty_list; }
    bool has_trees() const { return least != endless; }
    /// The arguments that a symbol takes at this place; nothing if it may not stand here.
    std::optional<RowId> arguments_of(SymbolId symbol) const;

    std::vector<Group> groups{};
    RowId head = empty_list;
    RowId tail = empty_list;
    PlaceId place = 0;
    /// Bounds on its sizes, at any depth.
    std::size_t least = endless;
    std::size_t most = endless;
  };

  explicit Specification(const SignatureData& signature);

  /// The places of a row of arguments.
  std::vector<RowId> operands(RowId arguments) const;

  /// Bounds on the head's share of a size that is within the sequence's own bounds.
  SizeRange head_sizes(const Row& list, std::size_t nodes) const {
    const Row& head = rows[list.head];
    const Row& tail = rows[list.tail];
    return head_share({head.least, head.most}, {tail.least, tail.most}, nodes);
  }

  /// No tree within the depth has more nodes; nothing if that is past limits::table_nodes.
  std::optional<std::size_t> largest_size(std::optional<std::size_t> max_depth) const;

  /// Throws unless a table of that extent, at `cost` steps a product, is within the limits. A table
  /// that only says which sizes exist stops at the first term, and has the cost 0.
  void check_extent(std::size_t nodes, std::optional<std::size_t> max_depth,
                    std::uint64_t cost = 1) const;

  std::vector<Row> rows;
  /// Links add no size, so an entry may need others of its own size. Those rows come before it.
  std::vector<RowId> order;
  std::size_t group_count = 0;
  bool has_links;
  /// Links lead round in a circle, so a size has infinitely many trees. Tables miss some of those.
  bool has_circle = false;
};

/// Throws if the tables would count trees that the signature's constraint does not allow.
void require_countable(const Signature& signature);

}  // namespace rapidtree::detail
