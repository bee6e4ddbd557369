#include "gens/languages/regex/syntax/scanner.hpp"

#include <algorithm>
#include <map>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

using namespace std::string_view_literals;

// Each is the first and the last letter of its ranges.
const std::map<std::string_view, std::u32string_view> named_classes{
    {"alnum", U"09AZaz"},   {"alpha", U"AZaz"},
    {"blank", U"\t\t  "},   {"cntrl", U"\0\x1f\x7f\x7f"sv},
    {"digit", U"09"},       {"graph", U"!~"},
    {"lower", U"az"},       {"print", U" ~"},
    {"punct", U"!/:@[`{~"}, {"space", U"\t\r  "},
    {"upper", U"AZ"},       {"xdigit", U"09AFaf"},
};

}  // namespace

std::size_t octal_length(std::string_view text) {
  const std::size_t length = std::min(text.substr(0, 3).find_first_not_of("01234567"),
                                      std::min<std::size_t>(3, text.size()));
  return length > 0 && (text[0] == '0' || (length == 3 && text[0] <= '3')) ? length : 0;
}

bool has_leading_zero(std::string_view bounds) {
  for (std::size_t at = 1; at + 1 < bounds.size(); ++at) {
    if (!is_digit(bounds[at - 1]) && bounds[at] == '0' && is_digit(bounds[at + 1])) return true;
  }
  return false;
}

std::optional<CharSet> set_written(std::string_view text, RegexDialect dialect) {
  const bool is_posix_brace = text == "{" && dialect == RegexDialect::posix;
  if (text.empty() || is_one_of(text[0], "^$.|?*+()") || is_posix_brace) return std::nullopt;
  try {
    RegexScanner scanner(dialect, text);
    CharSet set = scanner.read_set();
    if (scanner.rest().empty()) return set;
  } catch (const ParseError&) {  // it is no set there
  }
  return std::nullopt;
}

void RegexScanner::refuse(const std::string& what, std::size_t at) const {
  throw ParseError(what + " is not supported", text_, at);
}

bool RegexScanner::skip(std::string_view sign) {
  if (!starts_with(rest(), sign)) return false;
  offset_ += sign.size();
  return true;
}

CharSet RegexScanner::read_set() {
  if (skip("[")) return read_class();
  if (skip("\\")) return read_escape();
  return CharSet::of(next_code_point(text_, offset_));
}

CharSet RegexScanner::read_escape() {
  const std::size_t start = offset_ - 1;
  if (rest().empty()) throw ParseError("the pattern ends in a backslash", text_, start);
  const char sign = rest()[0];
  if (is_letter(sign)) return read_letter_escape(start);
  if (const std::size_t length = octal_length(rest()); length > 0 && !is_posix()) {
    offset_ += length;
    return CharSet::of(to_number<std::uint32_t>(text_.substr(start + 1, length), 8).value());
  }
  if (is_digit(sign)) refuse(sign == '0' ? "an octal escape" : "a backreference", start);
  if (is_posix() && is_one_of(sign, "<>")) refuse("a word boundary", start);
  if (is_posix() && is_one_of(sign, "`'")) refuse("this anchor", start);
  return CharSet::of(next_code_point(text_, offset_));
}

CharSet RegexScanner::read_letter_escape(std::size_t start) {
  const char sign = rest()[0];
  const std::string escape = "the escape \\" + std::string(1, sign);
  if (is_one_of(sign, "pP")) refuse("a Unicode property", start);
  if (is_one_of(sign, "bB")) refuse("a word boundary here", start);
  if (is_posix() && !is_one_of(sign, "wWsS")) refuse(escape + " in a POSIX pattern", start);
  if (is_one_of(sign, "xu")) return read_code(start);
  ++offset_;
  const bool negated = sign < 'a';
  if (is_one_of(sign, "dD")) return CharSet::of_ranges(U"09", negated);
  if (is_one_of(sign, "wW")) return CharSet::of_ranges(U"09AZ__az", negated);
  if (is_one_of(sign, "sS")) return CharSet::of_ranges(meaning_rules(dialect_).spaces, negated);
  const bool has_control_letters =
      dialect_ == RegexDialect::ecmascript || dialect_ == RegexDialect::pcre2;
  if (sign == 'c' && has_control_letters && !rest().empty() && is_letter(rest()[0])) {
    return CharSet::of(static_cast<char32_t>(text_[offset_++] % 32));
  }
  if (!is_one_of(sign, rules_.control_escapes)) refuse(escape, start);
  return CharSet::of(U"\t\n\r\f\v\a\x1b"["tnrfvae"sv.find(sign)]);
}

