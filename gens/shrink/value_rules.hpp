// How values shrink. A signature's own ranges are one case; a client's generators are another.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "gens/tree/view.hpp"

namespace rapidtree::detail {

class ValueRules {
 public:
  virtual ~ValueRules() = default;

  virtual Word simplest(SymbolId symbol) = 0;
  /// Candidate `which` of those simpler than the label's value; nothing past the last.
  virtual std::optional<Word> lower(const Label& label, std::size_t which) = 0;
  /// Whether `value` is simpler than the label's, which it does not equal.
  virtual bool simpler(Word value, const Label& label) = 0;
  /// A word that equal values of one symbol share.
  virtual Word identity(const Label& label) { return label.value; }
  /// As TokenTexts::without_layout and TokenTexts::is_written.
  virtual Word bare(const Label& label) { return label.value; }
  virtual bool is_written(const Label& /*label*/) { return false; }
  /// Values so large that one of them may do the work of a whole subtree.
  virtual std::vector<Word> extremes(SymbolId /*symbol*/) { return {}; }
  /// If the symbol carries integers, the one at that place in the order of simplicity. Nothing past
  /// the last. `rank` is below `ranked_numbers`.
  virtual std::optional<Word> number(SymbolId /*symbol*/, std::size_t /*rank*/) {
    return std::nullopt;
  }
  /// Leaves that the client says mean the same as the subtree.
  virtual Labels folded(const View& /*tree*/, NodeIndex /*node*/) { return {}; }

  static constexpr std::size_t ranked_numbers = 256;
};

std::shared_ptr<ValueRules> rules_of_ranges(const Signature& signature);

}  // namespace rapidtree::detail
