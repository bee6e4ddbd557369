#pragma once

#include <rapidtree/arith.hpp>

#include "gens/languages/catalogue.hpp"

namespace rapidtree::detail {

/// In the order of arith_catalogue.
enum class ArithOperator {
  integer,
  real,
  // fractions, whose value is the numerator
  halves,
  thirds,
  fifths,
  neg,
  abs,
  sqrt,
  exp,
  log,
  sin,
  cos,
  add,
  sub,
  mul,
  div,
  mod,
  pow,
  floor_div,
  floor_mod,
  euclid_div,
  euclid_mod,
  // functions over the reals
  tan,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh,
  asinh,
  acosh,
  atanh,
  floor,
  ceil,
  log2,
  log10,
  atan2,
  // over the integers too
  min,
  max,
  bracket,
  // these give a truth
  less,
  less_equal,
  greater,
  greater_equal,
  equal,
  unequal,
  negation,
  conjunction,
  disjunction,
  // test ? yes : no, and Python's yes if test else no
  conditional,
  if_else,
  variable,
};

const Catalogue& arith_catalogue();

inline bool is_a_fraction(ArithOperator meaning) {
  return meaning >= ArithOperator::halves && meaning <= ArithOperator::fifths;
}
inline int denominator_of(ArithOperator fraction) {
  return fraction == ArithOperator::halves ? 2 : fraction == ArithOperator::thirds ? 3 : 5;
}
inline bool divides(ArithOperator meaning) {
  return meaning >= ArithOperator::div && meaning <= ArithOperator::euclid_mod &&
         meaning != ArithOperator::pow;
}
inline bool gives_a_remainder(ArithOperator meaning) {
  return meaning == ArithOperator::mod || meaning == ArithOperator::floor_mod ||
         meaning == ArithOperator::euclid_mod;
}
inline bool gives_a_truth(ArithOperator meaning) {
  return meaning >= ArithOperator::less && meaning <= ArithOperator::disjunction;
}
bool takes_a_truth(ArithOperator meaning, std::size_t which);

ArithOperator meaning_of(const SignatureData& signature, SymbolId symbol);
Arith::Numbers numbers_of(const SignatureData& signature);

/// The first node that is a truth where a number is wanted, or the reverse. The root may be either.
std::optional<std::size_t> find_mistyped(const SignatureData& signature, const Labels& labels);

/// How the constants are drawn if they lean towards the edges: half of them as usual, from these.
struct UsualConstants {
  Integers integers;
  Reals reals;
};

/// What is asked of the trees that are generated.
struct ArithDemands {
  bool keeps_truths_apart = false;
  std::optional<UsualConstants> edges{};
  bool is_defined = false;
};

Signature with_arith_constraint(const Signature& signature, const ArithDemands& demands);
/// Whether it is of `ArithOptions::defined()`.
bool promises_a_value(const SignatureData& signature);
const std::vector<Notation>& arith_dialects(Arith::Numbers numbers);

/// Whether an engine that goes on with infinities and NaNs may come to a finite value.
bool may_have_an_ieee_value(const Arith& expression, const Bindings& bindings);
/// Whether Python, with its complex numbers and its integers of any size, may come to a value where
/// we have none.
bool may_have_a_value_in_python(const Arith& expression, const Bindings& bindings);
bool may_have_a_value_in_python(const Arith& expression, const IntegerBindings& bindings);

/// Reads and writes a dialect's numbers and variables.
std::shared_ptr<const Lexicon> arith_lexicon(Arith::Dialect dialect, Arith::Numbers numbers,
                                             const std::string& name,
                                             const std::vector<Spelling>& spellings);

/// Whether the dialect must write the integer 2 as `2.0` to compute over the reals.
inline bool points_its_integers(Arith::Dialect dialect, Arith::Numbers numbers) {
  using Dialect = Arith::Dialect;
  return numbers == Arith::Numbers::reals &&
         (dialect == Dialect::c || dialect == Dialect::python || dialect == Dialect::smtlib);
}

}  // namespace rapidtree::detail
