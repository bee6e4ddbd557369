// The sets that have names: `\w`, `[:alpha:]` and `\p{Greek}`, by each dialect's rules.
#pragma once

#include <optional>
#include <string_view>

#include "gens/languages/regex/char_set.hpp"
#include "gens/languages/regex/dialect_rules.hpp"
#include "gens/languages/regex/syntax/flags.hpp"

namespace rapidtree::detail {

/// For any of d, w, s, and PCRE2's h and v.
CharSet shorthand_set(char letter, RegexDialect dialect, const RegexFlags& flags);

/// Each gives nothing for a name that the dialect lacks.
std::optional<CharSet> posix_class(std::string_view name, RegexDialect dialect,
                                   const RegexFlags& flags);
std::optional<CharSet> property_set(std::string_view name, RegexDialect dialect);

}  // namespace rapidtree::detail
