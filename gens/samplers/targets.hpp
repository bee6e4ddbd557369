// What the distribution `cover` aims at, and what a coverage report counts.
#pragma once

#include <optional>
#include <vector>

#include "gens/counting/specification.hpp"

namespace rapidtree::detail {

/// A symbol at a row, and the operand of it that a way goes on into.
struct Turn {
  RowId row;
  RowId arguments;
  SymbolId symbol;
  std::uint32_t operand = 0;
};

/// A child in one operand of one parent, or a band of lengths of the list that stands there.
struct Target {
  Turn parent;
  /// From the operand's row: the child, after the link of a first item if it is in a list.
  std::vector<Turn> way{};
  std::optional<SizeRange> lengths{};
};

/// The lengths 0, 1, 2-3, 4-7 and so on. The last band goes on for ever.
inline constexpr std::size_t bands = 7;
SizeRange band_of(std::size_t length);

class Targets {
 public:
  Targets(const SignatureData& signature, const Specification& spec);

  /// Each that can occur, once, at the row that is nearest to the root.
  const std::vector<Target>& all() const { return targets_; }
  /// The turn that leads into a row, on the way from the root that takes the fewest nodes.
  const Turn& way_into(RowId row) const { return ways_in_[row]; }

 private:
  std::vector<RowId> find_ways();
  std::vector<Turn> turns_at(RowId row) const;
  void add_targets(const Turn& parent, RowId row);

  const SignatureData& signature_;
  const Specification& spec_;
  std::vector<Turn> ways_in_;
  std::vector<Target> targets_;
};

}  // namespace rapidtree::detail
