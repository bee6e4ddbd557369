// Languages described in TOML. Link rapidtree::toml.
#pragma once

#include <string>
#include <string_view>

#include <rapidtree/language.hpp>

namespace rapidtree {

/// The language of a file. Errors name the file, the line and the cause.
Language load_language(const std::string& path);

/// The language of such a file's text. Errors name the line and the cause.
Language parse_language(std::string_view text);

/// The language, in its default dialect, as the text of such a file. Throws for a grammar.
std::string describe(const Language& language);

}  // namespace rapidtree
