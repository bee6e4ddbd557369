#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/expression.hpp>
#include <rapidtree/language.hpp>
#include <rapidtree/match.hpp>

namespace rapidtree {

/// A regular expression over Unicode code points. docs/regex.md lists its symbols.
class Regex : public Expression<Regex> {
 public:
  enum class Dialect { ecmascript, posix, pcre2, re2, python };

  /// What a generator can add to letters, `*`, `+`, `?`, concatenation and alternation.
  enum class Feature {
    any_character,    ///< `.`
    classes,          ///< `[^a]`, `[a\-z]`
    repeats,          ///< `{2,3}`
    groups,           ///< `(a)`
    named_groups,     ///< `(?<g1>a)`
    spare_brackets,   ///< `(?:a)`
    empty_branches,   ///< `a|`
    literals,         ///< runs of 2 to 40 letters, often with a common start
    anchors,          ///< `^`, `$`, `\A`, `\z`, `\Z`
    word_boundaries,  ///< `\b`, `\B`
    lazy,             ///< `a*?`
    possessive,       ///< `a*+`
    atomic_groups,    ///< `(?>a)`
    lookahead,        ///< `(?=a)`, `(?!a)`
    lookbehind,       ///< `(?<=a)`, `(?<!a)`
    backreferences,   ///< `\1`, and `\k<g1>` with named groups
    ignore_case,      ///< the flag i
    multiline,        ///< the flag m
    dot_all,          ///< the flag s
    scoped_flags,     ///< those flags on a part: `(?i:a)`, `a(?i)b`
    shorthands,       ///< `\d`, `[\W\D]`
    named_classes,    ///< `[[:alpha:]]`
    hex_escapes,      ///< `\x61`
    octal_escapes,    ///< `\055`
    // `full` has none of the rest.
    unicode,          ///< the dialect's Unicode mode, `\p{Greek}`, and letters and texts past ASCII
    lone_surrogates,  ///< `\uD83D`, also in texts; `unicode` brings it where the dialect has it
    free_spacing,     ///< the flag x, and comments
    conditionals,     ///< `(?(1)a|b)`
    recursion,        ///< `(?1)`, `(?R)`
    quoting,          ///< `\Qa+\E`
    space_escapes,    ///< `\h`, `\v`, `\R`, `\N`
    control_escapes,  ///< `\cJ`
    empty_classes,    ///< `[]`, `[^]`
    bare_braces,      ///< `a{`, `]`
    legacy_escapes,   ///< those of ECMAScript's Annex B: `\a`, `\8`, `\12`, `[\w-a]`
    anchored,         ///< every pattern starts with `^` and ends with `$`
  };

  /// For a tree of `RegexOptions::language()`.
  explicit Regex(Tree tree) : Expression(std::move(tree)) {}

  /// Throws ParseError, which names what is not supported.
  static Regex parse(std::string_view text, Dialect dialect = Dialect::ecmascript);
  /// With flags that stand beside the text: any of i, m, s, x and u that the dialect has.
  static Regex parse(std::string_view text, Dialect dialect, std::string_view flags);
  /// What was read in that dialect comes back as it was written. Throws if the dialect lacks a
  /// part.
  std::string str(Dialect dialect = Dialect::ecmascript) const;

  /// The flags to pass beside the pattern, such as "im", in a dialect that cannot write them in it.
  /// In `posix`, i is REG_ICASE and m is REG_NEWLINE.
  std::string flags(Dialect dialect = Dialect::ecmascript) const;
  /// With these flags too, any of i, m and s. Throws an Error for another: x and u change how a
  /// text is read, so they go to `parse`.
  [[nodiscard]] Regex with_flags(std::string_view flags) const;

  /// The first match in the UTF-8 text, by that dialect's rules; nothing if there is none. Throws
  /// an Error if the dialect lacks a part. Throws GaveUp past limits::regex_steps, and in the
  /// few cases that docs/regex.md lists.
  std::optional<Match> search(std::string_view text, Dialect dialect = Dialect::ecmascript) const;

  /// Whether the whole of the UTF-8 text matches, by the rules of the dialect that the regex was
  /// read or generated for; with none, `any` matches all but a newline. It takes polynomial time
  /// unless there are backreferences, lookarounds or atomic parts, on which it may throw GaveUp.
  bool matches(std::string_view text) const;
};

namespace detail {
class RegexLanguageBuilder;

/// In ECMAScript's syntax, or in its own dialect with its flags if it has more than textbook
/// symbols.
template <>
std::string shown(const Regex& expression);
}  // namespace detail

/// Which regexes to generate. By default: the letters a and b, eps, star, plus, opt, concat, alt.
class RegexOptions : public LanguageOptions<RegexOptions> {
 public:
  using Value = Regex;

  /// The signature of the paper's Figure 3: a, b, eps; star; concat, alt; all of weight 1.
  static RegexOptions paper();

  /// Every feature up to `octal_escapes` that the dialect has, weighted so that patterns look like
  /// real ones.
  static RegexOptions full(Regex::Dialect dialect);
  /// Any feature past the first four brings the weights and the shapes of `full` with it.
  [[nodiscard]] RegexOptions with(Regex::Feature feature) const;
  [[nodiscard]] RegexOptions without(Regex::Feature feature) const;

  /// The letters, as UTF-8 text. Metacharacters are escaped when printed.
  [[nodiscard]] RegexOptions alphabet(std::string letters) const;
  /// Adds `.`.
  [[nodiscard]] RegexOptions any_character() const;
  /// Adds classes, such as `"[^a-c]"`; by default a few over the alphabet.
  [[nodiscard]] RegexOptions classes(std::vector<std::string> patterns = {}) const;
  /// Adds bounded repeats, such as `"{2,3}"`.
  [[nodiscard]] RegexOptions repeats(std::vector<std::string> bounds = {"{2}", "{0,2}",
                                                                        "{2,}"}) const;
  /// Adds capturing groups.
  [[nodiscard]] RegexOptions groups() const;
  /// No star, or other quantifier, stands directly under another.
  [[nodiscard]] RegexOptions no_stacked_quantifiers() const;
  /// Refuses at once what the dialect cannot write, and makes it the language's default.
  [[nodiscard]] RegexOptions dialect(Regex::Dialect dialect) const;

  /// The signature and the dialects. Throws an Error for a name, weight or range that does not fit.
  Language language() const;

 private:
  friend class detail::RegexLanguageBuilder;

  std::optional<std::string> alphabet_;
  std::vector<std::string> classes_;  // none for the usual ones
  std::vector<std::string> repeats_;  // likewise
  std::map<Regex::Feature, bool> features_;
  bool is_full_ = false;
  bool stacks_quantifiers_ = true;
  std::optional<Regex::Dialect> dialect_;
};

}  // namespace rapidtree

template <>
struct std::hash<rapidtree::Regex> : rapidtree::detail::ExpressionHash {};
