#include "gens/languages/regex/syntax/scanner.hpp"

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/named_sets.hpp"

namespace rapidtree::detail {

bool has_leading_zero(std::string_view bounds) {
  for (std::size_t at = 1; at + 1 < bounds.size(); ++at) {
    if (!is_digit(bounds[at - 1]) && bounds[at] == '0' && is_digit(bounds[at + 1])) return true;
  }
  return false;
}

std::optional<CharSet> set_written(std::string_view text, RegexDialect dialect,
                                   const RegexFlags& flags) {
  const bool is_posix_brace = text == "{" && dialect == RegexDialect::posix;
  if (text.empty() || is_one_of(text[0], "^$.|?*+()") || is_posix_brace) return std::nullopt;
  try {
    RegexScanner scanner(dialect, text, 0, flags);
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

CharSet RegexScanner::with_case(Item item) const {
  using NamedSets = RegexCaseRules::NamedSets;
  const RegexCaseRules& rules = case_rules(dialect_, flags_.unicode);
  if (!flags_.ignore_case || (!item.is_spelt_out && rules.named_sets == NamedSets::stay))
    return std::move(item.set);
  if (rules.named_sets == NamedSets::fold_after_negation) item.set = {item.set.members()};
  return with_case_variants(std::move(item.set), rules.letters);
}

CharSet RegexScanner::read_set() {
  if (skip("[")) return read_class();
  if (skip("\\")) return with_case(read_escape());
  if (is_strict() && is_one_of(rest()[0], "]{}"))
    refuse("under the flag u, this sign with no backslash", offset_);
  return with_case(Item::letter(next_code_point(text_, offset_)));
}

CharSet RegexScanner::read_named_class() {
  const std::size_t start = offset_;
  if (!rules_.has_named_classes) {
    refuse("a POSIX class, which this dialect reads as plain letters,", start);
  }
  if (!skip("[:")) refuse("a collating element or equivalence class", start);
  const bool is_negated = !is_posix() && skip("^");
  const std::string name(rest().substr(0, rest().substr(0, 9).find(":]")));
  std::optional<CharSet> set = posix_class(name, dialect_, flags_);
  if (!set || !skip(name + ":]")) refuse("this named class", start);
  set->negated = is_negated;
  return *set;
}

void RegexScanner::skip_quote_marks() {
  while (dialect_ == RegexDialect::pcre2) {
    const bool opens = !is_in_quote_ && skip("\\Q");
    if (!opens && !skip("\\E")) return;
    is_in_quote_ = opens;
  }
}

RegexScanner::Item RegexScanner::read_class_member() {
  if (rest().empty()) throw ParseError("this class is never closed", text_, offset_);
  if (is_in_quote_) return Item::letter(next_code_point(text_, offset_));
  if (rest().size() > 1 && rest()[0] == '[' && is_one_of(rest()[1], ":.=")) {
    const std::size_t close = rest().find(']', 2);
    const bool closed =
        close != std::string_view::npos && close > 2 && rest()[close - 1] == rest()[1];
    if (closed || is_posix()) return {read_named_class()};
  }
  if (!is_posix() && dialect_ != RegexDialect::re2 && skip("\\b")) return Item::letter(U'\b');
  if (!is_posix() && skip("\\")) return read_escape();
  return Item::letter(next_code_point(text_, offset_));
}

// One member, or two with a dash between them.
RegexScanner::Item RegexScanner::read_range() {
  const std::size_t start = offset_;
  Item first = read_class_member();
  skip_quote_marks();
  RegexScanner ahead = *this;
  if (is_in_quote_ || !ahead.skip("-")) return first;
  ahead.skip_quote_marks();
  const bool is_last = ahead.rest().empty() || (ahead.rest()[0] == ']' && !ahead.is_in_quote_);
  // RE2 takes the dash of [\w-.] as a letter, and so does Annex B on either side.
  if (is_last || (!first.is_spelt_out && dialect_ == RegexDialect::re2)) return first;
  offset_ = ahead.offset_;
  is_in_quote_ = ahead.is_in_quote_;
  const Item last = read_class_member();
  const bool are_letters = first.is_spelt_out && last.is_spelt_out;
  if (!are_letters && is_legacy()) return {first.set.add(CharSet::of(U'-')).add(last.set)};
  if (!are_letters || last.set.ranges[0].first < first.set.ranges[0].first)
    throw ParseError("a range needs two letters, the lower first", text_, start);
  first.set.ranges[0].last = last.set.ranges[0].first;
  return first;
}

CharSet RegexScanner::read_class() {
  const std::size_t start = offset_ - 1;
  is_in_class_ = true;
  skip_quote_marks();
  CharSet set{{}, !is_in_quote_ && skip("^")};
  if (dialect_ == RegexDialect::ecmascript && skip("]")) return set;
  skip_quote_marks();
  do {
    if (rest().empty()) throw ParseError("this class is never closed", text_, start);
    for (const CharSet::Range range : with_case(read_range()).members())
      set.ranges.push_back(range);
    skip_quote_marks();
  } while (is_in_quote_ || !skip("]"));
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
    if (dialect_ != RegexDialect::pcre2) return std::nullopt;
    refuse("a repeat without its lower bound, which versions of PCRE2 read differently,", start);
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
    throw ParseError("the bounds of this repeat are reversed; put the smaller one first", text_,
                     start);
  }
  offset_ += close + 1;
  return bounds;
}

}  // namespace rapidtree::detail
