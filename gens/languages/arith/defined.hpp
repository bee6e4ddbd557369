// Expressions that have a value.
//
// Each variable has a fixed list of test values, which follows from its name. A new tree is fitted
// to one of those test points. So an expression need not carry its input: whoever has the tree can
// find a point at which it is defined, also after it was shrunk or stored.
#pragma once

#include <functional>

#include <rapidtree/random.hpp>

#include "gens/languages/arith/operators.hpp"

namespace rapidtree::detail {

inline constexpr std::size_t test_points = 32;

double test_value(const std::string& variable, Arith::Numbers numbers, std::size_t point);
Bindings test_point(const Arith& expression, std::size_t point);

/// Whether each step is defined and well conditioned, even one that a conditional skips.
bool is_defined_at(const Arith& expression, const Bindings& bindings);
bool is_defined_at_a_test_point(const SignatureData& signature, const Labels& labels);

/// Changes operators and constants, and keeps the shape. False if the signature has none that fit.
bool make_defined(const SignatureData& signature, Labels& labels, const Random& random,
                  const std::function<Word(SymbolId)>& draw_constant);

}  // namespace rapidtree::detail
