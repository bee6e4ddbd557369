// Unicode properties, from the table that make_table.py writes.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "gens/languages/regex/char_set.hpp"

namespace rapidtree::detail {

enum class PropertyKind {
  category,
  script,
  script_extension,  // only the letters that have extensions
  block,
  grapheme_break,
  binary,
  of_antlr,
  internal,
  mapping,
};

struct Property {
  /// The short one first, and then the long one.
  std::vector<std::string_view> names;
  CharSet members;
};

/// The first of that kind with a name for which `is_wanted` holds. Null if there is none.
const Property* find_property(PropertyKind kind,
                              const std::function<bool(std::string_view)>& is_wanted);
const Property* find_property(PropertyKind kind, std::string_view name);

/// By any name that ANTLR takes for a general category, a script, a block, a kind of grapheme break
/// or a binary property: `Lu`, `Script=Greek`, `InBasic_Latin`. Nothing for another name.
std::optional<CharSet> members_of_property(std::string_view name);

/// Whether Unicode 14 has this code point, and later versions give it the same properties.
bool is_stable(char32_t code);

/// Each letter that "fold", "lower" or "upper" changes, in order, with its image.
std::vector<std::pair<char32_t, char32_t>> case_mapping(std::string_view name);

}  // namespace rapidtree::detail
