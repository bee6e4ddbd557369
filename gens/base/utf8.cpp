#include "gens/base/utf8.hpp"

#include <iterator>

#include <boost/locale/utf.hpp>

namespace rapidtree::detail {

using Utf8 = boost::locale::utf::utf_traits<char>;

char32_t next_code_point(std::string_view text, std::size_t& offset) {
  const char* next = text.data() + offset;
  const auto code = Utf8::decode(next, text.data() + text.size());
  if (!boost::locale::utf::is_valid_codepoint(code)) {
    const auto stray_byte = static_cast<unsigned char>(text[offset++]);
    return 0xDC00U + stray_byte;
  }
  offset = static_cast<std::size_t>(next - text.data());
  return code;
}

std::u32string decode(std::string_view text) {
  std::u32string codes;
  for (std::size_t offset = 0; offset < text.size();) codes += next_code_point(text, offset);
  return codes;
}

char32_t next_letter(std::string_view text, std::size_t& offset) {
  const auto byte = [&](std::size_t i) -> char32_t {
    return static_cast<unsigned char>(text[offset + i]);
  };
  const bool is_a_surrogate =
      offset + 3 <= text.size() && byte(0) == 0xED && byte(1) >> 5 == 5 && byte(2) >> 6 == 2;
  if (!is_a_surrogate) return next_code_point(text, offset);
  const char32_t code = 0xD000 | (byte(1) & 63) << 6 | (byte(2) & 63);
  offset += 3;
  return code;
}

std::u32string decode_letters(std::string_view text) {
  std::u32string codes;
  for (std::size_t offset = 0; offset < text.size();) codes += next_letter(text, offset);
  return codes;
}

std::string encode(char32_t code) { return encode(std::u32string_view(&code, 1)); }

std::string encode(std::u32string_view codes) {
  std::string text;
  for (const char32_t code : codes) Utf8::encode(code, std::back_inserter(text));
  return text;
}

std::u32string in_units(std::u32string_view codes, Units units) {
  std::u32string split;
  for (const char32_t code : codes) {
    if (is_astral(code) && units == Units::utf16) {
      split += surrogate_pair(code);
    } else {
      split += code;
    }
  }
  return split;
}

std::vector<std::size_t> byte_offsets(std::string_view text, Units units) {
  std::vector<std::size_t> offsets;
  offsets.reserve(text.size() + 1);
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t start = offsets.emplace_back(offset);
    if (is_astral(next_letter(text, offset)) && units == Units::utf16) offsets.push_back(start + 2);
  }
  offsets.push_back(text.size());
  return offsets;
}

std::size_t utf8_length(std::string_view text) {
  std::size_t length = 0;
  for (std::size_t next = 0; next < text.size(); length = next) {
    if (is_surrogate(next_code_point(text, next))) break;
  }
  return length;
}

std::string from_latin1(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) text += encode(char32_t{static_cast<unsigned char>(byte)});
  return text;
}

std::optional<std::string> to_latin1(std::string_view text) {
  std::string bytes;
  for (const char32_t code : decode(text)) {
    if (code > 0xFF) return std::nullopt;
    bytes += static_cast<char>(code);
  }
  return bytes;
}

}  // namespace rapidtree::detail
