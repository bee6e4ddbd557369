#include "gens/base/quoting.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <boost/locale/utf.hpp>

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

std::optional<char16_t> escaped_unit(std::string_view text) {
  if (text.size() < 6 || !starts_with(text, "\\u")) return std::nullopt;
  return to_number<std::uint16_t>(text.substr(2, 4), 16);
}

// One \uXXXX, or two that make a surrogate pair.
std::string read_unicode_escape(std::string_view text, std::size_t& offset) {
  const std::size_t start = std::exchange(offset, offset + 6);
  const std::optional<char16_t> first = escaped_unit(text.substr(start));
  if (!first) throw ParseError("unknown escape in a quoted text", text, start);
  const bool is_stray_byte = *first >= 0xDC80 && *first <= 0xDCFF;
  if (is_stray_byte) return {static_cast<char>(*first)};
  if (!is_surrogate(*first)) return encode(char32_t{*first});
  const std::u16string pair{*first, escaped_unit(text.substr(offset)).value_or(0)};
  auto next = pair.begin();
  const auto code = boost::locale::utf::utf_traits<char16_t>::decode(next, pair.end());
  if (!boost::locale::utf::is_valid_codepoint(code)) {
    throw ParseError("this is half of a surrogate pair", text, start);
  }
  offset += 6;
  return encode(code);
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
    } else if (code < 0x20 || code == 0x7F || code == 0x2028 || code == 0x2029 ||
               is_surrogate(code)) {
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
    } else if (text[offset] == '/') {
      result += text[offset++];
    } else {
      result += read_unicode_escape(text, --offset);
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

std::string near_miss(std::string_view given, const std::vector<std::string>& known) {
  const std::string* closest = nullptr;
  std::size_t least = std::min<std::size_t>(3, given.size() / 2 + 1);
  for (const std::string& each : known) {
    const std::size_t distance = edit_distance(lower_case(given.substr(0, 64)), lower_case(each));
    if (distance < least && each != given) {
      least = distance;
      closest = &each;
    }
  }
  return closest == nullptr ? "" : "; did you mean " + quote(*closest) + "?";
}

std::string suggestion(std::string_view given, const std::vector<std::string>& known) {
  const std::string hint = near_miss(given, known);
  return hint.empty() ? "; choose from " + join(known, ", ") : hint;
}

std::string shell_word(const std::string& word) {
  const auto is_plain = [](char each) {
    return is_letter(each) || is_digit(each) ||
           std::string_view("_-+=.,/:@").find(each) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) return word;
  std::string quoted = "'";
  for (const char each : word) quoted += each == '\'' ? "'\\''" : std::string(1, each);
  return quoted + "'";
}

}  // namespace rapidtree::detail
