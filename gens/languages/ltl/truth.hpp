// What each operator means, for evaluating a formula and for deciding it alike.
#pragma once

#include <rapidtree/ltl.hpp>

#include "gens/languages/ltl/operators.hpp"

namespace rapidtree::detail {

/// The truth here, from that of the operands here and of the formula itself one step later,
/// or for a past operator one step earlier.
inline bool unfold(LtlOperator meaning, bool first, bool second, bool later) {
  switch (meaning) {
    case LtlOperator::truth:
      return true;
    case LtlOperator::negation:
      return !first;
    case LtlOperator::eventually:
    case LtlOperator::once:
      return first || later;
    case LtlOperator::always:
    case LtlOperator::historically:
      return first && later;
    case LtlOperator::conjunction:
      return first && second;
    case LtlOperator::disjunction:
      return first || second;
    case LtlOperator::implication:
      return !first || second;
    case LtlOperator::equivalence:
      return first == second;
    case LtlOperator::exclusion:
      return first != second;
    case LtlOperator::until:
    case LtlOperator::weak_until:
    case LtlOperator::since:
      return second || (first && later);
    case LtlOperator::release:
    case LtlOperator::strong_release:
    case LtlOperator::triggered:
      return second && (first || later);
    default:
      return false;
  }
}

/// What an operator comes to if nothing ever decides it.
inline bool holds_if_undecided(LtlOperator meaning) {
  return meaning == LtlOperator::always || meaning == LtlOperator::release ||
         meaning == LtlOperator::weak_until || meaning == LtlOperator::next ||
         meaning == LtlOperator::historically || meaning == LtlOperator::triggered ||
         meaning == LtlOperator::weak_yesterday;
}

/// As Spot expands them: F[1:3] f is X(f | X(f | X f)).
template <class Algebra, class Value>
Value expand(const BoundedOperator& bounded, const Value& operand, Algebra& algebra) {
  const LtlOperator step = bounded.is_strong ? LtlOperator::strong_next : LtlOperator::next;
  const bool is_any = bounded.letter == 'F';
  const LtlOperator unbounded = is_any ? LtlOperator::eventually : LtlOperator::always;
  const LtlOperator joining = is_any ? LtlOperator::disjunction : LtlOperator::conjunction;
  const Value absent = algebra.absent();
  Value value = bounded.last ? operand : algebra.apply(unbounded, operand, absent);
  for (std::uint32_t i = bounded.first; i < bounded.last.value_or(0); ++i)
    value = algebra.apply(joining, operand, algebra.apply(step, value, absent));
  for (std::uint32_t i = 0; i < bounded.first; ++i) value = algebra.apply(step, value, absent);
  return value;
}

/// Folds a formula by the algebra's `of_atom(name)` and `apply(meaning, first, second)`. Its
/// `absent()` stands for an operand that an operator lacks.
template <class Algebra>
auto interpret(const Tree& formula, Algebra& algebra) {
  using Value = decltype(algebra.absent());
  const Value absent = algebra.absent();
  const auto meanings = ltl_catalogue().meanings(formula.signature(), LtlOperator::atom);
  return fold<Value>(formula, [&](Node node, Operands<Value> parts) {
    const LtlOperator meaning = meanings[node.symbol_index()];
    const std::size_t arity = node.arity();
    if (meaning != LtlOperator::atom)
      return algebra.apply(meaning, arity > 0 ? parts[0] : absent, arity > 1 ? parts[1] : absent);
    if (arity == 0) return algebra.of_atom(user_name(node.name()));
    const auto bounded = BoundedOperator::named(node.name());
    if (!bounded || arity != 1) refuse_symbol(node.symbol(), "ltl");
    return expand(*bounded, parts[0], algebra);
  });
}

/// Where a formula is evaluated. Only a finite trace has a last letter.
enum class LetterOfWord { first, last };

bool holds_at(LetterOfWord letter, const Ltl& formula, const Lasso& word);

}  // namespace rapidtree::detail
