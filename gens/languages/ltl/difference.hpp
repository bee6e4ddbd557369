#pragma once

#include <rapidtree/difference.hpp>

#include "gens/languages/ltl/truth.hpp"

namespace rapidtree::detail {

/// As the public ones, for formulas that are evaluated at that letter.
Decision<Lasso> decide_difference_at(LetterOfWord letter, const Ltl& a, const Ltl& b, Words words);
Decision<Lasso> decide_satisfiability_at(LetterOfWord letter, const Ltl& formula, Words words);

}  // namespace rapidtree::detail
