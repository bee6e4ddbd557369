#include "gens/mutate/literals.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

std::uint64_t near_number(const Random& random, std::uint64_t number) {
  constexpr std::array bits_of_limits{7U, 8U, 15U, 16U, 31U, 32U, 53U, 63U, 64U};
  const unsigned bits = bits_of_limits[random.below(bits_of_limits.size())];
  const std::uint64_t greatest = ~std::uint64_t{0} >> (64 - bits);
  const std::array choices{number + 1,      number - (number != 0 ? 1 : 0),
                           2 * number,      number / 2,
                           random.below(3), random.below(100),
                           greatest,        greatest + 1};
  return choices[random.below(choices.size())];
}

// One run of its digits changes, so that a prefix, a point or an exponent stays.
std::string edited_number(const Random& random, std::string text) {
  std::size_t start = random.below(text.size());
  while (!is_digit(text[start])) start = (start + 1) % text.size();
  while (start > 0 && is_digit(text[start - 1])) --start;
  const std::size_t length =
      std::min(text.find_first_not_of("0123456789", start), text.size()) - start;
  const std::uint64_t number = to_number<std::uint64_t>(text.substr(start, length)).value_or(0);
  return text.replace(start, length, std::to_string(near_number(random, number)));
}

struct Slice {
  std::size_t start;
  std::size_t length;
};

// Between the quotes, if the text has any.
Slice any_slice(const Random& random, const std::u32string& text) {
  const std::size_t margin = text.size() >= 2 && word_length(encode(text.back())) == 0 ? 1 : 0;
  const std::size_t start = margin + random.below(text.size() - 2 * margin + 1);
  const std::size_t length = random.below(text.size() - margin - start + 1);
  return {start, length};
}

}  // namespace

std::string edited_literal(const Random& random, std::string_view text, std::string_view other) {
  const std::size_t first_digit = text.find_first_not_of("+-.");
  if (first_digit != std::string_view::npos && is_digit(text[first_digit]))
    return edited_number(random, std::string(text));
  constexpr std::size_t longest_literal = 1000;
  std::u32string codes = decode(text);
  const auto [start, length] = any_slice(random, codes);
  const std::u32string given = decode(other);
  const Slice gift = any_slice(random, given);
  switch (random.below(4)) {
    case 0:
      return encode(codes.erase(start, length));
    case 1:
      for (auto copies = 1U << random.below(7); copies > 0 && codes.size() < longest_literal;
           --copies)
        codes.insert(start, codes.substr(start, length));
      return encode(codes);
    case 2:
      return encode(codes.insert(start, given, gift.start, gift.length));
    default:
      return encode(codes.replace(start, length, given, gift.start, gift.length));
  }
}

}  // namespace rapidtree::detail
