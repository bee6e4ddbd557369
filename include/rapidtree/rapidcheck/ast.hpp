// Generators of the client's own AST, from a list of its constructors.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include <rapidtree/detail/ast_builder.hpp>
#include <rapidtree/options.hpp>
#include <rapidtree/rapidcheck/constructors.hpp>

namespace rapidtree {

namespace detail {
class FuzzTarget;
}

/// The description of an AST. It generates values, builds one from its text, and shrinks one.
/// `gtest::check_all` and RAPIDTREE_FUZZ take it too. It is cheap to copy.
template <class Expr>
class Ast {
 public:
  /// List the constructors, the simplest first. An argument may also be a std::vector of them, or a
  /// Sort that names the root's. `Expr` need only be movable. Throws an Error for a repeated name,
  /// or an operand that no constructor can make.
  template <class... Constructors>
  explicit Ast(const Options& options, Constructors... constructors) {
    using Types = detail::AstTypes<Expr, void, Constructors...>;
    language_ = Types::language(options, detail::AstUse::values, std::move(constructors)...);
    if constexpr (Types::are_sound) build_ = &Types::Builder::template build<Expr>;
  }

  template <class First, class... Rest, class = detail::UnlessOptions<First>,
            class = std::enable_if_t<!std::is_same_v<First, Ast>>>
  explicit Ast(First first, Rest... rest) : Ast(Options(), std::move(first), std::move(rest)...) {}

  /// If `Expr` has no printer, a failure logs the text of its value.
  rc::Gen<Expr> gen() const {
    return rc::gen::map(detail::ast_samples(language_), [build = build_](detail::Sample&& sample) {
      return detail::built_or_logged<Expr>(sample, [&] { return build(sample, nullptr); });
    });
  }

  /// The value of a text from a log, a regression file or a fuzzer, such as "(add 1 2)". Throws
  /// ParseError.
  Expr build(std::string_view text) const {
    return build_(detail::read_sample(language_, text), nullptr);
  }

  /// The simplest text found for whose value `fails` returns true. Throws an Error if the given one
  /// does not fail.
  template <class Fails>
  std::string shrink(std::string_view text, Fails fails) const {
    const auto test = [&](const detail::Sample& each) { return fails(build_(each, nullptr)); };
    return detail::shrink_sample(detail::read_sample(language_, text), test).shown();
  }

  /// Calls `visit(text)` for each tree of that many nodes, for as long as it returns true, and says
  /// whether it did. A payload takes the `values_each` simplest values of its generator.
  template <class Visit>
  bool enumerate(std::size_t nodes, Visit visit, std::size_t values_each = 10) const {
    return detail::visit_samples(language_, nodes, values_each,
                                 [&](const detail::Sample& each) { return visit(each.shown()); });
  }

 private:
  friend class detail::FuzzTarget;

  detail::AstPointer language_;
  Expr (*build_)(const detail::Sample&, void*) = nullptr;
};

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

/// Values of `Expr` built by these constructors, as `Ast` takes them.
template <class Expr, class... Constructors>
rc::Gen<Expr> ast(const Options& options, Constructors... constructors) {
  return Ast<Expr>(options, std::move(constructors)...).gen();
}

/// Two values that are equal or a few edits apart. They shrink together.
template <class Expr, class... Constructors>
rc::Gen<std::pair<Expr, Expr>> related_asts(const Options& options, Constructors... constructors) {
  using Types = detail::AstTypes<Expr, void, Constructors...>;
  const auto language = Types::language(options, detail::AstUse::pairs, std::move(constructors)...);
  return rc::gen::map(detail::ast_samples(language), [](detail::Sample&& sample) {
    return detail::built_or_logged<Expr>(sample, [&] { return Types::Builder::build_two(sample); });
  });
}

/// For values that live in an arena or a context. A constructor may take `Context&` first.
template <class Expr, class Context, class... Constructors>
rc::Gen<Recipe<Expr, Context>> recipe(const Options& options, Constructors... constructors) {
  using Types = detail::AstTypes<Expr, Context, Constructors...>;
  const auto language =
      Types::language(options, detail::AstUse::recipes, std::move(constructors)...);
  return rc::gen::map(detail::ast_samples(language), [](detail::Sample&& sample) {
    return Recipe<Expr, Context>(std::move(sample), &Types::Builder::template build<Expr>);
  });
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
