// A notation's patterns merged into two tries, one for where an operand starts and one for after
// it. Patterns that start alike, such as `(- a)` and `(- a b)`, are so read without backtracking.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "gens/syntax/notation_data.hpp"
#include "gens/syntax/pattern.hpp"

namespace rapidtree::detail {

class PatternTrie {
 public:
  using StateId = std::uint32_t;

  struct State {
    std::map<std::string, StateId, std::less<>> tokens;
    std::size_t longest_token = 0;
    std::vector<std::pair<SymbolId, StateId>> values;
    std::optional<StateId> operand;

    /// The symbols whose pattern ends here, told apart by their sorts. "" is a transparent one.
    std::vector<std::string> accepted;
    /// The symbol that may take another operand here, and what stands before that operand.
    std::string chained;
    std::string chain_separator;
    Power left = 0;   // of the patterns that pass through here
    Power right = 0;  // of the pattern that ends here
    bool non_associative = false;
    /// The sort of the operand that ends the pattern here, if that sort is never bracketed.
    std::optional<Sort> unbracketed_operand;
  };

  static constexpr StateId before_operand = 0;
  static constexpr StateId after_operand = 1;
  static constexpr StateId in_bracket = 2;  // holds no operand, and leads nowhere

  PatternTrie(const Signature& signature, const Notation& notation);

  const State& operator[](StateId state) const { return states_[state]; }

 private:
  void add(const std::string& text, const Spelling& spelling, const Signature& signature,
           const NotationData& notation);
  StateId add_state(const Pattern& pattern, const Spelling& spelling);

  std::vector<State> states_{3};
};

/// Reads `text` by the grammar of the signature and the notation.
Tree parse_by_trie(const PatternTrie& trie, const Signature& signature, std::string_view text,
                   const NotationData& notation, const SymbolMaker& make_missing);

}  // namespace rapidtree::detail
