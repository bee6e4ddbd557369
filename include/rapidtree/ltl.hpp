#pragma once

#include <iosfwd>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/expression.hpp>
#include <rapidtree/language.hpp>

namespace rapidtree {

/// The infinite word that is `prefix`, then `cycle` for ever; with no cycle, a finite trace. A
/// letter is the atoms that hold.
struct Lasso {
  using Letter = std::set<std::string>;

  std::vector<Letter> prefix;
  std::vector<Letter> cycle;
};

inline bool operator==(const Lasso& a, const Lasso& b) {
  return a.prefix == b.prefix && a.cycle == b.cycle;
}
inline bool operator!=(const Lasso& a, const Lasso& b) { return !(a == b); }
/// `{p0} {} cycle({p0, p1})`
std::ostream& operator<<(std::ostream& stream, const Lasso& lasso);

/// A formula of linear temporal logic.
///
/// Its symbols are atoms, `true`, `false`; `not`, `next`, `eventually`, `always`; `and`, `or`,
/// `implies`, `iff`, `xor`, `until`, `release`, `weak_until` and `strong_release`;
/// `@strong_next`; and of the past `@yesterday`, `@weak_yesterday`, `@once`, `@historically`,
/// `@since` and `@triggered`. The `@` keeps these apart from atoms of the same name; options may
/// leave it out.
class Ltl : public Expression<Ltl> {
 public:
  /// `spin` is for `spin -f`, and `promela` for an `ltl { }` block.
  enum class Dialect { spot, spin, promela, lbt, nusmv, unicode, latex, black, ltlf2dfa };

  /// For a tree of `LtlOptions::language()`.
  explicit Ltl(Tree tree) : Expression(std::move(tree)) {}

  /// Throws ParseError, which names what is not supported.
  static Ltl parse(std::string_view text, Dialect dialect = Dialect::spot);
  /// Rewrites an operator that the dialect lacks, or throws if it has no equivalent there.
  std::string str(Dialect dialect = Dialect::spot) const;

  /// The atoms that occur, sorted.
  std::vector<std::string> atoms() const;

  /// Whether the word satisfies the formula at its first letter. At the last
  /// letter of a finite trace `next` holds, as Spot's X does, and `@strong_next` does not. Throws
  /// an Error for a word with no letter.
  bool holds(const Lasso& word) const;
  /// The same as that tool decides it. `ltlf2dfa` takes only a finite trace, and evaluates a
  /// formula with past operators at its last letter. Throws an Error for what the tool does not
  /// take.
  bool holds(const Lasso& word, Dialect dialect) const;
};

namespace detail {
/// In Spot's syntax, or in BLACK's if it speaks of the past.
template <>
std::string shown(const Ltl& expression);
}  // namespace detail

/// Which formulas to generate. By default: the atoms p0, p1, p2 and every operator, no constants.
class LtlOptions : public LanguageOptions<LtlOptions> {
 public:
  using Value = Ltl;

  /// The signature of the paper's Figure 3: a, b, c; eventually; or, until; all of weight 1.
  static LtlOptions paper();

  /// Every operator that the dialect has.
  static LtlOptions full(Ltl::Dialect dialect);

  /// Adds the past operators. In `ltlf2dfa`, which cannot mix the two, they replace the future
  /// ones.
  [[nodiscard]] LtlOptions past() const;
  /// Adds `@strong_next`, which differs from `next` only on a finite trace.
  [[nodiscard]] LtlOptions strong_next() const;

  /// In the place of p0, p1 and p2.
  [[nodiscard]] LtlOptions atoms(Names names) const;
  /// Adds true and false. They absorb, so a large formula then simplifies to a small one.
  [[nodiscard]] LtlOptions constants() const;
  /// `not` stands only on atoms; implies, iff and xor are left out.
  [[nodiscard]] LtlOptions negation_normal_form() const;
  /// Leaves out what the dialect cannot express, and makes it the language's default.
  [[nodiscard]] LtlOptions dialect(Ltl::Dialect dialect) const;

  /// The signature and the dialects. Throws an Error for a name, weight or range that does not fit.
  Language language() const;

 private:
  Language build() const;

  Names atoms_{"p0", "p1", "p2"};
  Names added_;
  bool negation_normal_form_ = false;
  bool prefers_past_ = false;
  std::optional<Ltl::Dialect> dialect_;
};

}  // namespace rapidtree

template <>
struct std::hash<rapidtree::Ltl> : rapidtree::detail::ExpressionHash {};
