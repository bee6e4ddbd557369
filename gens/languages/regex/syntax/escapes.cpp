// What follows a backslash, where it stands for a letter or a set.
#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/named_sets.hpp"
#include "gens/languages/regex/syntax/scanner.hpp"

namespace rapidtree::detail {

RegexScanner::Item RegexScanner::read_escape() {
  const std::size_t start = offset_ - 1;
  if (rest().empty()) throw ParseError("the pattern ends in a backslash", text_, start);
  const char sign = rest()[0];
  if (is_letter(sign)) return read_letter_escape(start);
  if (is_digit(sign)) return Item::letter(read_digit_escape(start));
  if (is_posix() && is_one_of(sign, "<>")) refuse("a word boundary", start);
  if (is_posix() && is_one_of(sign, "`'")) refuse("this anchor", start);
  if (is_strict() && !is_one_of(sign, "^$\\.*+?()[]{}|/") && !(is_in_class_ && sign == '-'))
    refuse("under the flag u, an escape of this character", start);
  return Item::letter(next_code_point(text_, offset_));
}

// The digits between two signs. Nothing, and no move, unless all of that stands here.
std::optional<char32_t> RegexScanner::read_digits(std::string_view opener, std::size_t least,
                                                  std::size_t most, std::string_view closer,
                                                  int base) {
  if (!starts_with(rest(), opener)) return std::nullopt;
  const std::string_view ahead = rest().substr(opener.size(), most);
  const std::string_view digits =
      ahead.substr(0, ahead.find_first_not_of(base == 8 ? "01234567" : "0123456789abcdefABCDEF"));
  const std::size_t length = opener.size() + digits.size();
  const auto code = digits.empty() ? 0 : to_number<std::uint32_t>(digits, base).value_or(~0U);
  if (digits.size() < least || code > last_code_point ||
      !starts_with(rest().substr(length), closer))
    return std::nullopt;
  offset_ += length + closer.size();
  return code;
}

char32_t RegexScanner::read_digit_escape(std::size_t start) {
  const char first = rest()[0];
  const bool is_only_zero = first == '0' && (rest().size() == 1 || !is_digit(rest()[1]));
  if (is_posix() || (is_strict() && !is_only_zero))
    refuse(first == '0' ? "an octal escape" : "a backreference here", start);
  const bool is_pcre2 = dialect_ == RegexDialect::pcre2;
  if (first >= '8' && (is_legacy() || (is_pcre2 && is_in_class_)))
    return next_code_point(text_, offset_);
  // So that it is no backreference.
  std::size_t least = dialect_ == RegexDialect::python ? 3 : 2;
  if (first == '0' || is_legacy() || (is_in_class_ && dialect_ != RegexDialect::re2)) least = 1;
  const std::optional<char32_t> code =
      read_digits("", least, is_legacy() && first > '3' ? 2 : 3, "", 8);
  if (!code || (*code > 255 && dialect_ == RegexDialect::python))
    refuse("this octal escape", start);
  return *code;
}

char32_t RegexScanner::read_control_escape(std::size_t start) {
  const char next = rest().size() > 1 ? rest()[1] : '\0';
  const bool is_taken =
      dialect_ == RegexDialect::pcre2
          ? next >= ' ' && next <= '~'
          : is_letter(next) || (is_legacy() && is_in_class_ && (is_digit(next) || next == '_'));
  if (!is_taken && is_legacy()) return U'\\';  // and the c is a letter of its own
  if (!is_taken) refuse("this control escape", start);
  offset_ += 2;
  return static_cast<char32_t>(is_letter(next) || is_legacy() ? next % 32 : next ^ 64);
}

// Nothing if the dialect has no escape for a code point that starts so.
std::optional<char32_t> RegexScanner::read_code(std::size_t start) {
  constexpr std::size_t any_length = 100;
  const bool has_braces = dialect_ == RegexDialect::pcre2 || dialect_ == RegexDialect::re2;
  std::optional<char32_t> code;
  if (has_braces && starts_with(rest(), "x{")) {
    code = read_digits("x{", 1, any_length, "}");
  } else {
    code = read_digits("x", dialect_ == RegexDialect::pcre2 ? 0 : 2, 2);
  }
  if (!code && dialect_ == RegexDialect::pcre2) code = read_digits("o{", 1, any_length, "}", 8);
  if (!code && dialect_ == RegexDialect::python) code = read_digits("U", 8, 8);
  if (!code && is_strict()) code = read_digits("u{", 1, any_length, "}");
  if (!code && !has_braces) {
    code = read_digits("u", 4, 4);
    RegexScanner ahead = *this;
    const char32_t low = is_strict() ? ahead.read_digits("\\u", 4, 4).value_or(0) : 0;
    if (code && are_a_pair(*code, low)) {
      offset_ = ahead.offset_;
      return code_of_pair(*code, low);
    }
  }
  const bool must_be_a_code =
      !is_legacy() && (rest().substr(0, 1) == "x" || (!has_braces && rest().substr(0, 1) == "u"));
  if (code ? has_braces && is_surrogate(*code) : must_be_a_code)
    throw ParseError("this escape gives no code point", text_, start);
  return code;
}

CharSet RegexScanner::read_property(std::size_t start) {
  bool is_negated = text_[offset_++] == 'P';
  std::string_view name = rest().substr(0, is_strict() ? 0 : 1);
  if (skip("{")) {
    if (!is_strict() && skip("^")) is_negated = !is_negated;
    name = rest().substr(0, rest().substr(0, 100).find('}'));
    offset_ += name.size();
    if (!skip("}")) throw ParseError("this property is never closed", text_, start);
  } else {
    offset_ += name.size();
  }
  std::optional<CharSet> set = property_set(name, dialect_);
  if (!set) refuse("the Unicode property " + quote(name), start);
  set->negated = is_negated;
  return *set;
}

RegexScanner::Item RegexScanner::read_letter_escape(std::size_t start) {
  using namespace std::string_view_literals;
  const char sign = rest()[0];
  const std::string escape = "the escape \\" + std::string(1, sign);
  const bool is_pcre2 = dialect_ == RegexDialect::pcre2;
  if (is_one_of(sign, "pP") && !is_legacy()) {
    if (is_posix() || dialect_ == RegexDialect::python) refuse("a Unicode property", start);
    return {read_property(start)};
  }
  if (is_one_of(sign, "bB") && !(is_legacy() && is_in_class_))
    refuse("a word boundary here", start);
  if (is_posix() && !is_one_of(sign, "wWsS")) refuse(escape + " in a POSIX pattern", start);
  if (sign == 'c' && (is_pcre2 || dialect_ == RegexDialect::ecmascript))
    return Item::letter(read_control_escape(start));
  if (const std::optional<char32_t> code = read_code(start)) return Item::letter(*code);
  ++offset_;
  if (is_one_of(sign, is_pcre2 ? "dDwWsShHvV" : "dDwWsS")) {
    CharSet set = shorthand_set(static_cast<char>(sign | 32), dialect_, flags_);
    set.negated = sign < 'a';
    return {set};
  }
  if (sign == 'N' && is_pcre2 && !is_in_class_ && !starts_with(rest(), "{U+"))
    return {CharSet::of_ranges(U"\n\n", true)};
  if (is_one_of(sign, rules_.control_escapes))
    return Item::letter(U"\t\n\r\f\v\a\x1b"["tnrfvae"sv.find(sign)]);
  if (!is_legacy()) refuse(escape, start);
  return Item::letter(static_cast<char32_t>(sign));
}

}  // namespace rapidtree::detail
