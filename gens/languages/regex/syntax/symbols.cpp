#include "gens/languages/regex/syntax/symbols.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/syntax/reading_context.hpp"

namespace rapidtree::detail {
namespace {

using Kind = RegexSymbol::Kind;
using Greed = RegexSymbol::Greed;

constexpr std::string_view quantifier_signs = "*+?";
constexpr std::array<const char*, 3> quantifier_names{"star", "plus", "opt"};
constexpr std::array<const char*, 3> greed_names{"", "lazy_", "possessive_"};

std::map<std::string, RegexSymbol> make_fixed_symbols() {
  std::map<std::string, RegexSymbol> all{
      {"eps", {Kind::empty}},       {"nothing", {Kind::nothing}},
      {"any", {Kind::any}},         {"literal", {Kind::literal}},
      {"group", {Kind::group}},     {"bracket", {Kind::bracket}},
      {"atomic", {Kind::atomic}},   {"stacked", {Kind::stacked}},
      {"concat", {Kind::concat}},   {"line_break", {Kind::line_break}},
      {"cluster", {Kind::cluster}}, {"alt", {Kind::alt}}};
  const auto add = [&](const std::string& name, Kind kind) -> RegexSymbol& {
    return all.emplace(name, RegexSymbol{kind}).first->second;
  };
  int anchor = 0;
  for (const char* name :
       {"caret", "dollar", "text_start", "text_end", "last_line_end", "boundary", "no_boundary"}) {
    add(name, Kind::anchor).anchor = static_cast<RegexSymbol::Anchor>(anchor++);
  }
  const std::array<Bounds, 3> bounds{{{0, std::nullopt}, {1, std::nullopt}, {0, 1}}};
  for (std::size_t greed = 0; greed < greed_names.size(); ++greed) {
    for (std::size_t i = 0; i < bounds.size(); ++i) {
      RegexSymbol& repeat =
          add(greed_names[greed] + std::string(quantifier_names[i]), Kind::repeat);
      repeat.written = quantifier_signs[i];
      repeat.bounds = bounds[i];
      repeat.greed = static_cast<Greed>(greed);
    }
  }
  for (const std::string name : {"lookahead", "lookbehind"}) {
    for (const bool is_negated : {false, true}) {
      RegexSymbol& look = add((is_negated ? "negative_" : "") + name, Kind::look);
      look.is_behind = name == "lookbehind";
      look.is_negated = is_negated;
    }
  }
  add("backreference", Kind::reference).is_numbered = true;
  add("call", Kind::call).is_numbered = true;
  add("conditional", Kind::conditional).is_numbered = true;
  add("look_conditional", Kind::conditional).condition = RegexSymbol::Condition::lookaround;
  for (RegexSymbol* named :
       {&add("named_group", Kind::group), &add("named_backreference", Kind::reference)}) {
    named->name = "g";
    named->is_numbered = true;
  }
  return all;
}

// `{2,3}`, perhaps lazy or possessive.
std::optional<RegexSymbol> bounded_repeat(const std::string& name) {
  RegexScanner scanner(RegexDialect::python, name);
  const std::optional<Bounds> bounds = scanner.read_bounds();
  const std::string_view mark = scanner.rest();
  if (!bounds || (!mark.empty() && !is_listed(mark, "? +"))) return std::nullopt;
  RegexSymbol repeat{Kind::repeat, name.substr(0, scanner.offset())};
  repeat.bounds = *bounds;
  if (!mark.empty()) repeat.greed = mark == "?" ? Greed::lazy : Greed::possessive;
  return repeat;
}

// `/im` for the whole pattern, `(?i-m)` from here on, `(?i-m:` for an operand.
std::optional<RegexSymbol> flag_change(std::string_view name) {
  RegexSymbol change{Kind::pattern_flags};
  if (starts_with(name, "(?") && name.size() > 3 && is_one_of(name.back(), "):")) {
    change.kind = name.back() == ')' ? Kind::flag_switch : Kind::bracket;
    change.written = name.substr(2, name.size() - 3);
  } else if (starts_with(name, "/")) {
    change.written = name.substr(1);
  }
  const std::vector<std::string_view> sides = split(change.written, '-');
  const auto on = RegexFlags::of(sides[0]);
  const auto off = RegexFlags::of(sides.size() > 1 ? sides[1] : "");
  const std::size_t most_sides = change.kind == Kind::pattern_flags ? 1 : 2;
  if (!on || !off || sides.size() > most_sides || sides.back().empty()) return std::nullopt;
  const bool sets_unicode = on->unicode || off->unicode;
  if ((sets_unicode && change.kind != Kind::pattern_flags) ||
      change.written.find("xx") != std::string::npos)
    return std::nullopt;
  change.flags_on = *on;
  change.flags_off = *off;
  return change;
}

// Named by its own text, which PCRE2 reads in every form.
std::optional<RegexSymbol> named_part(const std::string& name) {
  const RegexSyntaxRules& rules = syntax_rules(RegexDialect::pcre2);
  for (const Kind kind : {Kind::group, Kind::reference}) {
    const auto sign =
        NamedSign::at(name, kind == Kind::group ? rules.named_groups : rules.named_references);
    if (!sign || sign->text != name) continue;
    RegexSymbol part{kind, name};
    part.name = sign->plain_name();
    return part;
  }
  std::optional<RegexSymbol> pointer = pointer_at(name, RegexDialect::pcre2);
  return pointer && pointer->written == name ? pointer : std::nullopt;
}

// Text that is kept as it stands.
std::optional<RegexSymbol> verbatim_part(const std::string& name) {
  if (starts_with(name, ignored_prefix)) {
    const std::string text = name.substr(ignored_prefix.size());
    const ReadingContext context(RegexDialect::pcre2, text, RegexFlags::of("x").value());
    if (text.empty() || context.past_ignored(0) != text.size()) return std::nullopt;
    return RegexSymbol{Kind::ignored, text};
  }
  const bool is_quoted =
      quotation_length(RegexDialect::pcre2, name) == name.size() && name.size() > 4;
  if (!is_quoted || !ends_with(name, "\\E")) return std::nullopt;
  return RegexSymbol{Kind::quotation, name.substr(2, name.size() - 4)};
}

std::optional<RegexSymbol> repeat_named(const std::string& name,
                                        const std::map<std::string, RegexSymbol>& fixed) {
  const std::size_t end = name.find(gap_infix);
  const std::string bare = name.substr(0, end);
  std::optional<RegexSymbol> repeat =
      fixed.count(bare) != 0 ? fixed.at(bare) : bounded_repeat(bare);
  if (!repeat || repeat->kind != Kind::repeat) return std::nullopt;
  if (end == std::string::npos) return repeat;
  repeat->gap = name.substr(end + gap_infix.size());
  return verbatim_part(std::string(ignored_prefix) + repeat->gap) ? repeat : std::nullopt;
}

// A letter; a set as PCRE2 reads it; or a dialect's name, a colon, and a set as it reads it. "/u"
// before the colon stands for that flag.
std::optional<RegexSymbol> set_named(std::string_view name) {
  RegexSymbol symbol{Kind::set};
  if (const std::u32string letters = decode(name); letters.size() == 1) {
    symbol.set = CharSet::of(letters[0]);
    return symbol;
  }
  RegexDialect reader = RegexDialect::pcre2;
  std::string_view text = name;
  for (int i = 0; i <= static_cast<int>(RegexDialect::python); ++i) {
    for (const std::string_view end : {":", "/u:"}) {
      const std::string prefix = syntax_rules(static_cast<RegexDialect>(i)).name + std::string(end);
      if (!starts_with(name, prefix)) continue;
      reader = static_cast<RegexDialect>(i);
      symbol.needs_unicode = end != ":";
      text.remove_prefix(prefix.size());
    }
  }
  std::optional<CharSet> set =
      set_written(text, reader, RegexFlags::only_unicode(symbol.needs_unicode));
  if (!set || text.find('\0') != std::string_view::npos) return std::nullopt;
  if (symbol_name(*set) != name) symbol.written = text;
  symbol.set = std::move(*set);
  return symbol;
}

bool is_textbook(const RegexSymbol& symbol) {
  switch (symbol.kind) {
    case Kind::repeat:
      return symbol.greed == Greed::greedy && symbol.gap.empty();
    case Kind::group:
      return symbol.name.empty();
    case Kind::bracket:
      return symbol.written.empty();
    case Kind::empty:
    case Kind::nothing:
    case Kind::any:
    case Kind::set:
    case Kind::stacked:
    case Kind::concat:
    case Kind::alt:
      return true;
    default:
      return false;
  }
}

}  // namespace

Symbol RegexSymbol::symbol(const std::string& symbol_name) const {
  constexpr std::int64_t most_groups = 9'999;
  const Symbol plain(symbol_name, arity());
  return is_numbered ? plain.values(Integers{1, most_groups}) : plain;
}

const Catalogue& regex_catalogue() {
  static const Catalogue catalogue{
      {"eps", 0, 1}, {"any", 0, 0},   {"star", 1, 1},   {"plus", 1, 1},
      {"opt", 1, 1}, {"group", 1, 0}, {"concat", 2, 1}, {"alt", 2, 1},
  };
  return catalogue;
}

std::optional<RegexSymbol> regex_symbol(const std::string& name) {
  static const std::map<std::string, RegexSymbol> fixed = make_fixed_symbols();
  if (const auto found = fixed.find(name); found != fixed.end()) return found->second;
  try {
    if (auto repeat = repeat_named(name, fixed)) return repeat;
    if (auto part = named_part(name)) return part;
  } catch (const ParseError&) {  // the caller knows where the name stands, and says so
    return std::nullopt;
  }
  if (auto change = flag_change(name)) return change;
  if (auto part = verbatim_part(name)) return part;
  return set_named(name);
}

std::string name_of_set(const CharSet& set, std::string_view text, RegexDialect dialect,
                        bool is_unicode) {
  if (is_unicode && text.find('\0') == std::string_view::npos) {
    const std::optional<CharSet> without_flag = set_written(text, dialect);
    if (!without_flag || !without_flag->has_the_members_of(set))
      return syntax_rules(dialect).name + ("/u:" + std::string(text));
  }
  const bool is_perl_like = syntax_rules(dialect).is_perl_like;
  // The usual text of a set that reaches the last code point is that of its complement.
  const bool is_bounded = !set.ranges.empty() && set.ranges.back().last != last_code_point;
  if (is_bounded && text == (is_perl_like ? perl_text(set) : posix_text(set)))
    return symbol_name(set);
  if (text.find('\0') != std::string_view::npos) return symbol_name(set);
  const std::optional<CharSet> in_pcre2 = set_written(text, RegexDialect::pcre2);
  const bool is_shared = in_pcre2 && in_pcre2->has_the_members_of(set);
  if (is_shared && decode(text).size() > 1 && text != symbol_name(set)) return std::string(text);
  return syntax_rules(is_shared ? RegexDialect::pcre2 : dialect).name + (":" + std::string(text));
}

std::string text_of_set(const RegexSymbol& symbol, RegexDialect dialect) {
  const std::optional<CharSet> reading =
      set_written(symbol.written, dialect, RegexFlags::only_unicode(symbol.needs_unicode));
  if (reading && reading->has_the_members_of(symbol.set)) return symbol.written;
  const RegexSyntaxRules& rules = syntax_rules(dialect);
  std::string text = rules.is_perl_like ? perl_text(symbol.set) : posix_text(symbol.set);
  if (text.find('\0') != std::string::npos) refuse_in_dialect("the character NUL", rules.name);
  if (!is_utf8(text)) refuse_in_dialect("a lone surrogate", rules.name);
  return text;
}

std::string bounds_text(const Bounds& bounds) {
  const std::string start = "{" + std::to_string(bounds.min);
  if (bounds.max == bounds.min) return start + "}";
  return start + "," + (bounds.max ? std::to_string(*bounds.max) : "") + "}";
}

std::string name_of_quantifier(std::string_view text) {
  if (text[0] == '{') return std::string(text);
  const std::size_t greed = text.size() == 1 ? 0 : text[1] == '?' ? 1 : 2;
  return greed_names[greed] + std::string(quantifier_names.at(quantifier_signs.find(text[0])));
}

RegexSymbols::RegexSymbols(const SignatureData& signature) {
  for (const Symbol& symbol : signature.symbols) {
    std::optional<RegexSymbol> typed = regex_symbol(symbol.name());
    if (!typed || typed->arity() != symbol.arity()) refuse_symbol(symbol, "regex");
    const bool has_its_values =
        typed->kind == Kind::literal ? std::holds_alternative<Strings>(symbol.values())
        : typed->is_numbered         ? std::holds_alternative<Integers>(symbol.values())
                                     : !carries_values(symbol);
    if (!has_its_values) refuse_symbol(symbol, "regex");
    kinds_ |= 1U << static_cast<int>(typed->kind);
    are_modern_ = are_modern_ || !is_textbook(*typed);
    need_checks_ = need_checks_ || (typed->kind == Kind::set && !typed->written.empty());
    have_bounds_ = have_bounds_ || typed->bounds.max.value_or(typed->bounds.min) > 1;
    symbols_.push_back(std::move(*typed));
  }
  need_checks_ = need_checks_ || are_modern_ || has(Kind::nothing) || has(Kind::stacked);
}

}  // namespace rapidtree::detail
