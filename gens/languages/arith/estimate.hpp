// Running error analysis (Wilkinson): each value carries a bound on how far the exact value, or
// that of another sound engine, may be from it.
#pragma once

#include <cmath>
#include <optional>

#include "gens/languages/arith/operators.hpp"

namespace rapidtree::detail {

struct Estimate {
  /// Rounding may decide whether there is a value, or on which side of a jump it is.
  static Estimate unknown() { return {0, HUGE_VAL}; }
  bool is_known() const { return error != HUGE_VAL; }
  /// The error is relative, and absolute for values below 1.
  bool is_within(double tolerance) const {
    return error <= tolerance * std::fmax(1, std::abs(value));
  }

  double value = 0;
  double error = 0;
};

std::optional<bool> truth_of(const Estimate& estimate);

/// Relative errors. By default they are those of a sound engine that computes in doubles.
struct Rounding {
  double of_a_step = 1e-15;
  double of_the_result = 1e-11;
};

/// One step, as `real_result`. Nothing where it surely has no value.
std::optional<Estimate> estimated_result(ArithOperator meaning, const Estimate& a,
                                         const Estimate& b, double rounding_of_a_step);
/// The same for a whole expression, as `Arith::evaluate`.
std::optional<Estimate> estimate(const Arith& expression, const Bindings& bindings,
                                 double rounding_of_a_step);

/// Whether such errors in its steps move the result of `evaluate` by no more than that.
bool is_well_conditioned(const Arith& expression, const Bindings& bindings, Rounding rounding = {});

}  // namespace rapidtree::detail
