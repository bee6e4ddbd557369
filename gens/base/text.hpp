// UTF-8, quoting, and the small pieces that messages are made of.
#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rapidtree::detail {

/// Decodes the code point at `offset` and steps past it. A byte that is not UTF-8 gives
/// 0xDC00 plus its value, which no valid text holds.
char32_t next_code_point(std::string_view text, std::size_t& offset);
inline bool is_surrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }
std::u32string decode(std::string_view text);
std::string encode(char32_t code);
std::string encode(std::u32string_view codes);
/// The offset of the first byte that is not UTF-8, or the length.
std::size_t utf8_length(std::string_view text);
inline bool is_utf8(std::string_view text) { return utf8_length(text) == text.size(); }

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline bool starts_with(std::string_view text, std::string_view head) {
  return text.substr(0, head.size()) == head;
}

/// The bytes of white space at the start, no-break and zero-width spaces included.
std::size_t space_length(std::string_view text);
/// The bytes of letters, digits and underscores at the start. Outside ASCII all counts as a
/// letter but spaces, punctuation and mathematical signs.
std::size_t word_length(std::string_view text);
std::string_view trim(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// The whole text as a number, if it is one that fits.
template <class Number>
std::optional<Number> to_number(std::string_view text, int base = 10) {
  Number number{};
  const char* end = text.data() + text.size();
  std::from_chars_result result{};
  if constexpr (std::is_integral_v<Number>) {
    result = std::from_chars(text.data(), end, number, base);
  } else {
    result = std::from_chars(text.data(), end, number);
  }
  if (result.ec != std::errc() || result.ptr != end) return std::nullopt;
  return number;
}

/// A double-quoted string that JSON and TOML both read.
std::string json_string(std::string_view text);
/// Reads the json_string at `offset` and steps past it; throws ParseError.
std::string read_json_string(std::string_view text, std::size_t& offset);
/// Users' text for a message: in single quotes, on one line, and short.
std::string quote(std::string_view text);
/// "; did you mean 'x'?" if one of `known` is close to `given`, else a list of them.
std::string suggestion(std::string_view given, const std::vector<std::string>& known);

std::uint64_t hash_text(std::string_view text, std::uint64_t seed = 0);

[[noreturn]] void refuse_past_limit(std::uint64_t asked, std::uint64_t limit, const char* what);
inline void check_limit(std::uint64_t asked, std::uint64_t limit, const char* what) {
  if (asked > limit) refuse_past_limit(asked, limit, what);
}

}  // namespace rapidtree::detail
