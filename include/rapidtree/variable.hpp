// Operands of gen::ast for languages with variables in scope.
#pragma once

#include <cstddef>
#include <string>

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

}  // namespace rapidtree
