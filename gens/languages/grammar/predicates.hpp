// A predicate is code, which we do not run. Its value is unknown unless the settings give one.
#pragma once

#include <string>
#include <string_view>

#include "gens/languages/grammar/rules.hpp"
#include "gens/languages/grammar/settings.hpp"

namespace rapidtree::detail::g4 {

/// The form in which the code of predicates is compared.
std::string without_spaces(std::string_view code);

/// Gives a value to each predicate with that code, and the other value to its negation by `!`.
/// Throws if the grammar has neither.
void fix_predicate(Grammar& grammar, const Setting& setting);

}  // namespace rapidtree::detail::g4
