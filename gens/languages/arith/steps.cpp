#include "gens/languages/arith/steps.hpp"

#include <cmath>
#include <limits>

namespace rapidtree::detail {
namespace {

using Operator = ArithOperator;
using Int64 = std::int64_t;

constexpr Int64 least_int64 = std::numeric_limits<Int64>::min();
constexpr Int64 greatest_int64 = std::numeric_limits<Int64>::max();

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

std::optional<Int64> checked_sum(Int64 a, Int64 b) {
  if (b < 0 ? a < least_int64 - b : a > greatest_int64 - b) return std::nullopt;
  return a + b;
}

std::optional<Int64> checked_difference(Int64 a, Int64 b) {
  if (b < 0 ? a > greatest_int64 + b : a < least_int64 + b) return std::nullopt;
  return a - b;
}

std::optional<Int64> checked_product(Int64 a, Int64 b) {
  if (a == 0) return 0;
  if (a == -1) return checked_difference(0, b);
  const auto wrapped =
      static_cast<Int64>(static_cast<std::uint64_t>(a) * static_cast<std::uint64_t>(b));
  return wrapped / a == b ? std::optional(wrapped) : std::nullopt;
}

std::optional<Int64> checked_power(Int64 base, Int64 exponent) {
  if (exponent < 0) return std::nullopt;
  // Past 64 only the exponent's parity can matter: any base but 0, 1 and -1 has overflowed.
  if (exponent > 65) exponent = 64 + exponent % 2;
  std::optional<Int64> result = 1;
  for (; exponent > 0 && result; --exponent) result = checked_product(*result, base);
  return result;
}

std::optional<Int64> checked_division(Operator meaning, Int64 a, Int64 b) {
  if (b == 0 || (a == least_int64 && b == -1)) return std::nullopt;
  Int64 quotient = a / b;
  Int64 rest = a % b;
  const bool floors = meaning == Operator::floor_div || meaning == Operator::floor_mod;
  const bool is_euclidean = meaning == Operator::euclid_div || meaning == Operator::euclid_mod;
  if (rest != 0 && (rest < 0) != (b < 0) && (floors || (is_euclidean && rest < 0))) {
    --quotient;
    rest += b;
  } else if (is_euclidean && rest < 0) {
    ++quotient;
    rest -= b;
  }
  return gives_a_remainder(meaning) ? rest : quotient;
}

}  // namespace

double real_result(Operator meaning, double a, double b) {
  const auto floor_mod = [](double x, double y) {
    const double rest = std::fmod(x, y);
    return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
  };
  if (is_a_fraction(meaning)) return a / denominator_of(meaning);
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

std::optional<Int64> integer_result(Operator meaning, Int64 a, Int64 b) {
  switch (meaning) {
    case Operator::integer:
      return a;
    case Operator::neg:
      return checked_difference(0, a);
    case Operator::abs:
      return a < 0 ? checked_difference(0, a) : a;
    case Operator::add:
      return checked_sum(a, b);
    case Operator::sub:
      return checked_difference(a, b);
    case Operator::mul:
      return checked_product(a, b);
    case Operator::pow:
      return checked_power(a, b);
    default:
      if (divides(meaning)) return checked_division(meaning, a, b);
      return meaning >= Operator::min ? std::optional(exact_result(meaning, a, b)) : std::nullopt;
  }
}

}  // namespace rapidtree::detail
