// The value of an arithmetic expression.
#include <cmath>
#include <limits>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/languages/arith/operators.hpp"

namespace rapidtree {
namespace {

using Operator = detail::ArithOperator;
__extension__ using Int128 = __int128;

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
    default:
      return a;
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
  if (meaning < Operator::div || b == 0 || !fits(a / b)) return std::nullopt;
  Int128 rest = a % b;
  const bool floors = meaning == Operator::floor_div || meaning == Operator::floor_mod;
  const bool euclidean = meaning == Operator::euclid_div || meaning == Operator::euclid_mod;
  if (floors && rest != 0 && (rest < 0) != (b < 0)) rest += b;
  if (euclidean && rest < 0) rest += b < 0 ? -b : b;
  const bool wants_rest =
      meaning == Operator::mod || meaning == Operator::floor_mod || meaning == Operator::euclid_mod;
  return wants_rest ? rest : (a - rest) / b;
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

std::optional<std::int64_t> Arith::evaluate_integer(const IntegerBindings& bindings) const {
  return evaluate_with(tree(), bindings, [](Operator meaning, std::int64_t a, std::int64_t b) {
    const std::optional<Int128> result = integer_result(meaning, a, b);
    return result && fits(*result) ? std::optional(static_cast<std::int64_t>(*result))
                                   : std::nullopt;
  });
}

}  // namespace rapidtree
