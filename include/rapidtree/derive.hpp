// A generator of an AST from its types alone. Link rapidtree::rapidcheck.
#pragma once

#include <rapidtree/detail/derivation.hpp>
#include <rapidtree/rapidcheck.hpp>

namespace rapidtree {

/// The description of `Expr`: an aggregate, or a std::variant of them. A struct that is derived
/// from a variant, or has one as its only field, counts as that variant.
///
/// A field is a value that RapidCheck can generate, a subtree, or any operand that `gen::node`
/// takes of those. A pointer is never null. An aggregate has at most 12 fields, and no base class.
///
/// A given constructor replaces the derived ones that return the same type, or have the same name.
/// One that returns a variant itself is added to its alternatives, and so is a `gen::folded`.
template <class Expr, class... Constructors>
Ast<Expr> derive_ast(const Options& options, const Constructors&... constructors) {
  return detail::derived_from<Ast<Expr>, Expr>(detail::Derivation<Expr, Constructors...>::plans(),
                                               std::index_sequence_for<Constructors...>(), options,
                                               constructors...);
}

template <class Expr, class... Constructors,
          class = std::enable_if_t<(!std::is_convertible_v<Constructors, Options> && ...)>>
Ast<Expr> derive_ast(const Constructors&... constructors) {
  return derive_ast<Expr>(Options(), constructors...);
}

namespace gen {

/// The generator of `derive_ast` with the same arguments.
template <class Expr, class... Arguments>
rc::Gen<Expr> derive(const Arguments&... arguments) {
  return derive_ast<Expr>(arguments...).gen();
}

/// As an argument of `derive`, it carries setters to the derived constructor of that type:
/// `derived<Add>().weight(3)`.
template <class Type>
auto derived() {
  return leaf(detail::derived_name<Type>(), detail::SettingsOnly());
}

}  // namespace gen
}  // namespace rapidtree
