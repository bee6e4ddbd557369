// Users' text inside ours: in quotes in a stored tree, and in messages.
//
// The quoted strings are JSON's, but no JSON library reads or writes them here, for two reasons. A
// saved payload may hold bytes that are not UTF-8, which must come back as they were (we write the
// byte 0xFF as \udcff, which JSON libraries refuse). And the library must not make its clients
// depend on one. Whole JSON documents, which only the command has, go through nlohmann-json.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rapidtree::detail {

/// A double-quoted string that JSON and TOML both read.
std::string json_string(std::string_view text);
/// Reads the json_string at `offset` and steps past it; throws ParseError.
std::string read_json_string(std::string_view text, std::size_t& offset);
/// Users' text for a message: in single quotes, on one line, and short.
std::string quote(std::string_view text);
/// As one word of a shell's command.
std::string shell_word(const std::string& word);
/// "; did you mean 'x'?" if another of `known` is close to `given`, else "".
std::string near_miss(std::string_view given, const std::vector<std::string>& known);
/// The near miss, or else a list of `known`.
std::string suggestion(std::string_view given, const std::vector<std::string>& known);

}  // namespace rapidtree::detail
