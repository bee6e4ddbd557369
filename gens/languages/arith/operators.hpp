#pragma once

#include <rapidtree/arith.hpp>

#include "gens/languages/catalogue.hpp"

namespace rapidtree::detail {

/// In the order of arith_catalogue.
enum class ArithOperator {
  integer,
  real,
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

inline bool gives_a_truth(ArithOperator meaning) {
  return meaning >= ArithOperator::less && meaning <= ArithOperator::disjunction;
}
bool takes_a_truth(ArithOperator meaning, std::size_t which);

/// The first node that is a truth where a number is wanted, or the reverse. The root may be either.
std::optional<std::size_t> find_mistyped(const SignatureData& signature, const Labels& labels);

/// How the constants are drawn if they lean towards the edges: half of them as usual, from these.
struct UsualConstants {
  Integers integers;
  Reals reals;
};

/// Keeps truths and numbers apart if `has_truths`, and leans towards the edges if given `edges`.
Signature with_arith_constraint(const Signature& signature, bool has_truths,
                                std::optional<UsualConstants> edges);
const std::vector<Notation>& arith_dialects(Arith::Numbers numbers);

/// Whether an engine that goes on with infinities and NaNs may come to a finite value.
bool may_have_an_ieee_value(const Arith& expression, const Bindings& bindings);
/// Whether Python, with its complex numbers and its integers of any size, may come to a value where
/// we have none.
bool may_have_a_value_in_python(const Arith& expression, const Bindings& bindings);
bool may_have_a_value_in_python(const Arith& expression, const IntegerBindings& bindings);

/// Relative errors. By default they are those of a sound engine that computes in doubles.
struct Rounding {
  double of_a_step = 1e-15;
  double of_the_result = 1e-11;
};
/// Whether such errors in its steps move the value of `evaluate` by no more than that.
bool is_well_conditioned(const Arith& expression, const Bindings& bindings, Rounding rounding = {});

/// Reads and writes a dialect's numbers and variables.
std::shared_ptr<const Lexicon> arith_lexicon(Arith::Dialect dialect, Arith::Numbers numbers,
                                             const NotationTable& table);

/// Whether the dialect must write the integer 2 as `2.0` to compute over the reals.
inline bool points_its_integers(Arith::Dialect dialect, Arith::Numbers numbers) {
  using Dialect = Arith::Dialect;
  return numbers == Arith::Numbers::reals &&
         (dialect == Dialect::c || dialect == Dialect::python || dialect == Dialect::smtlib);
}

}  // namespace rapidtree::detail
