#include "gens/base/text.hpp"

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <cstring>

#include <rapidtree/rng.hpp>

#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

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

}  // namespace

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& each : lower) {
    if (each >= 'A' && each <= 'Z') each = static_cast<char>(each - 'A' + 'a');
  }
  return lower;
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

bool is_listed(std::string_view word, std::string_view words) {
  if (word.empty() || word.find(' ') != std::string_view::npos) return false;
  for (std::size_t at = 0; (at = words.find(word, at)) != std::string_view::npos; ++at) {
    const std::size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::optional<double> to_real(std::string_view text) {
  const std::string_view magnitude = text.substr(starts_with(text, "-") ? 1 : 0);
  const bool is_named = is_listed(lower_case(magnitude), "inf infinity nan");
  const bool is_decimal = magnitude.find_first_of("0123456789.") == 0 &&
                          magnitude.find_first_not_of("0123456789.eE+-") == std::string_view::npos;
  if (!is_named && !is_decimal) return std::nullopt;
  std::string local(text);  // as strtod wants it
  if (const std::size_t point = local.find('.'); point != std::string::npos)
    local.replace(point, 1, std::localeconv()->decimal_point);
  char* end = nullptr;
  errno = 0;
  const double real = std::strtod(local.c_str(), &end);
  const bool is_out_of_range = errno == ERANGE && (real == 0 || std::isinf(real));
  if (*end != '\0' || is_out_of_range) return std::nullopt;
  return real;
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

}  // namespace rapidtree::detail
