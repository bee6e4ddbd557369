#pragma once

#include <rapidtree/difference.hpp>

#include "gens/languages/ltl/subformulas.hpp"

namespace rapidtree::detail {

/// A word at whose first letter `goal` holds. Past the limits, nothing is found or proved.
Decision<Lasso> decide_by_tableau(const Subformulas& subformulas, Subformulas::Id goal,
                                  Words words);

}  // namespace rapidtree::detail
