// Folds a typed language of integers and booleans, where division by 0 gives 0. It is checked in
// eight fixed environments.
#include "tests/bench/systems/system.hpp"

// NOLINTBEGIN(misc-no-recursion): the system under test is ordinary recursive code.
namespace bench {
namespace {

enum Symbol { x, y, number, p, neg, add, sub, mul, div, choose, negation, both, less, same };

enum : Fault {
  zero_minus,
  self_division,
  floored_division,
  narrow_constants,
  negated_less,
  negated_sides,
  negated_test,
  gathered_constants,
  cancelled_factor,
  nested_division,
  shallow_branches,
  nested_test,
};

std::int64_t apply(int symbol, std::int64_t a, std::int64_t b, std::int64_t c) {
  switch (symbol) {
    case neg:
      return -a;
    case add:
      return a + b;
    case sub:
      return a - b;
    case mul:
      return a * b % 1'000'000'007;
    case div:
      return b == 0 ? 0 : a / b;
    case choose:
      return a != 0 ? b : c;
    case negation:
      return 1 - a;
    case both:
      return a * b;
    case less:
      return a < b ? 1 : 0;
    default:
      return a == b ? 1 : 0;
  }
}

std::int64_t evaluate(const Term& term, const std::array<std::int64_t, 4>& leaves) {
  if (!term) return 0;
  if (term->symbol <= p)
    return term->symbol == number ? term->value : leaves.at(static_cast<std::size_t>(term->symbol));
  return apply(term->symbol, evaluate(term->operands[0], leaves),
               evaluate(term->operands[1], leaves), evaluate(term->operands[2], leaves));
}

bool is_constant(const Term& term) { return !term || term->symbol == number; }
bool is(const Term& term, std::int64_t value) {
  return term->symbol == number && term->value == value;
}

Term fold_arithmetic(int symbol, const Term& a, const Term& b, Fault fault) {
  const Term& inner = a->operands[0];
  const bool two_constants =
      b && is_constant(b) && a->operands[1] && !a->operands[2] && is_constant(a->operands[1]);
  const std::int64_t first = two_constants ? a->operands[1]->value : 0;
  if (symbol == sub && is(a, 0)) return fault == zero_minus ? b : make(neg, b);
  if (symbol == div && fault == self_division && equal(a, b)) return make_leaf(number, 1);
  if (two_constants && symbol == sub && a->symbol == add) {
    return make(
        add, inner,
        make_leaf(number, fault == gathered_constants ? first + b->value : first - b->value));
  }
  if (two_constants && symbol == div && a->symbol == mul && fault == cancelled_factor &&
      first == b->value)
    return inner;
  if (two_constants && symbol == div && a->symbol == div && std::abs(first) < 1000) {
    return make(div, inner,
                make_leaf(number, fault == nested_division ? first + b->value : first * b->value));
  }
  return make(symbol, a, b);
}

Term fold(const Term& term, Fault fault) {
  if (!term || term->symbol <= p) return term;
  const int symbol = term->symbol;
  const Term a = fold(term->operands[0], fault);
  Term b = fold(term->operands[1], fault);
  const Term c = fold(term->operands[2], fault);
  if (is_constant(a) && is_constant(b) && is_constant(c)) {
    std::int64_t value = apply(symbol, a->value, b ? b->value : 0, c ? c->value : 0);
    if (fault == floored_division && symbol == div && b->value != 0 && a->value % b->value != 0 &&
        (a->value < 0) != (b->value < 0))
      --value;
    return make_leaf(number, fault == narrow_constants ? (value % 256 + 384) % 256 - 128 : value);
  }
  if (symbol == negation && a->symbol == less) {
    return make(
        less, a->operands[1],
        fault == negated_less ? a->operands[0] : make(add, a->operands[0], make_leaf(number, 1)));
  }
  if (symbol == less && a->symbol == neg && b->symbol == neg) {
    return fault == negated_sides ? make(less, a->operands[0], b->operands[0])
                                  : make(less, b->operands[0], a->operands[0]);
  }
  if (symbol != choose) return fold_arithmetic(symbol, a, b, fault);
  if (fault == shallow_branches ? shallowly_equal(b, c) : equal(b, c)) return b;
  if (a->symbol == negation)
    return fault == negated_test ? make(choose, a->operands[0], b, c)
                                 : make(choose, a->operands[0], c, b);
  return make(choose, a,
              b->symbol == choose && equal(a, b->operands[0])
                  ? b->operands[fault == nested_test ? 2 : 1]
                  : b,
              c);
}

bool is_right(const Term& term, Fault fault) {
  const Term folded = fold(term, fault);
  for (const auto& leaves : std::array<std::array<std::int64_t, 4>, 8>{{{0, 0, 0, 0},
                                                                        {1, 1, 0, 1},
                                                                        {2, -3, 0, 0},
                                                                        {-7, 5, 0, 1},
                                                                        {40, 9, 0, 0},
                                                                        {0, 4, 0, 1},
                                                                        {-1, 0, 0, 0},
                                                                        {13, -100, 0, 1}}}) {
    if (evaluate(folded, leaves) != evaluate(term, leaves)) return false;
  }
  return true;
}

}  // namespace

System constant_folder() {
  using rapidtree::Symbol;
  const auto binary = [](const char* name, const char* sort) {
    return Symbol(name, sort, {"int", "int"});
  };
  return {"folder",
          {{Symbol("x", "int", {}), Symbol("y", "int", {}),
            Symbol("n", "int", {}).values(rapidtree::Integers{0, 9}), Symbol("p", "bool", {}),
            Symbol("neg", "int", {"int"}), binary("add", "int"), binary("sub", "int"),
            binary("mul", "int"), binary("div", "int"), Symbol("if", "int", {"bool", "int", "int"}),
            Symbol("not", "bool", {"bool"}), Symbol("and", "bool", {"bool", "bool"}),
            binary("less", "bool"), binary("same", "bool")},
           "int"},
          {"0 - e to e", "e / e to 1", "constants divide by flooring", "constants wrap at 8 bits",
           "!(a < b) to b < a", "-a < -b to a < b", "if !c keeps its branches",
           "(e + m) - n to e + (m + n)", "(e \\* n) / n to e", "(e / m) / n to e / (m + n)",
           "if merges shallowly equal branches", "a repeated test takes the wrong branch"},
          is_right};
}

}  // namespace bench
// NOLINTEND(misc-no-recursion)
