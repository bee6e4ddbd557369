#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/expression.hpp>
#include <rapidtree/language.hpp>

namespace rapidtree {

/// A regular expression over Unicode code points.
///
/// Its symbols are letters, classes such as `[^a-c]`, `eps`, `any`; `star`, `plus`, `opt`, repeats
/// such as `{2,3}`, `group`; `concat` and `alt`.
class Regex : public Expression<Regex> {
 public:
  enum class Dialect { ecmascript, posix, pcre2, re2, python };

  explicit Regex(Tree tree) : Expression(std::move(tree)) {}

  /// Throws ParseError, which names what is not supported.
  static Regex parse(std::string_view text, Dialect dialect = Dialect::ecmascript);
  std::string str(Dialect dialect = Dialect::ecmascript) const;

  /// Whether the whole of the UTF-8 text matches. It takes polynomial time on every pattern.
  /// `any` matches all but a newline.
  bool matches(std::string_view text) const;
};

/// Which regexes to generate. By default: the letters a and b, eps, star, plus, opt, concat, alt.
class RegexOptions : public LanguageOptions<RegexOptions> {
 public:
  using Value = Regex;

  /// The signature of the paper's Figure 3: a, b, eps; star; concat, alt; all of weight 1.
  static RegexOptions paper();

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

  Language language() const;

 private:
  std::string alphabet_ = "ab";
  std::optional<std::vector<std::string>> classes_;
  std::vector<std::string> repeats_;
  Names added_;
  bool stacks_quantifiers_ = true;
  std::optional<Regex::Dialect> dialect_;
};

}  // namespace rapidtree

template <>
struct std::hash<rapidtree::Regex> : rapidtree::detail::ExpressionHash {};
