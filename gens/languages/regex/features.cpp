#include "gens/languages/regex/features.hpp"

#include <algorithm>
#include <bitset>
#include <map>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/syntax/dialects.hpp"

namespace rapidtree::detail {
namespace {

using Feature = Regex::Feature;

// Texts with spaces between them, each of which is drawn if all these features are on.
struct Offer {
  std::vector<Feature> features;
  std::string_view texts;
};

// A dialect gets those that it reads.
const std::vector<Offer>& offered_sets() {
  static const std::vector<Offer> offers{
      {{Feature::shorthands}, R"(\w \W \d \D \s \S)"},
      {{Feature::shorthands, Feature::classes}, R"([\W\D] [^\W\d] [\s\S] [a\d] [\w-] [^\s])"},
      {{Feature::named_classes}, "[[:alpha:]] [^[:digit:]] [[:upper:][:punct:]] [[:space:]a]"},
      {{Feature::hex_escapes}, R"(\x61 \x2D \x0a \u0062 \x{62})"},
      {{Feature::hex_escapes, Feature::classes}, R"([\x41-\x61])"},
      {{Feature::octal_escapes}, R"(\055 \060 \012)"},
      {{Feature::unicode},
       R"(\p{L} \p{Lu} \P{Ll} \p{Nd} \pN \p{^Lu} \p{Greek} \P{Latin} \p{Script=Greek} \P{sc=Han} \p{scx=Han} \p{Any})"},
      {{Feature::unicode, Feature::classes},
       R"([\p{Lu}a] [^\p{L}] [^\P{Ll}] [\P{Lu}\p{Nd}] [k-s] [^k] [ς-ω] [a-ſ] [^é😀] [😀-😂] [𐐀-𐐧])"},
      {{Feature::unicode, Feature::hex_escapes},
       R"(\xB5 \u212A \x{212A} \u2028 \x{2028} \u{1F600} \x{1F600} \U0001F600 \u{10FFFF} \x{10FFFF})"},
      {{Feature::unicode, Feature::hex_escapes, Feature::classes},
       R"([\x7F-\x80] [\u07FF-\u0800] [\x{7FF}-\x{800}] [\uFFFF-\u{10000}] [\x{FFFF}-\x{10000}] [\uFFFF-\U00010000] )"
       R"([^\0-\uFFFF] [^\0-\x{FFFF}])"},
      {{Feature::lone_surrogates}, R"(\uD83D \uDE00 \uD83D\uDE00 [\uD800-\uDFFF] [^\uDE00])"},
      {{Feature::space_escapes}, R"(\h \H \V \N [\h\v] [^\H])"},
      {{Feature::control_escapes}, R"(\cJ \ci [\cI-\cM])"},
      {{Feature::empty_classes}, "[] [^]"},
      {{Feature::bare_braces}, "{ } ] 1 ,"},
      {{Feature::legacy_escapes},
       R"(\a \- \k \x \u \8 \12 \141 [\1] [\c1] [\c] [\B] [\w-a] [a-\d])"},
  };
  return offers;
}

// A dialect gets those that it can write.
const std::vector<Offer>& offered_symbols() {
  static const std::vector<Offer> offers{
      {{Feature::empty_branches}, "nothing"},
      {{Feature::anchors}, "caret dollar text_start text_end last_line_end"},
      {{Feature::word_boundaries}, "boundary no_boundary"},
      {{Feature::backreferences, Feature::groups}, "backreference"},
      {{Feature::backreferences, Feature::named_groups}, "named_backreference"},
      {{Feature::spare_brackets}, "bracket"},
      {{Feature::lazy}, "lazy_star lazy_plus lazy_opt"},
      {{Feature::lazy, Feature::repeats}, "{0,2}? {2,}?"},
      {{Feature::possessive}, "possessive_star possessive_plus possessive_opt"},
      {{Feature::possessive, Feature::repeats}, "{1,2}+"},
      {{Feature::named_groups}, "named_group"},
      {{Feature::lookahead}, "lookahead negative_lookahead"},
      {{Feature::lookbehind}, "lookbehind negative_lookbehind"},
      {{Feature::atomic_groups}, "atomic"},
      {{Feature::ignore_case}, "/i"},
      {{Feature::multiline}, "/m"},
      {{Feature::dot_all}, "/s"},
      {{Feature::ignore_case, Feature::multiline}, "/im"},
      {{Feature::multiline, Feature::dot_all}, "/ms"},
      {{Feature::scoped_flags, Feature::ignore_case}, "(?i: (?-i: (?i)"},
      {{Feature::scoped_flags, Feature::multiline}, "(?m:"},
      {{Feature::scoped_flags, Feature::dot_all}, "(?s:"},
      {{Feature::free_spacing}, "/x (?x: ignored:(?#c) ignored:\t ignored:#c\n"},
      {{Feature::conditionals, Feature::groups}, "conditional"},
      {{Feature::conditionals, Feature::lookahead}, "look_conditional"},
      {{Feature::conditionals, Feature::recursion}, "(?(R)"},
      {{Feature::recursion}, "(?R)"},
      {{Feature::recursion, Feature::groups}, "call"},
      {{Feature::quoting}, R"(\Qa\E \Qab\E \Qa+\E \Q\\E)"},
      {{Feature::space_escapes}, "line_break"},
      {{Feature::anchored}, "caret dollar"},
  };
  return offers;
}

bool can_write(RegexDialect dialect, const std::string& name) {
  if (name == "bracket") return syntax_rules(dialect).is_perl_like;  // or it would be a group
  try {
    spell_regex_symbol(name, regex_symbol(name).value(), dialect);
    return true;
  } catch (const Error&) {
    return false;
  }
}

// Other dialects read some of those texts too, but not as the feature means them.
bool belongs_to(RegexDialect dialect, Feature feature) {
  if (feature == Feature::space_escapes) return dialect == RegexDialect::pcre2;
  if (feature == Feature::legacy_escapes) return dialect == RegexDialect::ecmascript;
  return feature < Feature::unicode || feature == Feature::anchored ||
         dialect != RegexDialect::posix;
}

std::vector<std::string> names_offered(RegexDialect dialect, bool is_unicode,
                                       const std::function<bool(const Offer&)>& is_wanted) {
  std::vector<std::string> names;
  for (const Offer& offer : offered_sets()) {
    // POSIX reads a backslash, but not as the others mean it.
    const bool is_foreign = !syntax_rules(dialect).is_perl_like && is_one_of('\\', offer.texts);
    if (is_foreign || !belongs_to(dialect, offer.features[0]) || !is_wanted(offer)) continue;
    for (const std::string_view text : split(offer.texts, ' ')) {
      const auto set = set_written(text, dialect, RegexFlags::only_unicode(is_unicode));
      if (set) names.push_back(name_of_set(*set, text, dialect, is_unicode));
    }
  }
  if (is_unicode) names.emplace_back("/u");
  for (const Offer& offer : offered_symbols()) {
    if (!is_wanted(offer)) continue;
    for (const std::string_view name : split(offer.texts, ' ')) {
      const bool needs_the_flag = is_unicode && name[0] == '/';
      if (can_write(dialect, std::string(name)))
        names.push_back(std::string(name) + (needs_the_flag ? "u" : ""));
    }
  }
  return names;
}

}  // namespace

const std::vector<std::string>& regex_feature_names() {
  static const std::vector<std::string> names{
      "any-character", "classes",         "repeats",        "groups",
      "named-groups",  "spare-brackets",  "empty-branches", "literals",
      "anchors",       "word-boundaries", "lazy",           "possessive",
      "atomic-groups", "lookahead",       "lookbehind",     "backreferences",
      "ignore-case",   "multiline",       "dot-all",        "scoped-flags",
      "shorthands",    "named-classes",   "hex-escapes",    "octal-escapes",
      "unicode",       "lone-surrogates", "free-spacing",   "conditionals",
      "recursion",     "quoting",         "space-escapes",  "control-escapes",
      "empty-classes", "bare-braces",     "legacy-escapes", "anchored"};
  return names;
}

bool dialect_has(RegexDialect dialect, Feature feature) {
  if (feature <= Feature::groups || feature == Feature::literals) return true;
  if (feature == Feature::unicode) return dialect != RegexDialect::posix;
  return !names_offered(dialect, false, [&](const Offer& offer) {
            return offer.features[0] == feature;
          }).empty();
}

bool is_in_full(RegexDialect dialect, Feature feature) {
  return feature < Feature::unicode &&
         (feature != Feature::backreferences || dialect != RegexDialect::posix);
}

bool has_the_flag_u(RegexDialect dialect, const HasFeature& has) {
  return has(Feature::unicode) && is_one_of('u', syntax_rules(dialect).flags);
}

std::vector<Symbol> symbols_of_features(RegexDialect dialect, const HasFeature& has) {
  const auto is_wanted = [&](const Offer& offer) {
    return std::all_of(offer.features.begin(), offer.features.end(), has);
  };
  std::vector<Symbol> symbols;
  for (const std::string& name : names_offered(dialect, has_the_flag_u(dialect, has), is_wanted)) {
    symbols.push_back(regex_symbol(name).value().symbol(name));
  }
  return symbols;
}

std::string alphabet_of_features(RegexDialect dialect, const HasFeature& has) {
  std::string letters = "ab-";
  if (has(Feature::ignore_case)) letters += 'A';
  if (has(Feature::shorthands) || has(Feature::named_classes)) letters += '0';
  // POSIX has no escape for it, and a pattern is to fit on a line.
  if (has(Feature::anchors) && syntax_rules(dialect).is_perl_like) letters += '\n';
  if (has(Feature::unicode) && dialect_has(dialect, Feature::unicode))
    letters += encode(unicode_letters);
  return letters;
}

std::optional<Symbol> literal_symbol(std::u32string_view alphabet) {
  std::vector<std::string> plain;
  for (const char32_t letter : alphabet) {
    if (word_length(encode(letter)) > 0) plain.push_back(encode(letter));
  }
  if (plain.empty()) return std::nullopt;
  // The lengths lie round those at which engines change their method of searching. One stem repeats
  // a letter, and the other, the Thue-Morse word, has no period.
  Strings literals;
  for (const unsigned length : {2U, 3U, 4U, 5U, 7U, 8U, 9U, 12U, 16U, 17U, 24U, 32U, 33U, 40U}) {
    for (const bool has_period : {false, true}) {
      for (const unsigned last : {0U, 1U}) {
        std::string text;
        for (unsigned at = 0; at + 1 < length; ++at) {
          text += plain[(has_period ? 0 : std::bitset<32>(at).count() % 2) % plain.size()];
        }
        text += plain[last % plain.size()];
        if (std::count(literals.begin(), literals.end(), text) == 0) literals.push_back(text);
      }
    }
  }
  return Symbol("literal", 0).values(std::move(literals));
}

std::int64_t realistic_weight(const std::string& name, std::size_t letters_before) {
  using Kind = RegexSymbol::Kind;
  static const std::map<std::string, std::int64_t> of_their_own{{"eps", 2},
                                                                {"nothing", 24},
                                                                {"any", 14},
                                                                {"literal", 14},
                                                                {"caret", 7},
                                                                {"dollar", 7},
                                                                {"boundary", 4},
                                                                {"no_boundary", 4},
                                                                {"backreference", 14},
                                                                {"named_backreference", 8},
                                                                {"call", 8},
                                                                {"ignored:\t", 20},
                                                                {"star", 80},
                                                                {"plus", 55},
                                                                {"opt", 55},
                                                                {"group", 100},
                                                                {"concat", 4600},
                                                                {"alt", 650}};
  if (const auto found = of_their_own.find(name); found != of_their_own.end()) return found->second;
  const RegexSymbol symbol = regex_symbol(name).value();
  if (decode(name).size() == 1) return letters_before == 0 ? 60 : letters_before == 1 ? 36 : 5;
  if (symbol.kind == Kind::set && symbol.written.size() == 2 && is_one_of(symbol.written[1], "wd"))
    return 4;
  if (symbol.kind == Kind::set) return symbol.written.empty() ? 3 : 1;
  if (symbol.kind == Kind::pattern_flags) return 70;  // it has only the root to stand at
  if (symbol.kind == Kind::bracket) return symbol.written.empty() ? 10 : 4;
  if (symbol.kind == Kind::repeat) return symbol.greed == RegexSymbol::Greed::possessive ? 5 : 12;
  return symbol.arity() == 0 ? 1 : 14;
}

}  // namespace rapidtree::detail
