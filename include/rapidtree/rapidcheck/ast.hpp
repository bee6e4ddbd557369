// Generators of the client's own AST, from a list of its constructors.
#pragma once

#include <string>
#include <utility>

#include <rapidtree/detail/ast_builder.hpp>
#include <rapidtree/options.hpp>

namespace rapidtree {

/// A tree of constructors that the property builds itself, in a context of its own.
template <class Expr, class Context>
class Recipe {
 public:
  Recipe(detail::Sample sample, Expr (*builder)(const detail::Sample&, void*))
      : sample_(std::move(sample)), builder_(builder) {}

  /// Calls the constructors, and passes on what they throw.
  Expr build(Context& context) const { return builder_(sample_, std::addressof(context)); }
  Tree tree() const { return sample_.plain_tree(); }

  friend std::ostream& operator<<(std::ostream& stream, const Recipe& recipe) {
    return stream << recipe.sample_.shown();
  }

 private:
  detail::Sample sample_;
  Expr (*builder_)(const detail::Sample&, void*);
};

}  // namespace rapidtree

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
/// also be a std::vector, std::optional or std::pair of operands, a `Variable` or a `Scoped`
/// operand.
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

/// Values of `Expr` built by these constructors, the simplest first; each takes `.weight(w)`,
/// `.items(a, b)` and `.sorts(...)`. An argument may also be a std::vector of constructors, or a
/// Sort that names the root's. `Expr` need only be movable. If it has no printer, a failure logs
/// its tree. Throws an Error for a repeated name, or an operand that no constructor can make.
template <class Expr, class... Constructors>
rc::Gen<Expr> ast(const Options& options, Constructors... constructors) {
  const auto present = [](auto builder, const detail::Sample& sample) {
    return detail::built_or_logged<Expr>(sample,
                                         [&](const auto& each) { return builder.build(each); });
  };
  return detail::Ast<Expr, void, Constructors...>::template generator<Expr>(
      options, !detail::IsPrintable<Expr>::value, false, present, std::move(constructors)...);
}

/// Two values that are equal or a few edits apart. They shrink together.
template <class Expr, class... Constructors>
rc::Gen<std::pair<Expr, Expr>> related_asts(const Options& options, Constructors... constructors) {
  const auto present = [](auto builder, const detail::Sample& sample) {
    return detail::built_or_logged<Expr>(sample, &decltype(builder)::build_two);
  };
  return detail::Ast<Expr, void, Constructors...>::template generator<std::pair<Expr, Expr>>(
      options, !detail::IsPrintable<Expr>::value, true, present, std::move(constructors)...);
}

/// For values that live in an arena or a context. A constructor may take `Context&` first.
template <class Expr, class Context, class... Constructors>
rc::Gen<Recipe<Expr, Context>> recipe(const Options& options, Constructors... constructors) {
  const auto present = [](auto builder, const detail::Sample& sample) {
    return Recipe<Expr, Context>(sample, &decltype(builder)::build);
  };
  return detail::Ast<Expr, Context, Constructors...>::template generator<Recipe<Expr, Context>>(
      options, false, false, present, std::move(constructors)...);
}

// The same three with the default options.
template <class Expr, class First, class... Rest, class = detail::UnlessOptions<First>>
rc::Gen<Expr> ast(First first, Rest... rest) {
  return ast<Expr>(Options(), std::move(first), std::move(rest)...);
}

template <class Expr, class First, class... Rest, class = detail::UnlessOptions<First>>
rc::Gen<std::pair<Expr, Expr>> related_asts(First first, Rest... rest) {
  return related_asts<Expr>(Options(), std::move(first), std::move(rest)...);
}

template <class Expr, class Context, class First, class... Rest,
          class = detail::UnlessOptions<First>>
rc::Gen<Recipe<Expr, Context>> recipe(First first, Rest... rest) {
  return recipe<Expr, Context>(Options(), std::move(first), std::move(rest)...);
}

/// The tree behind the value that `ast` last built on this thread, without links, for `size_tag`,
/// `depth_tag` and `track_coverage`. A payload that is a number or a string is its node's value,
/// and any other is there as RapidCheck shows it. Throws an Error if there is no such value yet.
Tree last_ast_tree();

}  // namespace rapidtree::gen
