#pragma once

#include <rapidtree/difference.hpp>

namespace rapidtree::detail {

struct ArithComparison {
  std::optional<Bindings> witness;
  /// If not, they were never both defined and well conditioned, so nothing was compared.
  bool have_met = false;
};

/// As `decide_difference`. The `constants`, such as pi, are no part of the witness.
ArithComparison compare_at_points(const Arith& a, const Arith& b, double tolerance,
                                  const Bindings& constants = {});

}  // namespace rapidtree::detail
