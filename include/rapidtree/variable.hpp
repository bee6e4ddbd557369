// Operands of gen::ast for languages with variables in scope.
#pragma once

#include <cstddef>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

namespace rapidtree {

/// As an operand: a variable that is in scope there. `Type` only tells kinds of variable apart.
template <class Type>
class Variable {
 public:
  Variable(char letter, std::size_t index) : letter_(letter), index_(index) {}

  /// v0, v1 and so on; the next type of variable has w0, w1. An inner binder may reuse a name.
  std::string name() const { return letter_ + std::to_string(index_); }
  /// The number in the name.
  std::size_t index() const { return index_; }

 private:
  char letter_;
  std::size_t index_;
};

/// As an operand: a `Body` in which one more `Variable<Type>` is in scope.
template <class Body, class Type = Body>
struct Scoped {
  Variable<Type> variable;
  Body body;
};

/// As an operand: a `Body` in which any number of new variables are in scope, each of one of these
/// types. Each counts as a node, and none shadows another variable.
template <class Body, class Type, class... OtherTypes>
struct Parameters {
  std::vector<std::conditional_t<sizeof...(OtherTypes) == 0, Variable<Type>,
                                 std::variant<Variable<Type>, Variable<OtherTypes>...>>>
      variables;
  Body body;
};

/// As an operand: a new variable, which is in scope in the rest of the list that holds this node.
/// So its constructor stands only in lists. It shadows no other variable.
template <class Type>
struct Declared {
  Variable<Type> variable;
};

/// As an operand: a `Body` that sees no variable of these types from outside.
template <class Body, class... Types>
struct Barrier {
  Body body;
};

}  // namespace rapidtree
