// The value of an arithmetic expression.
#include <algorithm>
#include <cmath>
#include <limits>

#include <rapidtree/error.hpp>
#include <rapidtree/rng.hpp>

#include "gens/base/quoting.hpp"
#include "gens/languages/arith/operators.hpp"

namespace rapidtree {
namespace {

using Operator = detail::ArithOperator;
__extension__ using Int128 = __int128;

// What is the same for reals and integers. A leaf or a bracket gives `a` itself.
template <class Number>
Number exact_result(Operator meaning, Number a, Number b) {
  switch (meaning) {
    case Operator::min:
      return b < a ? b : a;
    case Operator::max:
      return b > a ? b : a;
    case Operator::less:
      return a < b;
    case Operator::less_equal:
      return a <= b;
    case Operator::greater:
      return a > b;
    case Operator::greater_equal:
      return a >= b;
    case Operator::equal:
      return a == b;
    case Operator::unequal:
      return a != b;
    case Operator::negation:
      return a == 0;
    case Operator::conjunction:
      return a != 0 && b != 0;
    case Operator::disjunction:
      return a != 0 || b != 0;
    default:
      return a;
  }
}

double real_result(Operator meaning, double a, double b) {
  const auto floor_mod = [](double x, double y) {
    const double rest = std::fmod(x, y);
    return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
  };
  switch (meaning) {
    case Operator::neg:
      return -a;
    case Operator::abs:
      return std::abs(a);
    case Operator::sqrt:
      return std::sqrt(a);
    case Operator::exp:
      return std::exp(a);
    case Operator::log:
      return std::log(a);
    case Operator::sin:
      return std::sin(a);
    case Operator::cos:
      return std::cos(a);
    case Operator::add:
      return a + b;
    case Operator::sub:
      return a - b;
    case Operator::mul:
      return a * b;
    case Operator::div:
      return a / b;
    case Operator::mod:
      return std::fmod(a, b);
    case Operator::pow:
      return std::pow(a, b);
    case Operator::floor_div:
      return std::round((a - floor_mod(a, b)) / b);
    case Operator::floor_mod:
      return floor_mod(a, b);
    case Operator::euclid_div:
      return std::round((a - floor_mod(a, std::abs(b))) / b);
    case Operator::euclid_mod:
      return floor_mod(a, std::abs(b));
    case Operator::tan:
      return std::tan(a);
    case Operator::asin:
      return std::asin(a);
    case Operator::acos:
      return std::acos(a);
    case Operator::atan:
      return std::atan(a);
    case Operator::sinh:
      return std::sinh(a);
    case Operator::cosh:
      return std::cosh(a);
    case Operator::tanh:
      return std::tanh(a);
    case Operator::asinh:
      return std::asinh(a);
    case Operator::acosh:
      return std::acosh(a);
    case Operator::atanh:
      return std::atanh(a);
    case Operator::floor:
      return std::floor(a);
    case Operator::ceil:
      return std::ceil(a);
    case Operator::log2:
      return std::log2(a);
    case Operator::log10:
      return std::log10(a);
    case Operator::atan2:
      return std::atan2(a, b);
    default:
      return exact_result(meaning, a, b);
  }
}

bool fits(Int128 number) {
  return number >= std::numeric_limits<std::int64_t>::min() &&
         number <= std::numeric_limits<std::int64_t>::max();
}

std::optional<Int128> power(Int128 base, Int128 exponent) {
  if (exponent < 0) return std::nullopt;
  // Past 64 only the exponent's parity can matter: any base but 0, 1 and -1 has overflowed.
  if (exponent > 65) exponent = 64 + exponent % 2;
  Int128 result = 1;
  for (; exponent > 0 && fits(result); --exponent) result *= base;
  return result;
}

// Exact in 128 bits; the caller sees whether it fits in 64.
std::optional<Int128> integer_result(Operator meaning, Int128 a, Int128 b) {
  switch (meaning) {
    case Operator::integer:
    case Operator::variable:
      return a;
    case Operator::neg:
      return -a;
    case Operator::abs:
      return a < 0 ? -a : a;
    case Operator::add:
      return a + b;
    case Operator::sub:
      return a - b;
    case Operator::mul:
      return a * b;
    case Operator::pow:
      return power(a, b);
    default:
      break;
  }
  if (meaning >= Operator::min) return exact_result(meaning, a, b);
  if (meaning < Operator::div || meaning > Operator::euclid_mod || b == 0 || !fits(a / b))
    return std::nullopt;
  Int128 rest = a % b;
  const bool floors = meaning == Operator::floor_div || meaning == Operator::floor_mod;
  const bool euclidean = meaning == Operator::euclid_div || meaning == Operator::euclid_mod;
  if (floors && rest != 0 && (rest < 0) != (b < 0)) rest += b;
  if (euclidean && rest < 0) rest += b < 0 ? -b : b;
  const bool wants_rest =
      meaning == Operator::mod || meaning == Operator::floor_mod || meaning == Operator::euclid_mod;
  return wants_rest ? rest : (a - rest) / b;
}

std::optional<std::int64_t> result_in_64_bits(Operator meaning, std::int64_t a, std::int64_t b) {
  const std::optional<Int128> result = integer_result(meaning, a, b);
  if (!result || !fits(*result)) return std::nullopt;
  return static_cast<std::int64_t>(*result);
}

template <class Number>
Number leaf_value(Node node, Operator meaning, const std::map<std::string, Number>& bindings) {
  const Value value = node.value();
  if (const auto* integer = std::get_if<std::int64_t>(&value)) return static_cast<Number>(*integer);
  if (const auto* real = std::get_if<double>(&value)) {
    return std::is_integral_v<Number> ? 0 : static_cast<Number>(*real);  // no integer has it
  }
  if (meaning != Operator::variable) detail::refuse_symbol(node.symbol(), "arith");
  const std::string name = detail::user_name(node.name());
  const auto found = bindings.find(name);
  if (found == bindings.end())
    throw Error("the variable " + detail::quote(name) + " has no binding");
  return found->second;
}

// `apply` gets a leaf's own value as its first operand.
template <class Number, class Apply>
std::optional<Number> evaluate_with(const Tree& tree, const std::map<std::string, Number>& bindings,
                                    Apply apply) {
  using Result = std::optional<Number>;
  const auto meanings = detail::arith_catalogue().meanings(tree.signature(), Operator::variable);
  return fold<Result>(tree, [&](Node node, Operands<Result> parts) -> Result {
    const Operator meaning = meanings[node.symbol_index()];
    if (node.arity() == 0) return apply(meaning, leaf_value(node, meaning, bindings), Number{});
    if (meaning == Operator::variable) detail::refuse_symbol(node.symbol(), "arith");
    if (meaning == Operator::conditional || meaning == Operator::if_else) {
      const bool is_test_first = meaning == Operator::conditional;
      const Result& test = parts[is_test_first ? 0 : 1];
      return !test ? test : *test != 0 ? parts[is_test_first ? 1 : 0] : parts[2];
    }
    if (meaning == Operator::conjunction && parts[0] == Number{0}) return Number{0};
    if (meaning == Operator::disjunction && parts[0].value_or(0) != 0) return Number{1};
    const Result second = node.arity() == 2 ? parts[1] : Result(0);
    return parts[0] && second ? apply(meaning, *parts[0], *second) : std::nullopt;
  });
}

}  // namespace

std::optional<double> Arith::evaluate(const Bindings& bindings) const {
  return evaluate_with(tree(), bindings, [](Operator meaning, double a, double b) {
    const double result = real_result(meaning, a, b);
    return std::isfinite(result) ? std::optional(result) : std::nullopt;
  });
}

bool detail::may_have_an_ieee_value(const Arith& expression, const Bindings& bindings) {
  bool is_up_to_the_engine = false;
  const auto apply = [&](Operator meaning, double a, double b) {
    // Engines differ on min and max of a NaN, and on the sign of a zero, and so of an infinity.
    const bool is_finite = std::isfinite(a) && std::isfinite(b);
    const bool may_absorb =
        meaning >= Operator::pow || meaning == Operator::exp || meaning == Operator::sqrt;
    is_up_to_the_engine = is_up_to_the_engine || (!is_finite && may_absorb);
    return std::optional(real_result(meaning, a, b));
  };
  const double value = evaluate_with(expression.tree(), bindings, apply).value();
  return is_up_to_the_engine || std::isfinite(value);
}

bool detail::may_have_a_value_in_python(const Arith& expression, const Bindings& bindings) {
  bool may_go_on = false;
  evaluate_with(expression.tree(), bindings, [&](Operator meaning, double a, double b) {
    const double result = real_result(meaning, a, b);
    const bool is_complex = meaning == Operator::pow && std::isnan(result);
    // These four overflow to an infinity with no exception.
    const bool overflows =
        meaning >= Operator::add && meaning <= Operator::div && b != 0 && std::isinf(result);
    may_go_on = may_go_on || is_complex || overflows;
    return std::isfinite(result) ? std::optional(result) : std::nullopt;
  });
  return may_go_on;
}

bool detail::may_have_a_value_in_python(const Arith& expression, const IntegerBindings& bindings) {
  bool may_go_on = false;
  evaluate_with(expression.tree(), bindings, [&](Operator meaning, std::int64_t a, std::int64_t b) {
    const std::optional<std::int64_t> result = result_in_64_bits(meaning, a, b);
    const bool divides_by_zero =
        meaning == Operator::pow ? a == 0 : b == 0 && meaning >= Operator::div;
    may_go_on = may_go_on || (!result && !divides_by_zero);
    return result;
  });
  return may_go_on;
}

// Each inexact step is moved up or down, as another engine might round it.
bool detail::is_well_conditioned(const Arith& expression, const Bindings& bindings,
                                 Rounding rounding) {
  const double nudge = rounding.of_a_step;
  // An engine that is coarser than a double may also have only the range of a float.
  const bool is_coarse = nudge > Rounding().of_a_step;
  const double largest = is_coarse ? std::numeric_limits<float>::max() : HUGE_VAL;
  const double smallest = is_coarse ? std::numeric_limits<float>::min() : 0;
  constexpr int trials = 24;
  const std::optional<double> exact = expression.evaluate(bindings);
  Rng rng(0);
  for (int trial = 0; trial < trials; ++trial) {
    const auto nudged =
        evaluate_with(expression.tree(), bindings, [&](Operator meaning, double a, double b) {
          double result = real_result(meaning, a, b);
          const bool is_a_function =
              meaning == Operator::pow || (meaning >= Operator::sqrt && meaning <= Operator::cos) ||
              (meaning >= Operator::tan && meaning <= Operator::atanh) ||
              meaning == Operator::log2 || meaning == Operator::log10 || meaning == Operator::atan2;
          const bool is_whole =
              result == std::trunc(result) && std::abs(result) < (is_coarse ? 0x1p24 : 0x1p53);
          const bool is_up = rng() % 2 == 0;
          if (result == 0) result = is_up ? 0.0 : -0.0;  // engines differ on the sign of a zero
          if (is_a_function || !is_whole) result *= is_up ? 1 + nudge : 1 - nudge;
          const bool is_in_range =
              std::abs(result) < largest && (result == 0 || std::abs(result) >= smallest);
          return is_in_range ? std::optional(result) : std::nullopt;
        });
    if (nudged.has_value() != exact.has_value()) return false;
    if (exact &&
        std::abs(*nudged - *exact) > rounding.of_the_result * std::max(1.0, std::abs(*exact)))
      return false;
  }
  return true;
}

std::optional<std::int64_t> Arith::evaluate_integer(const IntegerBindings& bindings) const {
  return evaluate_with(tree(), bindings, result_in_64_bits);
}

}  // namespace rapidtree
