#include "gens/base/text.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>

#include <rapidtree/error.hpp>
#include <rapidtree/rng.hpp>

namespace rapidtree::detail {
namespace {

constexpr std::string_view escaped_bytes = "\"\\\n\r\t\b\f";
constexpr std::string_view escape_letters = "\"\\nrtbf";

bool is_wide_space(char32_t code) {
  return code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x202F || code == 0x3000 ||
         code == 0xFEFF;
}

bool is_word_character(char32_t code) {
  if (code < 0x80) {
    const auto ascii = static_cast<char>(code);
    return is_letter(ascii) || is_digit(ascii) || ascii == '_';
  }
  const bool sign = code < 0xC0 || code == 0xD7 || code == 0xF7 ||
                    (code >= 0x2000 && code < 0x2070) || (code >= 0x2190 && code < 0x2C00);
  return !sign && !is_wide_space(code) && !is_surrogate(code);
}

template <class Predicate>
std::size_t run_length(std::string_view text, Predicate belongs) {
  std::size_t length = 0;
  for (std::size_t next = 0; next < text.size() && belongs(next_code_point(text, next));) {
    length = next;
  }
  return length;
}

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

char32_t next_code_point(std::string_view text, std::size_t& offset) {
  const char32_t lead = static_cast<unsigned char>(text[offset++]);
  if (lead < 0x80) return lead;
  const char32_t stray = 0xDC00 + lead;
  const std::size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
  if (lead < 0xC2 || lead > 0xF4 || text.size() - offset < more) return stray;
  char32_t code = lead & (0x3FU >> more);
  for (const char each : text.substr(offset, more)) {
    const char32_t byte = static_cast<unsigned char>(each);
    if ((byte & 0xC0) != 0x80) return stray;
    code = code << 6 | (byte & 0x3F);
  }
  const bool overlong = (more == 2 && code < 0x800) || (more == 3 && code < 0x10000);
  if (overlong || code > 0x10FFFF || is_surrogate(code)) return stray;
  offset += more;
  return code;
}

std::u32string decode(std::string_view text) {
  std::u32string codes;
  for (std::size_t offset = 0; offset < text.size();) codes += next_code_point(text, offset);
  return codes;
}

std::string encode(char32_t code) {
  if (code < 0x80) return {static_cast<char>(code)};
  const int more = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  std::string text(1, static_cast<char>((0xFF80U >> more) | code >> (6 * more)));
  for (int left = more - 1; left >= 0; --left) {
    text += static_cast<char>(0x80 | (code >> (6 * left) & 0x3F));
  }
  return text;
}

std::string encode(std::u32string_view codes) {
  std::string text;
  for (const char32_t code : codes) text += encode(code);
  return text;
}

std::size_t utf8_length(std::string_view text) {
  return run_length(text, [](char32_t code) { return !is_surrogate(code); });
}

std::size_t space_length(std::string_view text) {
  return run_length(text, [](char32_t code) {
    return code < 0x80 ? is_space(static_cast<char>(code)) : is_wide_space(code);
  });
}

std::size_t word_length(std::string_view text) { return run_length(text, is_word_character); }

std::string_view trim(std::string_view text) {
  text.remove_prefix(space_length(text));
  std::size_t end = 0;
  for (std::size_t next = 0; next < text.size(); next += space_length(text.substr(next))) {
    next_code_point(text, next);
    end = next;
  }
  return text.substr(0, end);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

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

std::uint64_t hash_text(std::string_view text, std::uint64_t seed) {
  std::uint64_t hash = mix(seed + golden_gamma * (text.size() + 1));
  for (std::size_t offset = 0; offset < text.size(); offset += 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, text.data() + offset, std::min<std::size_t>(8, text.size() - offset));
    hash = mix(hash ^ word);
  }
  return hash;
}

void refuse_past_limit(std::uint64_t asked, std::uint64_t limit, const char* what) {
  throw LimitError(std::to_string(asked) + " " + what + " is past the limit of " +
                   std::to_string(limit));
}

}  // namespace rapidtree::detail
