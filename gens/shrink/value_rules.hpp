// How values shrink. A signature's own ranges are one case; a client's generators are another.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "gens/tree/cells.hpp"

namespace rapidtree::detail {

class ValueRules {
 public:
  virtual ~ValueRules() = default;

  virtual Word simplest(SymbolId symbol) = 0;
  /// Candidate `which` of those simpler than the cell's value; nothing past the last.
  virtual std::optional<Word> lower(const Cell& cell, std::size_t which) = 0;
  /// Whether `value` is simpler than the cell's, which it does not equal.
  virtual bool simpler(Word value, const Cell& cell) = 0;
  /// A word that equal values of one symbol share.
  virtual Word identity(const Cell& cell) { return cell.value; }
  /// As TokenTexts::without_layout and TokenTexts::is_written.
  virtual Word bare(const Cell& cell) { return cell.value; }
  virtual bool is_written(const Cell& /*cell*/) { return false; }
  /// Values so large that one of them may do the work of a whole subtree.
  virtual std::vector<Word> extremes(SymbolId /*symbol*/) { return {}; }
  /// Some dozens of the simplest values, if the symbol carries numbers.
  virtual std::vector<Word> listed(SymbolId /*symbol*/) { return {}; }
};

std::shared_ptr<ValueRules> rules_of_ranges(const Signature& signature);

}  // namespace rapidtree::detail
