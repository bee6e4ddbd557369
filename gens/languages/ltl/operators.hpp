#pragma once

#include "gens/languages/catalogue.hpp"

namespace rapidtree::detail {

/// In the order of ltl_catalogue.
enum class LtlOperator {
  truth,
  falsity,
  negation,
  next,
  eventually,
  always,
  conjunction,
  disjunction,
  implication,
  equivalence,
  exclusion,
  until,
  release,
  weak_until,
  strong_release,
  atom,
};

const Catalogue& ltl_catalogue();
const std::vector<Notation>& ltl_dialects();

}  // namespace rapidtree::detail