// \xHH everywhere, \x{H...} in PCRE2 and RE2, \uHHHH in ECMAScript and Python.
CharSet RegexScanner::read_code(std::size_t start) {
  const bool has_braces = dialect_ == RegexDialect::pcre2 || dialect_ == RegexDialect::re2;
  const bool braced = has_braces && skip("x{");
  std::size_t length = 2;
  if (braced) {
    length = rest().substr(0, 9).find('}');
  } else if (!has_braces && skip("u")) {
    length = 4;
  } else if (!skip("x")) {
    refuse("the escape \\u in this dialect", start);
  }
  const auto code = to_number<std::uint32_t>(rest().substr(0, length), 16);
  if (!code || length > rest().size() || *code > last_code_point || is_surrogate(*code)) {
    throw ParseError("this escape gives no code point", text_, start);
  }
  offset_ += length + (braced ? 1 : 0);
  return CharSet::of(*code);
}

CharSet RegexScanner::read_named_class() {
  const std::size_t start = offset_;
  if (!rules_.has_named_classes) {
    refuse("a POSIX class, which this dialect reads as plain letters,", start);
  }
  if (!skip("[:")) refuse("a collating element or equivalence class", start);
  const auto found = named_classes.find(rest().substr(0, rest().substr(0, 9).find(":]")));
  if (found == named_classes.end() || !skip(std::string(found->first) + ":]"))
    refuse("this named class", start);
  return CharSet::of_ranges(found->second);
}

CharSet RegexScanner::read_class_member() {
  if (rest().size() > 1 && rest()[0] == '[' && is_one_of(rest()[1], ":.=")) {
    const std::size_t close = rest().find(']', 2);
    const bool closed =
        close != std::string_view::npos && close > 2 && rest()[close - 1] == rest()[1];
    if (closed || is_posix()) return read_named_class();
  }
  if (!is_posix() && dialect_ != RegexDialect::re2 && skip("\\b")) return CharSet::of(U'\b');
  if (!is_posix() && skip("\\")) return read_escape();
  return CharSet::of(next_code_point(text_, offset_));
}

CharSet RegexScanner::read_class() {
  const std::size_t start = offset_ - 1;
  CharSet set{{}, skip("^")};
  if (dialect_ == RegexDialect::ecmascript && skip("]")) return set;
  do {
    if (rest().empty()) throw ParseError("this class is never closed", text_, start);
    const std::size_t member_start = offset_;
    CharSet member = read_class_member();
    // These two take the dash of [\w-.] as a letter, where the others refuse it.
    const bool is_lenient = dialect_ == RegexDialect::ecmascript || dialect_ == RegexDialect::re2;
    const bool may_start_a_range = member.is_letter() || !is_lenient;
    if (may_start_a_range && rest().size() > 1 && rest()[1] != ']' && skip("-")) {
      const CharSet end = read_class_member();
      if (!member.is_letter() || !end.is_letter() || end.ranges[0].first < member.ranges[0].first) {
        throw ParseError("a range needs two letters, the lower first", text_, member_start);
      }
      member.ranges[0].last = end.ranges[0].first;
    }
    for (const CharSet::Range range : member.members()) set.ranges.push_back(range);
  } while (!skip("]"));
  set.normalize();
  return set;
}

std::optional<Bounds> RegexScanner::read_bounds() {
  const std::size_t start = offset_;
  if (!starts_with(rest(), "{")) return std::nullopt;
  const std::size_t close = rest().find_first_not_of("0123456789,", 1);
  if (close == std::string_view::npos || close == 1 || rest()[close] != '}') return std::nullopt;
  const std::vector<std::string_view> numbers = split(rest().substr(1, close - 1), ',');
  if (numbers.size() > 2) return std::nullopt;
  if (numbers[0].empty() && !rules_.has_open_lower_bound) {
    refuse("a repeat without its lower bound, which engines read differently,", start);
  }
  if (dialect_ == RegexDialect::re2 && has_leading_zero(rest().substr(0, close))) {
    refuse("a bound with a leading zero, which RE2 takes for plain text,", start);
  }
  const auto bound = [&](std::string_view digits) {
    const auto number = to_number<std::uint32_t>(digits.empty() ? "0" : digits);
    if (!number || *number > limits::repeat_bound) {
      throw ParseError("this bound is past the limit of " + std::to_string(limits::repeat_bound),
                       text_, start);
    }
    return *number;
  };
  Bounds bounds{bound(numbers[0]), std::nullopt};
  if (!numbers.back().empty()) bounds.max = bound(numbers.back());
  if (bounds.max.value_or(bounds.min) < bounds.min) {
    throw ParseError("the bounds of this repeat are the wrong way round", text_, start);
  }
  offset_ += close + 1;
  return bounds;
}

}  // namespace rapidtree::detail
