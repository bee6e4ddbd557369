// The tokens of a text whose language is unknown. They follow what most languages have in common.
// A wrong guess costs runs, and nothing else.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace rapidtree::detail::plain_text {

/// The white space before a token belongs to it, so the tokens make up the whole text.
struct Token {
  enum class Kind : std::uint8_t { word, line_break, opener, closer, other };

  Kind kind;
  std::uint32_t space_start;
  std::uint32_t start;
  std::uint32_t end;
  // Of an opener:
  std::uint32_t closer = 0;    // its index
  bool has_semicolon = false;  // between the two, outside other brackets
};

/// Words, single signs and line breaks. A line break takes the blank lines before it.
std::vector<Token> flat_tokens(std::string_view text);

/// Brackets, XML tags, quotes and the marks of block comments that match are openers and closers.
/// What quotes and comments hold is one token.
std::vector<Token> nested_tokens(std::string_view text);

inline std::string_view text_of(const Token& token, std::string_view text) {
  return text.substr(token.start, token.end - token.start);
}

inline std::string_view space_before(const Token& token, std::string_view text) {
  return text.substr(token.space_start, token.start - token.space_start);
}

}  // namespace rapidtree::detail::plain_text
