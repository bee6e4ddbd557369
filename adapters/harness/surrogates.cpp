#include "adapters/harness/surrogates.hpp"

#include <array>
#include <cstdio>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

constexpr std::string_view hidden_backslash = "\xEF\xB7\x90";
constexpr std::size_t escape_length = 5;  // after the backslash

// That of an escape at the start, if it is a surrogate; else 0.
char32_t surrogate_at(std::string_view text, std::string_view backslash) {
  if (!starts_with(text, backslash) || text.size() < backslash.size() + escape_length) return 0;
  const std::string_view escape = text.substr(backslash.size(), escape_length);
  const char32_t code = to_number<std::uint16_t>(escape.substr(1), 16).value_or(0);
  return escape[0] == 'u' && is_surrogate(code) ? code : 0;
}

std::string escape_of(char32_t surrogate) {
  std::array<char, 8> text{};
  std::snprintf(text.data(), text.size(), "\\u%04x", static_cast<unsigned>(surrogate & 0xFFFF));
  return text.data();
}

template <class Write>
std::string with_hidden_ones_as(std::string_view text, Write write) {
  std::string result;
  for (std::size_t at = 0; (at = text.find(hidden_backslash)) != std::string_view::npos;) {
    const char32_t code = surrogate_at(text.substr(at), hidden_backslash);
    result.append(text.substr(0, at))
        .append(code == 0 ? hidden_backslash : std::string_view(write(code)));
    text.remove_prefix(at + hidden_backslash.size() + (code == 0 ? 0 : escape_length));
  }
  return result.append(text);
}

}  // namespace

std::string with_surrogates_hidden(std::string_view json) {
  std::string result;
  for (std::size_t at = 0; (at = json.find('\\')) != std::string_view::npos;) {
    const char32_t code = surrogate_at(json.substr(at), "\\");
    const bool is_paired =
        code != 0 && are_a_pair(code, surrogate_at(json.substr(at + 1 + escape_length), "\\"));
    const std::string_view escape = json.substr(at + 1, is_paired ? 2 * escape_length + 1 : 1);
    result.append(json.substr(0, at))
        .append(code != 0 && !is_paired ? hidden_backslash : "\\")
        .append(escape);
    json.remove_prefix(at + 1 + escape.size());
  }
  return result.append(json);
}

std::string with_surrogates_escaped(std::string_view json) {
  return with_hidden_ones_as(json, escape_of);
}

std::string json_of_letters(std::string_view text) {
  if (is_utf8(text)) return json_string(text);
  std::string hidden;
  for (const char32_t letter : decode_letters(text))
    hidden +=
        is_surrogate(letter) ? escape_of(letter).replace(0, 1, hidden_backslash) : encode(letter);
  return with_surrogates_escaped(json_string(hidden));
}

std::string letters_in(const std::string& hidden) {
  return with_hidden_ones_as(hidden, [](char32_t code) { return encode(code); });
}

}  // namespace rapidtree::detail
