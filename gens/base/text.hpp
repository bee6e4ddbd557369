// Spaces, words, lists and numbers in text.
#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rapidtree::detail {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline bool starts_with(std::string_view text, std::string_view head) {
  return text.substr(0, head.size()) == head;
}
inline bool ends_with(std::string_view text, std::string_view tail) {
  return text.size() >= tail.size() && text.substr(text.size() - tail.size()) == tail;
}
inline bool is_one_of(char sign, std::string_view signs) {
  return signs.find(sign) != std::string_view::npos;
}
/// With its ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// The bytes of white space at the start, no-break and zero-width spaces included.
std::size_t space_length(std::string_view text);
/// The bytes of letters, digits and underscores at the start. Outside ASCII all counts as a
/// letter but spaces, punctuation and mathematical signs.
std::size_t word_length(std::string_view text);
std::string_view trim(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
/// Whether `word` is one of `words`, which are separated by spaces.
bool is_listed(std::string_view word, std::string_view words);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// The whole text as a real, if it is one that fits. It takes what std::from_chars does, which some
/// standard libraries lack for reals, and it ignores the locale likewise.
std::optional<double> to_real(std::string_view text);

/// The whole text as a number, if it is one that fits.
template <class Number>
std::optional<Number> to_number(std::string_view text, [[maybe_unused]] int base = 10) {
  if constexpr (std::is_integral_v<Number>) {
    Number number{};
    const char* end = text.data() + text.size();
    const std::from_chars_result result = std::from_chars(text.data(), end, number, base);
    if (result.ec != std::errc() || result.ptr != end) return std::nullopt;
    return number;
  } else {
    return to_real(text);
  }
}

std::uint64_t hash_text(std::string_view text, std::uint64_t seed = 0);

}  // namespace rapidtree::detail
