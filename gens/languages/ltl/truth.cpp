// The truth of a formula on a lasso or a finite trace, from the leaves up.
//
// On a lasso the truth of any formula is itself a lasso with the same period. A past operator may
// need one more turn of the cycle to settle, so each subformula has a prefix of its own length.
#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/ltl.hpp>

#include "gens/languages/ltl/truth.hpp"

namespace rapidtree {
namespace {

using detail::holds_if_undecided;
using detail::unfold;
using Operator = detail::LtlOperator;

class Evaluation {
 public:
  /// At each position. On a lasso, its last `period` entries repeat for ever.
  using Truth = std::vector<bool>;

  explicit Evaluation(const Lasso& word) : word_(word), period_(word.cycle.size()) {}

  Truth of_atom(const std::string& atom) const {
    Truth truth;
    for (const auto* letters : {&word_.prefix, &word_.cycle}) {
      for (const Lasso::Letter& letter : *letters) truth.push_back(letter.count(atom) != 0);
    }
    return truth;
  }

  Truth absent() const { return Truth(word_.prefix.size() + word_.cycle.size()); }

  Truth apply(Operator meaning, const Truth& first, const Truth& second) const {
    if (meaning == Operator::next || meaning == Operator::strong_next)
      return stepped(meaning, first);
    return meaning >= Operator::yesterday ? of_past(meaning, first, second)
                                          : of_future(meaning, first, second);
  }

 private:
  bool at(const Truth& truth, std::size_t position) const {
    if (position < truth.size()) return truth[position];
    const std::size_t loop = truth.size() - period_;
    return truth[loop + (position - loop) % period_];
  }

  Truth stepped(Operator meaning, const Truth& operand) const {
    Truth truth(operand.begin() + 1, operand.end());
    truth.push_back(period_ == 0 ? holds_if_undecided(meaning) : at(operand, operand.size()));
    return truth;
  }

  // Iteration from the undecided value finds the least or the greatest fixed point. On a lasso, a
  // first sweep settles the start of the cycle, and the second all the rest.
  Truth of_future(Operator meaning, const Truth& first, const Truth& second) const {
    Truth truth(std::max(first.size(), second.size()));
    bool later = holds_if_undecided(meaning);
    for (const std::size_t start : {truth.size() - period_, std::size_t{0}}) {
      for (std::size_t i = truth.size(); i-- > start;) {
        truth[i] = later = unfold(meaning, at(first, i), at(second, i), later);
      }
    }
    return truth;
  }

  Truth of_past(Operator meaning, const Truth& first, const Truth& second) const {
    const bool is_a_step = meaning == Operator::yesterday || meaning == Operator::weak_yesterday;
    Truth truth(std::max(first.size(), second.size()) + period_);
    bool earlier = holds_if_undecided(meaning);
    for (std::size_t i = 0; i < truth.size(); ++i) {
      truth[i] = is_a_step ? earlier : unfold(meaning, at(first, i), at(second, i), earlier);
      earlier = is_a_step ? at(first, i) : static_cast<bool>(truth[i]);
    }
    // What already repeats is cut off, or the prefix would grow with every level.
    while (period_ != 0 && truth.size() > period_ &&
           truth.back() == truth[truth.size() - 1 - period_]) {
      truth.pop_back();
    }
    return truth;
  }

  const Lasso& word_;
  std::size_t period_;  // 0 for a finite trace
};

Evaluation::Truth truth_at_each_letter(const Tree& formula, const Lasso& word) {
  if (word.prefix.empty() && word.cycle.empty()) {
    throw Error("a word needs at least one letter, in its prefix or its cycle");
  }
  Evaluation evaluation(word);
  return detail::interpret(formula, evaluation);
}

}  // namespace

bool detail::holds_at(LetterOfWord letter, const Ltl& formula, const Lasso& word) {
  const Evaluation::Truth truth = truth_at_each_letter(formula.tree(), word);
  return letter == LetterOfWord::first ? truth.front() : truth.back();
}

bool Ltl::holds(const Lasso& word) const {
  return holds_at(detail::LetterOfWord::first, *this, word);
}

bool Ltl::holds(const Lasso& word, Dialect dialect) const {
  if (dialect != Dialect::ltlf2dfa) return holds(word);
  if (!word.cycle.empty()) throw Error("LTLf2DFA takes only finite traces, so give no cycle");
  if (!detail::has_tense(tree(), detail::Tense::past)) return holds(word);
  if (detail::has_tense(tree(), detail::Tense::future))
    throw Error("LTLf2DFA takes no formula with both past and future operators");
  return holds_at(detail::LetterOfWord::last, *this, word);
}

}  // namespace rapidtree
