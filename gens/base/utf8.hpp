// UTF-8. Boost.Locale does the conversion; this adds one rule, so that any bytes can be handled as
// text: a byte that is not UTF-8 stands for 0xDC00 plus its value, which no valid text holds.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rapidtree::detail {

inline constexpr char32_t last_code_point = 0x10FFFF;

inline bool is_surrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }

/// Whether UTF-16 takes two units for it.
inline bool is_astral(char32_t code) { return code > 0xFFFF; }
/// Those two units.
inline std::u32string surrogate_pair(char32_t code) {
  return {0xD800 + ((code - 0x10000) >> 10), 0xDC00 + (code & 0x3FF)};
}

inline bool are_a_pair(char32_t high, char32_t low) {
  return high >> 10 == 0x36 && low >> 10 == 0x37;
}
inline char32_t code_of_pair(char32_t high, char32_t low) {
  return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

enum class Units { code_points, utf16 };
std::u32string in_units(std::u32string_view codes, Units units);
inline std::u32string in_units(char32_t code, Units units) { return in_units({&code, 1}, units); }
/// Where each unit of `decode_letters` starts, and then the length. The second of a pair starts in
/// the middle.
std::vector<std::size_t> byte_offsets(std::string_view text, Units units);

/// Decodes the code point at `offset` and steps past it.
char32_t next_code_point(std::string_view text, std::size_t& offset);
std::u32string decode(std::string_view text);

/// The same for the text of a regex search. It also takes the three bytes that `encode` gives for a
/// lone surrogate, as WTF-8 does.
char32_t next_letter(std::string_view text, std::size_t& offset);
std::u32string decode_letters(std::string_view text);

std::string encode(char32_t code);
std::string encode(std::u32string_view codes);

std::string from_latin1(std::string_view bytes);
/// Nothing if a character is past U+00FF.
std::optional<std::string> to_latin1(std::string_view text);

/// The offset of the first byte that is not UTF-8, or the length.
std::size_t utf8_length(std::string_view text);
inline bool is_utf8(std::string_view text) { return utf8_length(text) == text.size(); }

}  // namespace rapidtree::detail
