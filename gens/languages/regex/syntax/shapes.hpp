// The shapes that a full regex is drawn from, as contexts that flow down from the root.
//
// Chains are flat (`abc`, `a|b|c`), an empty branch stands only where it can be bare, quantifiers
// nest at most three deep, and where a lookbehind needs a fixed length it holds only what has one.
#pragma once

#include "gens/languages/regex/syntax/constraint.hpp"
#include "gens/languages/regex/syntax/symbols.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {

bool shape_admits(Context context, const RegexSymbol& symbol, RegexShapes shapes,
                  RegexDialect dialect);
Context shape_of_operand(Context context, const RegexSymbol& symbol, std::size_t which,
                         RegexShapes shapes, RegexDialect dialect);

}  // namespace rapidtree::detail
