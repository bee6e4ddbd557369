// The value of an arithmetic expression.
#include <cmath>

#include "gens/languages/arith/steps.hpp"

namespace rapidtree {
namespace {

using Operator = detail::ArithOperator;

}  // namespace

std::optional<double> Arith::evaluate(const Bindings& bindings) const {
  return detail::evaluate_with<double>(tree(), bindings, [](Operator meaning, double a, double b) {
    const double result = detail::real_result(meaning, a, b);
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
  const double value = evaluate_with<double>(expression.tree(), bindings, apply).value();
  return is_up_to_the_engine || std::isfinite(value);
}

bool detail::may_have_a_value_in_python(const Arith& expression, const Bindings& bindings) {
  bool may_go_on = false;
  evaluate_with<double>(expression.tree(), bindings, [&](Operator meaning, double a, double b) {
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
  evaluate_with<std::int64_t>(
      expression.tree(), bindings, [&](Operator meaning, std::int64_t a, std::int64_t b) {
        const std::optional<std::int64_t> result = integer_result(meaning, a, b);
        const bool divides_by_zero =
            meaning == Operator::pow ? a == 0 : b == 0 && meaning >= Operator::div;
        may_go_on = may_go_on || (!result && !divides_by_zero);
        return result;
      });
  return may_go_on;
}

std::optional<std::int64_t> Arith::evaluate_integer(const IntegerBindings& bindings) const {
  return detail::evaluate_with<std::int64_t>(tree(), bindings, detail::integer_result);
}

}  // namespace rapidtree
