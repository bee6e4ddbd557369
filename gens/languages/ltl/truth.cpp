// The truth of a formula on a lasso or a finite trace, from the leaves up.
//
// On a lasso the truth of any formula is itself a lasso with the same period. A past operator may
// need one more turn of the cycle to settle, so each subformula has a prefix of its own length.
#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/ltl.hpp>

#include "gens/languages/ltl/operators.hpp"

namespace rapidtree {
namespace {

using Operator = detail::LtlOperator;

// The truth here, from that of the operands here and of the formula itself one step later,
// or for a past operator one step earlier.
bool unfold(Operator meaning, bool first, bool second, bool later) {
  switch (meaning) {
    case Operator::truth:
      return true;
    case Operator::negation:
      return !first;
    case Operator::eventually:
    case Operator::once:
      return first || later;
    case Operator::always:
    case Operator::historically:
      return first && later;
    case Operator::conjunction:
      return first && second;
    case Operator::disjunction:
      return first || second;
    case Operator::implication:
      return !first || second;
    case Operator::equivalence:
      return first == second;
    case Operator::exclusion:
      return first != second;
    case Operator::until:
    case Operator::weak_until:
    case Operator::since:
      return second || (first && later);
    case Operator::release:
    case Operator::strong_release:
    case Operator::triggered:
      return second && (first || later);
    default:
      return false;
  }
}

// What an operator comes to if nothing ever decides it.
bool holds_if_undecided(Operator meaning) {
  return meaning == Operator::always || meaning == Operator::release ||
         meaning == Operator::weak_until || meaning == Operator::next ||
         meaning == Operator::historically || meaning == Operator::triggered ||
         meaning == Operator::weak_yesterday;
}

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

  Truth apply(Operator meaning, const Truth& first, const Truth& second) const {
    if (meaning == Operator::next || meaning == Operator::strong_next)
      return stepped(meaning, first);
    return meaning >= Operator::yesterday ? of_past(meaning, first, second)
                                          : of_future(meaning, first, second);
  }

  // As Spot expands them: F[1:3] f is X(f | X(f | X f)).
  Truth apply(const detail::BoundedOperator& bounded, const Truth& operand) const {
    const Operator step = bounded.is_strong ? Operator::strong_next : Operator::next;
    const bool is_any = bounded.letter == 'F';
    Truth truth = bounded.last ? operand
                               : of_future(is_any ? Operator::eventually : Operator::always,
                                           operand, operand);
    for (std::uint32_t i = bounded.first; i < bounded.last.value_or(0); ++i) {
      truth = of_future(is_any ? Operator::disjunction : Operator::conjunction, operand,
                        stepped(step, truth));
    }
    for (std::uint32_t i = 0; i < bounded.first; ++i) truth = stepped(step, truth);
    return truth;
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
  using Truth = Evaluation::Truth;
  if (word.prefix.empty() && word.cycle.empty()) {
    throw Error("a word needs at least one letter, in its prefix or its cycle");
  }
  const Evaluation evaluation(word);
  const Truth nowhere(word.prefix.size() + word.cycle.size());
  const auto meanings = detail::ltl_catalogue().meanings(formula.signature(), Operator::atom);
  return fold<Truth>(formula, [&](Node node, Operands<Truth> parts) {
    const Operator meaning = meanings[node.symbol_index()];
    const std::size_t arity = node.arity();
    if (meaning != Operator::atom) {
      return evaluation.apply(meaning, arity > 0 ? parts[0] : nowhere,
                              arity > 1 ? parts[1] : nowhere);
    }
    if (arity == 0) return evaluation.of_atom(detail::user_name(node.name()));
    const auto bounded = detail::BoundedOperator::named(node.name());
    if (!bounded || arity != 1) detail::refuse_symbol(node.symbol(), "ltl");
    return evaluation.apply(*bounded, parts[0]);
  });
}

}  // namespace

bool Ltl::holds(const Lasso& word) const { return truth_at_each_letter(tree(), word).front(); }

bool Ltl::holds(const Lasso& word, Dialect dialect) const {
  if (dialect != Dialect::ltlf2dfa) return holds(word);
  if (!word.cycle.empty()) throw Error("LTLf2DFA takes only finite traces, so give no cycle");
  if (!detail::has_tense(tree(), detail::Tense::past)) return holds(word);
  if (detail::has_tense(tree(), detail::Tense::future))
    throw Error("LTLf2DFA takes no formula that speaks of both past and future");
  return truth_at_each_letter(tree(), word).back();
}

}  // namespace rapidtree
