// Most formulas that differ do so on some short word, so a few of those come before the tableau.
#include "gens/languages/ltl/difference.hpp"

#include "gens/languages/inputs.hpp"
#include "gens/languages/ltl/tableau.hpp"
#include "gens/languages/witness.hpp"

namespace rapidtree {
namespace detail {
namespace {

Decision<Lasso> decide_exactly(LetterOfWord letter, const Ltl& a, const Ltl& b, Words words) {
  Subformulas all;
  const Subformulas::Id first = interpret(a.tree(), all);
  const Subformulas::Id second = interpret(b.tree(), all);
  if (first == second) return {std::nullopt, true};
  Subformulas::Id goal = all.apply(LtlOperator::exclusion, first, second);
  if (letter == LetterOfWord::last) {
    const Subformulas::Id none = Subformulas::absent();
    const Subformulas::Id is_last = all.apply(LtlOperator::next, none, none);
    goal = all.apply(LtlOperator::eventually, all.apply(LtlOperator::conjunction, is_last, goal),
                     none);
  }
  return decide_by_tableau(all, goal, words);
}

}  // namespace

Decision<Lasso> decide_difference_at(LetterOfWord letter, const Ltl& a, const Ltl& b, Words words) {
  constexpr unsigned words_before = 16;
  constexpr unsigned words_after = 2000;
  const auto is_witness = [&](const Lasso& word) {
    return holds_at(letter, a, word) != holds_at(letter, b, word);
  };
  const auto search = [&](unsigned first, unsigned end) -> std::optional<Lasso> {
    const InputKind<Ltl, Lasso>& kind = words == Words::finite ? finite_traces : lassos;
    for (unsigned which = first; which < end; ++which) {
      Lasso word = kind.retried(which % 3 == 2 ? b : a, which, Rng(which), which / 4);
      if (is_witness(word)) return word;
    }
    return std::nullopt;
  };
  Decision<Lasso> decision{search(0, words_before)};
  if (!decision.witness) decision = decide_exactly(letter, a, b, words);
  if (!decision.witness && !decision.is_proved)
    decision.witness = search(words_before, words_after);
  return decision.witness ? proved_by(*decision.witness, edit_lasso, is_witness) : decision;
}

Decision<Lasso> decide_satisfiability_at(LetterOfWord letter, const Ltl& formula, Words words) {
  static const Ltl never = Ltl::parse("false");
  return decide_difference_at(letter, formula, never, words);
}

}  // namespace detail

Decision<Lasso> decide_difference(const Ltl& a, const Ltl& b, Words words) {
  return decide_difference_at(detail::LetterOfWord::first, a, b, words);
}

Decision<Lasso> decide_satisfiability(const Ltl& formula, Words words) {
  return decide_satisfiability_at(detail::LetterOfWord::first, formula, words);
}

}  // namespace rapidtree
