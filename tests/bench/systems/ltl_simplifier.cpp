// Pushes negations inwards and merges temporal operators. It is checked on 32 fixed lassos.
#include <rapidtree/ltl.hpp>
#include <rapidtree/rng.hpp>

#include "tests/bench/systems/system.hpp"

// NOLINTBEGIN(misc-no-recursion): the system under test is ordinary recursive code.
namespace bench {
namespace {

enum Symbol {
  p0,
  p1,
  p2,
  negation,
  next,
  eventually,
  always,
  both,
  either,
  implies,
  iff,
  exclusive,
  until,
  release,
  weak_until,
  strong_release
};

enum : Fault {
  negated_always,
  negated_until,
  negated_weak_until,
  negated_iff,
  merged_always,
  merged_eventually,
  lifted_next,
  absorbed_fgf,
  nested_until,
  shared_goal,
  shallow_idempotence,
  short_polarity_stack,
};

Term merge(int symbol, const Term& x, const Term& y, Fault fault) {
  const auto are = [&](int kind) { return x->symbol == kind && y && y->symbol == kind; };
  const Term& left = x->operands[0];
  if (symbol == both || symbol == either) {
    if (fault == shallow_idempotence ? shallowly_equal(x, y) : equal(x, y)) return x;
    if (are(always) && (symbol == both || fault == merged_always))
      return make(always, make(symbol, left, y->operands[0]));
    if (are(eventually) && (symbol == either || fault == merged_eventually))
      return make(eventually, make(symbol, left, y->operands[0]));
    if (are(until) && equal(x->operands[1], y->operands[1]) &&
        (symbol == both || fault == shared_goal)) {
      return make(until, make(symbol, left, y->operands[0]), x->operands[1]);
    }
  }
  if (symbol == until && are(next))
    return make(next, fault == lifted_next ? make(until, x, y->operands[0])
                                           : make(until, left, y->operands[0]));
  if (symbol == until && y->symbol == until && (fault == nested_until || equal(x, y->operands[0])))
    return y;
  if (symbol == eventually && x->symbol == always && left->symbol == eventually) {
    return fault == absorbed_fgf ? make(eventually, make(always, left->operands[0])) : x;
  }
  return make(symbol, x, y);
}

int dual(int symbol, Fault fault) {
  if ((symbol == always && fault == negated_always) || (symbol == until && fault == negated_until))
    return symbol;
  if (symbol == weak_until && fault == negated_weak_until) return release;
  constexpr std::array<int, 16> duals{
      p0,   p1,      p2,        negation, next,    always, eventually,     either,
      both, implies, exclusive, iff,      release, until,  strong_release, weak_until};
  return duals.at(static_cast<std::size_t>(symbol));
}

Term simplify(const Term& term, bool negated, int depth, Fault fault) {
  if (!term) return term;
  if (fault == short_polarity_stack && depth > 12) negated = false;
  const auto below = [&](std::size_t which, bool flag) {
    return simplify(term->operands[which], flag, depth + 1, fault);
  };
  if (term->symbol <= p2) return negated ? make(negation, term) : term;
  if (term->symbol == negation) return below(0, !negated);
  if (term->symbol == implies)
    return merge(negated ? both : either, below(0, !negated), below(1, negated), fault);
  const int symbol = negated ? dual(term->symbol, fault) : term->symbol;
  if (symbol == iff || symbol == exclusive)
    return make(symbol, below(0, negated && term->symbol == iff && fault == negated_iff),
                below(1, false));
  return merge(symbol, below(0, negated), below(1, negated), fault);
}

// A word holds eight lassos, one in each byte: three letters, then a cycle of five.
using Truth = std::uint64_t;
using Atoms = std::array<Truth, 3>;

Truth later(Truth truth) {
  return (truth >> 1 & 0x7f7f7f7f7f7f7f7f) | (truth & 0x0808080808080808) << 4;
}

Truth waiting(Truth hold, Truth goal) {
  Truth truth = goal;
  for (int i = 0; i < 7; ++i) truth |= hold & later(truth);
  return truth;
}

Truth truth_of(const Term& term, const Atoms& atoms) {
  if (term->symbol <= p2) return atoms.at(static_cast<std::size_t>(term->symbol));
  const Truth x = truth_of(term->operands[0], atoms);
  const Truth y = term->operands[1] ? truth_of(term->operands[1], atoms) : 0;
  switch (term->symbol) {
    case negation:
      return ~x;
    case next:
      return later(x);
    case eventually:
      return waiting(~Truth{0}, x);
    case always:
      return ~waiting(~Truth{0}, ~x);
    case both:
      return x & y;
    case either:
      return x | y;
    case implies:
      return ~x | y;
    case iff:
      return ~(x ^ y);
    case exclusive:
      return x ^ y;
    case until:
      return waiting(x, y);
    case release:
      return ~waiting(~x, ~y);
    case weak_until:
      return ~waiting(~y, ~x & ~y);
    default:
      return waiting(y, x & y);
  }
}

bool is_right(const Term& formula, Fault fault) {
  const Term simplified = simplify(formula, false, 1, fault);
  rapidtree::Rng rng(1);
  for (int group = 0; group < 4; ++group) {
    Atoms atoms{};
    for (Truth& atom : atoms) {  // in some lassos an atom nearly always holds, or nearly never
      const std::array<Truth, 3> bits{rng(), rng(), rng()};
      const std::uint64_t kind = rng() % 3;
      atom = kind == 0   ? bits[0]
             : kind == 1 ? bits[0] & bits[1] & bits[2]
                         : bits[0] | bits[1] | bits[2];
    }
    if (truth_of(simplified, atoms) != truth_of(formula, atoms)) return false;
  }
  return true;
}

}  // namespace

System ltl_simplifier() {
  return {"LTL",
          rapidtree::LtlOptions().language().signature(),
          {"!G a to G !a", "!(a U b) to !a U !b", "!(a W b) to !a R !b", "!(a <-> b) negates twice",
           "G a \\| G b to G(a \\| b)", "F a & F b to F(a & b)", "X a U X b to X(X a U b)",
           "F G F a to F G a", "a U (b U c) to b U c", "(a U c) \\| (b U c) to (a \\| b) U c",
           "a & b to a on shallow equality", "polarity lost below depth 12"},
          is_right};
}

}  // namespace bench
// NOLINTEND(misc-no-recursion)
