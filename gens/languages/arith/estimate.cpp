// The operands of a step lie in a small box. Away from its poles and jumps each operator is so
// nearly linear there that its extremes are at the corners. So a step looks for a pole or a jump in
// the box, takes the furthest corner, and adds its own rounding.
#include "gens/languages/arith/estimate.hpp"

#include <algorithm>
#include <limits>

#include "gens/languages/arith/steps.hpp"

namespace rapidtree::detail {
namespace {

bool may_be_zero(const Estimate& number) { return std::abs(number.value) <= number.error; }
bool is_near_zero(const Estimate& number) { return number.error > 0 && may_be_zero(number); }

// Whether a whole number lies within the error of the quotient.
bool is_near_a_multiple(const Estimate& a, const Estimate& b) {
  const double error = a.error + b.error * (1 + std::abs(a.value / b.value));
  return error > 0 && std::abs(std::remainder(a.value, b.value)) <= 2 * error;
}

bool is_near_a_pole_or_jump(ArithOperator meaning, const Estimate& a, const Estimate& b) {
  using Operator = ArithOperator;
  constexpr double longest_straight_arc = 1e-3;
  if (divides(meaning))
    return is_near_zero(b) || (meaning != Operator::div && is_near_a_multiple(a, b));
  switch (meaning) {
    case Operator::pow:  // engines differ on 0^0
      return may_be_zero(a) && (may_be_zero(b) || (a.error > 0 && b.value < 0));
    case Operator::atan2:  // and on the sign of a zero
      return may_be_zero(a) && b.value <= b.error;
    case Operator::tan:
      return a.error > longest_straight_arc || std::abs(std::cos(a.value)) <= 2 * a.error;
    case Operator::sin:
    case Operator::cos:
      return a.error > longest_straight_arc;
    case Operator::negation:
    case Operator::conjunction:
    case Operator::disjunction:
      return is_near_zero(a) || is_near_zero(b);
    default:
      return gives_a_truth(meaning) && is_near_zero({a.value - b.value, a.error + b.error});
  }
}

bool never_rounds(ArithOperator meaning) {
  using Operator = ArithOperator;
  return meaning == Operator::neg || meaning == Operator::abs || meaning == Operator::floor ||
         meaning == Operator::ceil || (meaning >= Operator::min && meaning != Operator::variable);
}

// Whether every engine gets exactly this from exact operands. No function is trusted to.
bool is_exact(ArithOperator meaning, double a, double b, double result, int mantissa_bits) {
  using Operator = ArithOperator;
  const bool is_basic = meaning < Operator::neg || meaning == Operator::variable ||
                        (meaning >= Operator::add && meaning <= Operator::mul) || divides(meaning);
  const auto all_fit = [&](int whole_bits, int fraction_bits) {
    const auto fits = [&](double number) {
      const double scaled = std::ldexp(number, fraction_bits);
      return scaled == std::trunc(scaled) && std::abs(number) < std::ldexp(1, whole_bits);
    };
    return fits(a) && fits(b) && fits(result);
  };
  // A product has twice the fraction bits of its operands, and so has the proof of a quotient.
  const int fraction_bits = mantissa_bits / 6;
  return is_basic && (all_fit(mantissa_bits - 2 * fraction_bits - 1, fraction_bits) ||
                      (meaning != Operator::div && all_fit(mantissa_bits, 0)));
}

bool may_underflow(ArithOperator meaning, double a, double b) {
  using Operator = ArithOperator;
  const bool scales =
      meaning == Operator::mul || meaning == Operator::div || meaning == Operator::pow;
  return meaning == Operator::exp || (scales && a != 0 && b != 0);
}

// How far a corner moves the result; infinite if some have a value and some have none.
double spread_of(ArithOperator meaning, const Estimate& a, const Estimate& b, double result) {
  double spread = 0;
  for (const double first : {a.value - a.error, a.value + a.error}) {
    for (const double second : {b.value - b.error, b.value + b.error}) {
      const double corner = real_result(meaning, first, second);
      if (std::isfinite(corner) != std::isfinite(result)) return HUGE_VAL;
      if (std::isfinite(corner)) spread = std::max(spread, std::abs(corner - result));
      if (b.error == 0) break;
    }
    if (a.error == 0) break;
  }
  return spread;
}

// `Float` has the range and the precision of the engine.
template <class Float>
std::optional<Estimate> estimated_in(ArithOperator meaning, const Estimate& a, const Estimate& b,
                                     double rounding) {
  using Limits = std::numeric_limits<Float>;
  if (!a.is_known() || !b.is_known() || is_near_a_pole_or_jump(meaning, a, b))
    return Estimate::unknown();
  const double result = real_result(meaning, a.value, b.value);
  double error = spread_of(meaning, a, b, result);
  if (!std::isfinite(result)) {
    // A negative base has a power at a whole exponent, which no corner is.
    const bool may_be_whole = meaning == ArithOperator::pow && is_near_a_multiple(b, {1, 0});
    return error == 0 && !may_be_whole ? std::nullopt : std::optional(Estimate::unknown());
  }
  if (std::abs(result) > Limits::max()) return Estimate::unknown();
  const bool has_exact_operands = a.error == 0 && b.error == 0;
  if (!never_rounds(meaning) &&
      !(has_exact_operands && is_exact(meaning, a.value, b.value, result, Limits::digits)))
    error += rounding * std::abs(result);
  if (std::abs(result) < Limits::min() && (result != 0 || may_underflow(meaning, a.value, b.value)))
    error += Limits::min();
  return Estimate{result, error};
}

}  // namespace

std::optional<bool> truth_of(const Estimate& estimate) {
  return is_near_zero(estimate) ? std::nullopt : std::optional(estimate.value != 0);
}

// An engine that is much coarser than a double may also have only the range of a float.
std::optional<Estimate> estimated_result(ArithOperator meaning, const Estimate& a,
                                         const Estimate& b, double rounding_of_a_step) {
  constexpr double coarse = 1e-9;
  return rounding_of_a_step > coarse ? estimated_in<float>(meaning, a, b, rounding_of_a_step)
                                     : estimated_in<double>(meaning, a, b, rounding_of_a_step);
}

std::optional<Estimate> estimate(const Arith& expression, const Bindings& bindings,
                                 double rounding_of_a_step) {
  return evaluate_with<Estimate>(expression.tree(), bindings,
                                 [&](ArithOperator meaning, const Estimate& a, const Estimate& b) {
                                   return estimated_result(meaning, a, b, rounding_of_a_step);
                                 });
}

bool is_well_conditioned(const Arith& expression, const Bindings& bindings, Rounding rounding) {
  const std::optional<Estimate> result = estimate(expression, bindings, rounding.of_a_step);
  return !result || result->is_within(rounding.of_the_result);
}

}  // namespace rapidtree::detail
