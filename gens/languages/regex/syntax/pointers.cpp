// The signs that name a group: its opening, a reference to it, a call of it, a condition on it.
#include <algorithm>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/named_sets.hpp"
#include "gens/languages/regex/syntax/symbols.hpp"

namespace rapidtree::detail {
namespace {

// Of the most that any dialect takes. The validator knows each one's own rule.
std::size_t group_name_length(std::string_view text) {
  constexpr std::size_t longest = 200;
  std::size_t length = 0;
  while (length < std::min(text.size(), longest)) {
    const std::string_view rest = text.substr(length);
    if (starts_with(rest, "\\u{") && rest.find('}') != std::string_view::npos) {
      length += rest.find('}') + 1;
    } else if (is_letter(rest[0]) || is_digit(rest[0]) || is_one_of(rest[0], "_$") ||
               starts_with(rest, "\\u") || static_cast<unsigned char>(rest[0]) > 127) {
      ++length;
    } else {
      break;
    }
  }
  return length == 0 || is_digit(text[0]) ? 0 : length;
}

std::size_t signed_number_length(std::string_view text) {
  const std::size_t sign = !text.empty() && is_one_of(text[0], "+-") ? 1 : 0;
  const std::size_t end = std::min(text.find_first_not_of("0123456789", sign), text.size());
  return end == sign || end > 5 ? 0 : end;
}

std::optional<NamedSign> sign_at(std::string_view text, std::string_view patterns,
                                 std::size_t (*length_of)(std::string_view)) {
  if (patterns.empty()) return std::nullopt;
  for (const std::string_view pattern : split(patterns, ' ')) {
    const std::size_t start = pattern.find('_');
    if (!starts_with(text, pattern.substr(0, start))) continue;
    const std::string_view name = text.substr(start, length_of(text.substr(start)));
    const std::string_view closer = pattern.substr(start + 1);
    const std::size_t end = start + name.size();
    if (name.empty() || !starts_with(text.substr(end), closer)) continue;
    return NamedSign{text.substr(0, end + closer.size()), name, pattern.data() == patterns.data()};
  }
  return std::nullopt;
}

std::optional<RegexSymbol> pointer_in(std::string_view text, RegexSymbol::Kind kind,
                                      std::string_view by_number, std::string_view by_name) {
  RegexSymbol pointer{kind};
  std::optional<NamedSign> sign = sign_at(text, by_number, signed_number_length);
  if (sign) {
    pointer.is_relative = !is_digit(sign->name[0]);
    pointer.number = to_number<int>(sign->name.substr(sign->name[0] == '+' ? 1 : 0)).value();
    // Only a call may be of group 0, which is the whole pattern.
    if (pointer.number == 0 && (pointer.is_relative || kind != RegexSymbol::Kind::call))
      return std::nullopt;
  } else {
    sign = NamedSign::at(text, by_name);
    if (!sign) return std::nullopt;
    pointer.name = sign->name;
  }
  pointer.written = sign->text;
  return pointer;
}

}  // namespace

std::optional<NamedSign> NamedSign::at(std::string_view text, std::string_view patterns) {
  return sign_at(text, patterns, group_name_length);
}

std::string NamedSign::plain_name() const {
  std::string plain;
  for (RegexScanner scanner(RegexDialect::ecmascript, name, 0, RegexFlags::only_unicode(true));
       !scanner.rest().empty();)
    plain += encode(scanner.read_set().ranges.at(0).first);
  return plain;
}

bool is_group_name(const RegexSymbol& symbol, RegexDialect dialect) {
  if (dialect != RegexDialect::ecmascript) {
    constexpr std::size_t longest = 32;  // PCRE2's limit
    const std::string& name = symbol.name;
    const bool has_escapes =
        symbol.written.find(name) == std::string::npos && !symbol.written.empty();
    return word_length(name) == name.size() && name.size() <= longest && !has_escapes;
  }
  static const CharSet first = CharSet::of_ranges(U"$$__").add(*property_set("ID_Start", dialect));
  static const CharSet later =
      CharSet::of_ranges(U"$$\u200C\u200D").add(*property_set("ID_Continue", dialect));
  const std::u32string letters = decode(symbol.name);
  return first.contains(letters[0]) &&
         std::all_of(letters.begin(), letters.end(),
                     [](char32_t each) { return later.contains(each); });
}

std::optional<RegexSymbol> pointer_at(std::string_view text, RegexDialect dialect) {
  using Kind = RegexSymbol::Kind;
  using Condition = RegexSymbol::Condition;
  if (dialect == RegexDialect::python) {
    std::optional<RegexSymbol> test = pointer_in(text, Kind::conditional, "(?(_)", "(?(_)");
    return test && test->is_relative ? std::nullopt : test;
  }
  if (dialect != RegexDialect::pcre2) return std::nullopt;
  const auto with = [](std::optional<RegexSymbol> test, Condition condition) {
    test->condition = condition;
    return test;
  };
  if (starts_with(text, "(?R)")) return RegexSymbol{Kind::call, "(?R)"};
  if (starts_with(text, "(?(R)"))
    return with(RegexSymbol{Kind::conditional, "(?(R)"}, Condition::is_in_call);
  if (starts_with(text, "(?(DEFINE)"))
    return with(RegexSymbol{Kind::conditional, "(?(DEFINE)"}, Condition::never);
  if (auto test = pointer_in(text, Kind::conditional, "(?(R_)", "(?(R&_)"))
    return with(test, Condition::is_in_call);
  if (auto test = pointer_in(text, Kind::conditional, "(?(_)", "(?(_) (?(<_>) (?('_')"))
    return test;
  if (auto call = pointer_in(text, Kind::call, "(?_) \\g<_> \\g'_'", "(?&_) (?P>_) \\g<_> \\g'_'"))
    return call;
  return pointer_in(text, Kind::reference, "\\g{_} \\g_", "\\g{_}");
}

}  // namespace rapidtree::detail
