// UTF-8. Boost.Locale does the conversion; this adds one rule, so that any bytes can be handled as
// text: a byte that is not UTF-8 stands for 0xDC00 plus its value, which no valid text holds.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace rapidtree::detail {

inline constexpr char32_t last_code_point = 0x10FFFF;

inline bool is_surrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }

/// Decodes the code point at `offset` and steps past it.
char32_t next_code_point(std::string_view text, std::size_t& offset);
std::u32string decode(std::string_view text);

std::string encode(char32_t code);
std::string encode(std::u32string_view codes);

/// The offset of the first byte that is not UTF-8, or the length.
std::size_t utf8_length(std::string_view text);
inline bool is_utf8(std::string_view text) { return utf8_length(text) == text.size(); }

}  // namespace rapidtree::detail
