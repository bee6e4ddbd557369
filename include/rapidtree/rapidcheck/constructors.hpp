// The constructors of the client's own AST. Each takes the setters of detail::Constructor:
// `.weight(w)`, `.items(a, b)`, `.sorts(...)`, `.fresh_names()`, `.any_value()`,
// `.only_to_shrink()`.
#pragma once

#include <string>
#include <utility>

#include <rapidtree/detail/ast_types.hpp>

namespace rapidtree::detail {

template <class Subtree, class ValueOf, class Make>
auto folding(std::string name, ValueOf value_of, Make make, TypeList<Subtree> /*parameters*/) {
  using Result = std::decay_t<std::invoke_result_t<const ValueOf&, Subtree>>;
  static_assert(std::is_arithmetic_v<Result> || std::is_same_v<Result, std::string>,
                "rapidtree: the value of a subtree must be a number or a std::string");
  Folding<Subtree, Result, ValueOf, Make> both{std::move(value_of), std::move(make)};
  return constructor<0>(std::move(name), rc::gen::arbitrary<Result>(), std::move(both));
}

}  // namespace rapidtree::detail

namespace rapidtree::gen {

/// A constructor without operands, but for any `Variable`.
template <class Make>
auto leaf(std::string name, Make make) {
  return detail::constructor<0>(std::move(name), detail::NoPayload{}, std::move(make));
}

/// A leaf made from a payload, which shrinks by the rules of its own generator.
template <class Payload, class Make>
auto leaf(std::string name, rc::Gen<Payload> payload, Make make) {
  return detail::constructor<0>(std::move(name), std::move(payload), std::move(make));
}

/// A constructor of one `Expr`.
template <class Make>
auto unary(std::string name, Make make) {
  return detail::constructor<1>(std::move(name), detail::NoPayload{}, std::move(make));
}

/// A constructor of two `Expr`.
template <class Make>
auto binary(std::string name, Make make) {
  return detail::constructor<2>(std::move(name), detail::NoPayload{}, std::move(make));
}

/// A constructor of any operands. Its parameter and result types are its sorts. A parameter may
/// also be a vector, list, deque, map, optional, pair, tuple, unique_ptr or shared_ptr of operands,
/// or one of the operands in variable.hpp.
template <class Make>
auto node(std::string name, Make make) {
  return detail::constructor<detail::as_declared>(std::move(name), detail::NoPayload{},
                                                  std::move(make));
}

/// The same, with a payload as its first parameter.
template <class Payload, class Make>
auto node(std::string name, rc::Gen<Payload> payload, Make make) {
  return detail::constructor<detail::as_declared>(std::move(name), std::move(payload),
                                                  std::move(make));
}

/// A leaf that is its own payload. It gives the operands and the derived fields of that type.
template <class Value>
auto value(std::string name, rc::Gen<Value> values) {
  return leaf(std::move(name), std::move(values), [](Value each) { return each; });
}

/// A leaf that only shrinking uses, to replace a subtree by `make(value_of(subtree))`. The value is
/// a number or a string. Where `value_of` throws a std::exception, the subtree has none.
template <class ValueOf, class Make>
auto folded(std::string name, ValueOf value_of, Make make) {
  using Taken = typename detail::ParametersOf<ValueOf>::Type;
  return detail::folding(std::move(name), std::move(value_of), std::move(make), Taken())
      .any_value()
      .only_to_shrink();
}

}  // namespace rapidtree::gen
