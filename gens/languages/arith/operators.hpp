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
  variable,
};

const Catalogue& arith_catalogue();
const std::vector<Notation>& arith_dialects(Arith::Numbers numbers);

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
