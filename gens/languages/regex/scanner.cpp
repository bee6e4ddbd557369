#include "gens/languages/regex/scanner.hpp"

#include <map>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

using namespace std::string_view_literals;
using Dialect = Regex::Dialect;

// Each is the first and the last letter of its ranges.
const std::map<std::string_view, std::u32string_view> named_classes{
    {"alnum", U"09AZaz"},   {"alpha", U"AZaz"},
    {"blank", U"\t\t  "},   {"cntrl", U"\0\x1f\x7f\x7f"sv},
    {"digit", U"09"},       {"graph", U"!~"},
    {"lower", U"az"},       {"print", U" ~"},
    {"punct", U"!/:@[`{~"}, {"space", U"\t\r  "},
    {"upper", U"AZ"},       {"xdigit", U"09AFaf"},
};

CharSet from_ends(std::u32string_view ends, bool negated = false) {
  CharSet set{{}, negated};
  for (std::size_t i = 0; i < ends.size(); i += 2) set.ranges.push_back({ends[i], ends[i + 1]});
  return set;
}

}  // namespace

std::string symbol_name(const Bounds& bounds) {
  const std::string start = "{" + std::to_string(bounds.min);
  if (bounds.max == bounds.min) return start + "}";
  return start + "," + (bounds.max ? std::to_string(*bounds.max) : "") + "}";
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
  if (is_digit(sign) || sign == 'k' || sign == 'g') {
    refuse(sign == '0' ? "an octal escape" : "a backreference", start);
  }
  if (is_one_of(sign, "bB") || (is_posix() && is_one_of(sign, "<>")))
    refuse("a word boundary", start);
  if (is_one_of(sign, is_posix() ? "`'" : "AZzG")) refuse("an anchor", start);
  if (is_one_of(sign, "pP")) refuse("a Unicode property", start);
  if (!is_letter(sign)) return CharSet::of(next_code_point(text_, offset_));

  const std::string escape = "the escape \\" + std::string(1, sign);
  if (is_posix() && !is_one_of(sign, "wWsS")) refuse(escape + " in a POSIX pattern", start);
  if (is_one_of(sign, "xu")) return read_code(start);
  ++offset_;
  const bool negated = sign < 'a';
  if (is_one_of(sign, "dD")) return from_ends(U"09", negated);
  if (is_one_of(sign, "wW")) return from_ends(U"09AZ__az", negated);
  if (is_one_of(sign, "sS"))
    return from_ends(dialect_ == Dialect::re2 ? U"\t\n\f\r  " : U"\t\r  ", negated);
  const std::string_view letters = dialect_ == Dialect::pcre2 ? "tnrf" : "tnrfv";
  if (!is_one_of(sign, letters)) refuse(escape, start);
  return CharSet::of(U"\t\n\r\f\v"[letters.find(sign)]);
}

// \xHH everywhere, \x{H...} in PCRE2 and RE2, \uHHHH in ECMAScript and Python.
CharSet RegexScanner::read_code(std::size_t start) {
  const bool has_braces = dialect_ == Dialect::pcre2 || dialect_ == Dialect::re2;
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
  if (!code || length > rest().size() || *code > CharSet::last_code_point || is_surrogate(*code)) {
    throw ParseError("this escape gives no code point", text_, start);
  }
  offset_ += length + (braced ? 1 : 0);
  return CharSet::of(*code);
}

CharSet RegexScanner::read_named_class() {
  const std::size_t start = offset_;
  if (dialect_ == Dialect::ecmascript || dialect_ == Dialect::python) {
    refuse("a POSIX class, which this dialect reads as plain letters,", start);
  }
  if (!skip("[:")) refuse("a collating element or equivalence class", start);
  const auto found = named_classes.find(rest().substr(0, rest().substr(0, 9).find(":]")));
  if (found == named_classes.end() || !skip(std::string(found->first) + ":]"))
    refuse("this named class", start);
  return from_ends(found->second);
}

CharSet RegexScanner::read_class_member() {
  if (rest().size() > 1 && rest()[0] == '[' && is_one_of(rest()[1], ":.=")) {
    const std::size_t close = rest().find(']', 2);
    const bool closed =
        close != std::string_view::npos && close > 2 && rest()[close - 1] == rest()[1];
    if (closed || is_posix()) return read_named_class();
  }
  if (!is_posix() && skip("\\")) return read_escape();
  return CharSet::of(next_code_point(text_, offset_));
}

CharSet RegexScanner::read_class() {
  const std::size_t start = offset_ - 1;
  CharSet set{{}, skip("^")};
  if (dialect_ == Dialect::ecmascript && starts_with(rest(), "]")) refuse("an empty class", start);
  do {
    if (rest().empty()) throw ParseError("this class is never closed", text_, start);
    const std::size_t member_start = offset_;
    CharSet member = read_class_member();
    if (rest().size() > 1 && rest()[1] != ']' && skip("-")) {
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
  if (numbers[0].empty() && !is_posix() && dialect_ != Dialect::python) {
    refuse("a repeat without its lower bound, which engines read differently,", start);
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
