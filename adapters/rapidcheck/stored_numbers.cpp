// The text of a payload that is a number or a character.
#include <limits>
#include <locale>
#include <sstream>

#include <rapidtree/detail/payload.hpp>

#include "gens/base/text.hpp"

namespace rapidtree::detail {

std::string char_literal(char character) {
  constexpr std::string_view escaped = "\n\r\t'\\";
  const auto code = static_cast<unsigned char>(character);
  std::string inner(1, character);
  if (is_one_of(character, escaped)) {
    inner = {'\\', "nrt'\\"[escaped.find(character)]};
  } else if (code < ' ' || code > '~') {
    inner = {'\\', 'x', "0123456789abcdef"[code >> 4], "0123456789abcdef"[code & 15]};
  }
  return "'" + inner + "'";
}

template <class Number>
std::string number_to_store(Number number) {
  if constexpr (std::is_integral_v<Number>) return std::to_string(number);
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(std::numeric_limits<Number>::max_digits10);
  text << number;
  return text.str();
}

template <class Number>
bool read_stored_number(const std::string& text, Number& number) {
  if constexpr (std::is_integral_v<Number>) {
    const std::optional<Number> read = to_number<Number>(text);
    if (read) return number = *read, true;
  } else {
    // A stream writes these and does not read them.
    using Limits = std::numeric_limits<Number>;
    if (is_listed(text, "inf -inf nan -nan")) {
      number = text.back() == 'f' ? Limits::infinity() : Limits::quiet_NaN();
      if (text[0] == '-') number = -number;
      return true;
    }
  }
  std::istringstream stream(text);
  stream.imbue(std::locale::classic());
  return stream >> number && stream.eof();
}

template std::string number_to_store(float);
template bool read_stored_number(const std::string&, float&);
template std::string number_to_store(double);
template bool read_stored_number(const std::string&, double&);
template std::string number_to_store(long double);
template bool read_stored_number(const std::string&, long double&);
template std::string number_to_store(long long);
template bool read_stored_number(const std::string&, long long&);
template std::string number_to_store(unsigned long long);
template bool read_stored_number(const std::string&, unsigned long long&);

}  // namespace rapidtree::detail
