#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/expression.hpp>
#include <rapidtree/language.hpp>

namespace rapidtree {

using Bindings = std::map<std::string, double>;
using IntegerBindings = std::map<std::string, std::int64_t>;

/// An arithmetic expression.
///
/// Its symbols are variables, `int` and `cst` (an integer and a real constant); `neg`, `abs`,
/// `sqrt`, `exp`, `log`, `sin`, `cos`; `add`, `sub`, `mul`, `div`, `mod` and `pow`. Python's `//`
/// and `%` are `floor_div` and `floor_mod`; SMT-LIB's `div` and `mod` are `euclid_div` and
/// `euclid_mod`. Further symbols start with `@`, which keeps them apart from variables and which
/// options may leave out: the functions, `@min`, `@max`, `@bracket`, the comparisons, logic,
/// `@conditional`, and the fractions `@halves`, `@thirds` and `@fifths`.
class Arith : public Expression<Arith> {
 public:
  enum class Dialect { infix, c, python, bc, muparser, smtlib };
  /// What the expression is over. It decides how a dialect writes constants and division.
  enum class Numbers { reals, integers };

  /// For a tree of `ArithOptions::language()`.
  explicit Arith(Tree tree) : Expression(std::move(tree)) {}

  /// Throws ParseError, which names what is not supported.
  static Arith parse(std::string_view text, Dialect dialect = Dialect::infix,
                     Numbers numbers = Numbers::reals);
  /// Rewrites an operator that the dialect lacks, or throws if it has no equivalent there.
  std::string str(Dialect dialect = Dialect::infix) const;

  Numbers numbers() const;
  /// The variables that occur, sorted.
  std::vector<std::string> variables() const;

  /// The value in doubles; nothing if any step is undefined or overflows. `mod` is fmod. A truth is
  /// 1 or 0, and the conditional, `and` and `or` skip an operand that they do not need. Throws
  /// an Error for a variable with no binding.
  std::optional<double> evaluate(const Bindings& bindings = {}) const;
  /// The value in 64-bit integers, likewise. `div` and `mod` truncate, as in C.
  std::optional<std::int64_t> evaluate_integer(const IntegerBindings& bindings = {}) const;
};

/// Which expressions to generate. By default: over the reals, with the variables x and y, the
/// integers 1..9, the reals from 0.1 to 10, and every operator from `neg` to `pow`.
class ArithOptions : public LanguageOptions<ArithOptions> {
 public:
  using Value = Arith;

  /// The signature of the paper's Figure 3: x, cst; exp; add, mul; all of weight 1.
  static ArithOptions paper();

  /// Every function and operator that the dialect has, and spare brackets.
  static ArithOptions full(Arith::Dialect dialect);

  /// Adds tan, the inverse and hyperbolic functions, floor, ceil, log2, log10, atan2, min and max.
  [[nodiscard]] ArithOptions functions() const;
  /// Adds the conditional, over comparisons and logic. Truths and numbers are kept apart.
  [[nodiscard]] ArithOptions conditionals() const;
  /// Adds brackets that change nothing.
  [[nodiscard]] ArithOptions spare_brackets() const;
  /// Half of the constants are 0, ±1, powers of two and their neighbours, or the type's limits.
  [[nodiscard]] ArithOptions edge_constants() const;
  /// Adds the fractions from 1/2, 1/3 and 1/5 up to 9/2, 9/3 and 9/5 as constants, over the reals.
  [[nodiscard]] ArithOptions rationals() const;

  /// Every expression has inputs on which each step is defined and well conditioned, and
  /// `gen::input_for` gives only those. Shrinking keeps that. The shapes of the trees have the same
  /// distribution as without it; operators and constants are changed where they do not fit.
  [[nodiscard]] ArithOptions defined() const;

  /// Over the integers there are no real constants, roots or transcendental functions.
  [[nodiscard]] ArithOptions over(Arith::Numbers numbers) const;
  /// In the place of x and y.
  [[nodiscard]] ArithOptions variables(Names names) const;
  /// The range of `int`, or none of them.
  [[nodiscard]] ArithOptions integers(std::optional<Integers> range) const;
  /// The range of `cst`, or none of them.
  [[nodiscard]] ArithOptions reals(std::optional<Reals> range) const;
  /// Leaves out what the dialect cannot express, and makes it the language's default.
  [[nodiscard]] ArithOptions dialect(Arith::Dialect dialect) const;

  /// The signature and the dialects. Throws an Error for a name, weight or range that does not fit.
  Language language() const;

 private:
  Language build() const;

  Arith::Numbers numbers_ = Arith::Numbers::reals;
  Names variables_{"x", "y"};
  std::optional<Integers> integers_ = Integers{1, 9};
  std::optional<Reals> reals_ = Reals{0.1, 10};
  Names added_;
  bool has_edges_ = false;
  bool is_defined_ = false;
  std::optional<Arith::Dialect> dialect_;
};

}  // namespace rapidtree

template <>
struct std::hash<rapidtree::Arith> : rapidtree::detail::ExpressionHash {};
