// Unicode properties, from the table that make_table.py writes.
#pragma once

#include <optional>
#include <string_view>

#include "gens/languages/regex/char_set.hpp"

namespace rapidtree::detail {

/// By any name that ANTLR takes for a general category, a script, a block, a kind of grapheme break
/// or a binary property: `Lu`, `Script=Greek`, `InBasic_Latin`. Nothing for another name.
std::optional<CharSet> members_of_property(std::string_view name);

}  // namespace rapidtree::detail
