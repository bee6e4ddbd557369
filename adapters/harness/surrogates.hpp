// A string of JSON may hold a lone surrogate, as "\ud83d", but the JSON library refuses one. So
// inside the library, that escape has the noncharacter U+FDD0 in the place of its backslash.
#pragma once

#include <string>
#include <string_view>

namespace rapidtree::detail {

/// From a text of JSON to one for the library, and back.
std::string with_surrogates_hidden(std::string_view json);
std::string with_surrogates_escaped(std::string_view json);

/// A regex's text as a string of JSON, and back from the library's string.
std::string json_of_letters(std::string_view text);
std::string letters_in(const std::string& hidden);

}  // namespace rapidtree::detail
