// Generators of the client's own AST, from a list of its constructors.
#pragma once

#include <string>
#include <utility>

#include <rapidtree/detail/ast_builder.hpp>
#include <rapidtree/options.hpp>

namespace rapidtree::gen {

/// A constructor without operands.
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

/// A constructor of any operands. Its parameter and result types are its sorts.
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

/// Values of `Expr` built by these constructors, the simplest first; each takes `.weight(w)`.
/// `Expr` need only be movable. If it has no printer, a failure logs its tree.
template <class Expr, class... Constructors>
rc::Gen<Expr> ast(const Options& options, Constructors... constructors) {
  return detail::make_ast_gen<Expr>(options, std::move(constructors)...);
}

template <class Expr, int Arity, class Payload, class Make, class... Constructors>
rc::Gen<Expr> ast(detail::Constructor<Arity, Payload, Make> first, Constructors... rest) {
  return detail::make_ast_gen<Expr>(Options(), std::move(first), std::move(rest)...);
}

/// The tree behind the value that `ast` last built on this thread, for `size_tag` and `depth_tag`.
Tree last_ast_tree();

}  // namespace rapidtree::gen
