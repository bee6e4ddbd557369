// One step of arithmetic, and the walk that puts the steps of an expression together.
#pragma once

#include <optional>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/languages/arith/operators.hpp"

namespace rapidtree::detail {

// A leaf has its own value as `a`. An operand that an operator lacks is 0.

/// An infinity or a NaN where there is no value.
double real_result(ArithOperator meaning, double a, double b);
/// Nothing where there is no value, or none that fits.
std::optional<std::int64_t> integer_result(ArithOperator meaning, std::int64_t a, std::int64_t b);

template <class Number>
Number leaf_value(Node node, ArithOperator meaning, const std::map<std::string, Number>& bindings) {
  const Value value = node.value();
  if (const auto* integer = std::get_if<std::int64_t>(&value)) return static_cast<Number>(*integer);
  if (const auto* real = std::get_if<double>(&value)) {
    return std::is_integral_v<Number> ? 0 : static_cast<Number>(*real);  // no integer has it
  }
  if (meaning != ArithOperator::variable) refuse_symbol(node.symbol(), "arith");
  const std::string name = user_name(node.name());
  const auto found = bindings.find(name);
  if (found == bindings.end()) throw Error("the variable " + quote(name) + " has no binding");
  return found->second;
}

/// Whether a number counts as true; nothing if that is not known.
template <class Number>
std::optional<bool> truth_of(const Number& number) {
  return number != 0;
}

/// `apply` does one step on values of the type `Operand`, and gives an optional one. The
/// conditional, `and` and `or` skip an operand that they do not need.
template <class Operand, class Number, class Apply>
std::optional<Operand> evaluate_with(const Tree& tree,
                                     const std::map<std::string, Number>& bindings, Apply apply) {
  using Operator = ArithOperator;
  using Result = std::optional<Operand>;
  const auto meanings = arith_catalogue().meanings(tree.signature(), Operator::variable);
  return fold<Result>(tree, [&](Node node, Operands<Result> parts) -> Result {
    const Operator meaning = meanings[node.symbol_index()];
    if (node.arity() == 0)
      return apply(meaning, Operand{leaf_value(node, meaning, bindings)}, Operand{});
    if (meaning == Operator::variable) refuse_symbol(node.symbol(), "arith");
    const Result& first = parts[meaning == Operator::if_else ? 1 : 0];
    if (!first) return first;
    if (node.arity() == 3 || meaning == Operator::conjunction || meaning == Operator::disjunction) {
      const std::optional<bool> holds = truth_of(*first);
      if (!holds) return apply(Operator::negation, *first, Operand{});  // as little is known
      if (node.arity() == 3) return *holds ? parts[meaning == Operator::if_else ? 0 : 1] : parts[2];
      if (*holds == (meaning == Operator::disjunction)) return Operand{Number(*holds)};
    }
    const Result second = node.arity() == 2 ? parts[1] : Result(Operand{});
    return second ? apply(meaning, *first, *second) : std::nullopt;
  });
}

}  // namespace rapidtree::detail
