#include "gens/base/quoting.hpp"

#include <algorithm>
#include <numeric>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

constexpr std::string_view escaped_bytes = "\"\\\n\r\t\b\f";
constexpr std::string_view escape_letters = "\"\\nrtbf";

std::string unicode_escape(char32_t code) {
  std::string text = "\\u";
  for (int shift = 12; shift >= 0; shift -= 4) text += "0123456789abcdef"[code >> shift & 15];
  return text;
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string json_string(std::string_view text) {
  std::string result = "\"";
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t start = offset;
    const char32_t code = next_code_point(text, offset);
    if (const std::size_t at = escaped_bytes.find(text[start]); at != std::string_view::npos) {
      result += {'\\', escape_letters[at]};
    } else if (code < 0x20 || code == 0x7F || is_surrogate(code)) {
      result += unicode_escape(code);
    } else {
      result += text.substr(start, offset - start);
    }
  }
  return result + '"';
}

std::string read_json_string(std::string_view text, std::size_t& offset) {
  const std::size_t start = offset++;
  std::string result;
  while (offset < text.size() && text[offset] != '"') {
    const char next = text[offset++];
    if (next != '\\' || offset == text.size()) {
      result += next;
    } else if (const std::size_t at = escape_letters.find(text[offset]);
               at != std::string_view::npos) {
      result += escaped_bytes[at];
      ++offset;
    } else {
      const std::string_view digits = text.substr(offset + 1, 4);
      const auto code = to_number<std::uint16_t>(digits, 16);
      if (text[offset] != 'u' || digits.size() != 4 || !code) {
        throw ParseError("unknown escape in a quoted text", text, offset - 1);
      }
      const bool stray_byte = *code >= 0xDC80 && *code <= 0xDCFF;
      result += stray_byte ? std::string(1, static_cast<char>(*code)) : encode(char32_t{*code});
      offset += 5;
    }
  }
  if (offset++ >= text.size()) throw ParseError("this quote is never closed", text, start);
  return result;
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 200;
  std::string result = "'";
  std::size_t offset = 0;
  while (offset < std::min(text.size(), longest)) {
    const char32_t code = next_code_point(text, offset);
    result += code < 0x20 || is_surrogate(code) ? unicode_escape(code) : encode(code);
  }
  return result + (offset < text.size() ? "...'" : "'");
}

std::string suggestion(std::string_view given, const std::vector<std::string>& known) {
  const std::string* closest = nullptr;
  std::size_t least = std::min<std::size_t>(3, given.size() / 2 + 1);
  for (const std::string& each : known) {
    const std::size_t distance = edit_distance(given.substr(0, 64), each);
    if (distance < least) {
      least = distance;
      closest = &each;
    }
  }
  if (closest != nullptr) return "; did you mean " + quote(*closest) + "?";
  return "; choose from " + join(known, ", ");
}

}  // namespace rapidtree::detail
