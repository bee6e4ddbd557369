#include "gens/languages/regex/named_sets.hpp"

#include <algorithm>
#include <map>

#include "gens/base/utf8.hpp"
#include "gens/languages/unicode/properties.hpp"

namespace rapidtree::detail {
namespace {

using namespace std::string_view_literals;

// Each is the first and the last letter of its ranges.
constexpr std::u32string_view ascii_word = U"09AZ__az";
constexpr std::u32string_view horizontal_spaces =
    U"\t\t  \u00A0\u00A0\u1680\u1680\u180E\u180E\u2000\u200A\u202F\u202F\u205F\u205F\u3000\u3000";
constexpr std::u32string_view vertical_spaces = U"\n\r\x85\x85\u2028\u2029";

CharSet everything() { return {{{0, last_code_point}}}; }

// The letters of these general categories, and of these ranges.
CharSet categories(std::string_view names, std::u32string_view more = U"") {
  CharSet set = CharSet::of_ranges(more);
  for (const std::string_view name : split(names, ' '))
    set.add(find_property(PropertyKind::category, name)->members);
  return set;
}

const CharSet& unicode_word() {
  static const CharSet word = categories("L N", U"__");
  return word;
}

CharSet spaces_of_pcre2() { return categories("Z", U"\t\r\x85\x85\u180E\u180E"); }

CharSet extensions_of(const Property& script) {
  const Property* listed = find_property(PropertyKind::script_extension, script.names[0]);
  return listed == nullptr ? CharSet() : listed->members;
}

// Names are matched exactly.
std::optional<CharSet> property_in_ecmascript(std::string_view text) {
  const std::size_t sign = text.find('=');
  const std::string_view key = sign == std::string_view::npos ? "" : text.substr(0, sign);
  const std::string_view name = text.substr(sign + 1);
  if (text == "Any") return everything();
  if (text == "ASCII") return CharSet{{{0, 127}}};
  if (text == "Assigned") return everything().without(categories("Cn"));
  const bool is_extended = is_listed(key, "scx Script_Extensions");
  const Property* found = nullptr;
  if (is_extended || is_listed(key, "sc Script")) {
    found = find_property(PropertyKind::script, name);
  } else if (name == text || is_listed(key, "gc General_Category")) {
    found = find_property(PropertyKind::category, name);
  }
  if (found == nullptr && name == text) {
    found = find_property(PropertyKind::binary, name);
    const std::string_view full = found == nullptr ? "" : found->names.back();
    if (starts_with(full, "Other_") ||
        is_listed(full, "Hyphen Grapheme_Link Prepended_Concatenation_Mark"))
      return std::nullopt;
  }
  if (found == nullptr) return std::nullopt;
  if (!is_extended) return found->members;
  return found->members.without(find_property(PropertyKind::internal, "has_extensions")->members)
      .add(extensions_of(*found));
}

// A category goes by its short name, and a script by its long one.
std::optional<CharSet> property_in_re2(std::string_view name) {
  if (name == "Any") return everything();
  if (name == "C") return categories("Cc Cf Co Cs");
  const Property* category = find_property(PropertyKind::category, name);
  if (category != nullptr && category->names[0] == name && !is_listed(name, "LC Cn"))
    return category->members;
  const Property* script = find_property(PropertyKind::script, name);
  if (script == nullptr || name == "Unknown" ||
      script->names[script->names.size() > 1 ? 1 : 0] != name)
    return std::nullopt;
  return script->members;
}

// PCRE2 ignores case, spaces, dashes and underscores in a name.
std::string loosely(std::string_view name) {
  std::string loose = lower_case(name);
  const auto is_ignored = [](char each) { return is_one_of(each, " -_"); };
  loose.erase(std::remove_if(loose.begin(), loose.end(), is_ignored), loose.end());
  return loose;
}

// A script that stands alone includes its extensions.
std::optional<CharSet> property_in_pcre2(std::string_view text) {
  const std::string whole = loosely(text);
  const std::size_t sign = whole.find_first_of(":=");
  const std::string key = sign == std::string::npos ? "" : whole.substr(0, sign);
  const std::string name = whole.substr(sign + 1);
  const auto is_it = [&](std::string_view each) { return loosely(each) == name; };
  if (const Property* script = find_property(PropertyKind::script, is_it)) {
    if (is_listed(key, "sc script")) return script->members;
    if (name == whole || is_listed(key, "scx scriptextensions"))
      return extensions_of(*script).add(script->members);
  }
  if (name != whole) return std::nullopt;
  if (name == "any") return everything();
  if (name == "ascii") return CharSet{{{0, 127}}};
  if (name == "l&") return categories("LC");
  if (name == "xan") return categories("L N");
  if (name == "xwd") return unicode_word();
  if (name == "xsp" || name == "xps") return spaces_of_pcre2();
  if (name == "xuc")
    return CharSet{
        {{U'$', U'$'}, {U'@', U'@'}, {U'`', U'`'}, {0xA0, 0xD7FF}, {0xE000, last_code_point}}};
  const Property* found = name.size() <= 2 ? find_property(PropertyKind::category, is_it) : nullptr;
  if (found == nullptr) found = find_property(PropertyKind::binary, is_it);
  if (found == nullptr || starts_with(found->names.back(), "Other_")) return std::nullopt;
  return found->members;
}

std::optional<CharSet> unicode_posix_class(std::string_view name) {
  static const std::map<std::string_view, std::string_view> by_category{
      {"alnum", "L N"}, {"alpha", "L"},  {"cntrl", "Cc"},
      {"digit", "Nd"},  {"lower", "Ll"}, {"upper", "Lu"}};
  if (by_category.count(name) != 0) return categories(by_category.at(name));
  if (name == "blank") return CharSet::of_ranges(horizontal_spaces);
  if (name == "space") return spaces_of_pcre2();
  if (name == "word") return unicode_word();
  if (name == "punct") return categories("P", U"!/:@[`{~");
  const CharSet invisible = CharSet::of_ranges(U"\u061C\u061C\x2066\x2069");
  if (name == "print") return categories("L M N P S Cf Zs").without(invisible);
  if (name == "graph")
    return categories("L M N P S Cf").without(invisible).without(CharSet::of(0x180E));
  return std::nullopt;
}

}  // namespace

CharSet shorthand_set(char letter, RegexDialect dialect, const RegexFlags& flags) {
  if (letter == 'h') return CharSet::of_ranges(horizontal_spaces);
  if (letter == 'v') return CharSet::of_ranges(vertical_spaces);
  if (flags.unicode && dialect != RegexDialect::ecmascript) {
    if (letter == 'w') return unicode_word();
    if (letter == 'd') return categories("Nd");
    return dialect == RegexDialect::pcre2 ? spaces_of_pcre2()
                                          : categories("Z", U"\t\r\x1c\x1f\x85\x85");
  }
  if (letter != 'w')
    return CharSet::of_ranges(letter == 'd' ? U"09" : meaning_rules(dialect).spaces);
  const CharSet word = CharSet::of_ranges(ascii_word);
  return flags.unicode && flags.ignore_case ? with_case_variants(word, CaseRule::simple_folding)
                                            : word;
}

std::optional<CharSet> posix_class(std::string_view name, RegexDialect dialect,
                                   const RegexFlags& flags) {
  static const std::map<std::string_view, std::u32string_view> in_ascii{
      {"alnum", U"09AZaz"},   {"alpha", U"AZaz"},
      {"blank", U"\t\t  "},   {"cntrl", U"\0\x1f\x7f\x7f"sv},
      {"digit", U"09"},       {"graph", U"!~"},
      {"lower", U"az"},       {"print", U" ~"},
      {"punct", U"!/:@[`{~"}, {"space", U"\t\r  "},
      {"upper", U"AZ"},       {"xdigit", U"09AFaf"},
      {"word", ascii_word},   {"ascii", U"\0\x7f"sv},
  };
  if (dialect == RegexDialect::posix && is_listed(name, "word ascii")) return std::nullopt;
  if (flags.unicode) {
    if (std::optional<CharSet> set = unicode_posix_class(name)) return set;
  }
  if (flags.ignore_case && is_listed(name, "lower upper")) name = "alpha";
  const auto found = in_ascii.find(name);
  return found == in_ascii.end() ? std::nullopt : std::optional(CharSet::of_ranges(found->second));
}

std::optional<CharSet> property_set(std::string_view name, RegexDialect dialect) {
  if (dialect == RegexDialect::ecmascript) return property_in_ecmascript(name);
  return dialect == RegexDialect::re2 ? property_in_re2(name) : property_in_pcre2(name);
}

}  // namespace rapidtree::detail
