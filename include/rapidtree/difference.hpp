// Whether two expressions mean the same, for testing simplifiers, optimisers and translators.
#pragma once

#include <optional>
#include <string>

#include <rapidtree/arith.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/regex.hpp>

namespace rapidtree {

/// The outcome of looking for an input. A witness is short, and is always a proof.
template <class Input>
struct Decision {
  std::optional<Input> witness;
  /// False if there is no witness, but only a search says so.
  bool is_proved = false;
};

/// The words that a formula speaks of. No word is empty.
enum class Words { infinite, finite };

/// A word that satisfies just one of the formulas. It is decided exactly, unless that would pass
/// limits::tableau_edges or limits::tableau_subformulas.
Decision<Lasso> decide_difference(const Ltl& a, const Ltl& b, Words words = Words::infinite);
/// A word that satisfies the formula, likewise.
Decision<Lasso> decide_satisfiability(const Ltl& formula, Words words = Words::infinite);

/// A text that just one of the regexes `matches`. One that has no dialect takes that of the other.
/// It is decided exactly if both are regular and neither depends on Unicode's tables, unless that
/// would pass limits::equivalence_steps.
Decision<std::string> decide_difference(const Regex& a, const Regex& b);
/// The same, or else a text in which `search` finds other spans by that dialect's rules. Groups
/// count if both regexes have equally many. That spans are the same is proved only for equal
/// regexes. Throws an Error if the dialect lacks a part.
Decision<std::string> decide_difference(const Regex& a, const Regex& b, Regex::Dialect dialect);

/// Values for which both expressions are defined and differ. Over the reals they must differ by
/// more than rounding can explain, and by more than `tolerance` times the larger value. That there
/// are none is never proved. Throws an Error if one is over the reals and one over the integers.
Decision<Bindings> decide_difference(const Arith& a, const Arith& b, double tolerance = 1e-9);

/// The witness alone, of `decide_difference` with the same arguments.
template <class Self, class... More>
auto difference(const Self& a, const Self& b, More... more) {
  return decide_difference(a, b, more...).witness;
}

}  // namespace rapidtree
