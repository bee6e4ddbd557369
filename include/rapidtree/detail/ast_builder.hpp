// Builds a client's AST from a flat tree: backwards through the preorder, with a stack for each
// type. When a constructor is called, its operands are on top of their stacks, the first uppermost.
#pragma once

#include <memory>
#include <tuple>
#include <vector>

#include <rapidtree/detail/ast_types.hpp>
#include <rapidtree/detail/printable.hpp>

namespace rapidtree::detail {

template <class Expr, class Context, class Types, class Results>
class AstBuilder;

template <class Expr, class Context, class... Types, class Results>
class AstBuilder<Expr, Context, TypeList<Types...>, Results> {
 public:
  template <class... Arguments>
  static AstDescription describe(Arguments... arguments) {
    AstDescription description({describe_type<Types>()...}, sizeof...(arguments));
    (add(description, std::move(arguments)), ...);
    return description;
  }

  template <class Root = Expr>
  static Root build(const Sample& sample, void* context) {
    Stacks stacks{{sample, context}};
    sample.build(stacks);
    return stacks.template pop_plain<Root>();
  }

  static std::pair<Expr, Expr> build_two(const Sample& sample) {
    Stacks stacks{{sample, nullptr}};
    sample.build(stacks);
    return {stacks.template pop_plain<Expr>(), stacks.template pop_plain<Expr>()};
  }

 private:
  template <class Made>
  static constexpr TypeId id_of = home_of<Made>(TypeList<Types...>());

  // Whether a value of the type comes with a mark that names its stack.
  template <class Type>
  static constexpr bool is_marked =
      ((IsSubtype<Type, Types>::value || IsSubtype<Types, Type>::value) || ...);

  struct Stacks : AstStacks {
    template <class Operand>
    Operand pop() {
      return ShapeOf<Operand, Results>::pop(*this);
    }

    template <class Wanted>
    Wanted pop_plain() {
      if constexpr (is_marked<Wanted>) {
        static constexpr Wanted (Stacks::*pops[])() = {&Stacks::pop_from<Wanted, Types>...};
        return (this->*pops[marks.pop()])();
      } else {
        return pop_from<Wanted, Wanted>();
      }
    }

    template <class Wanted, class Stored>
    Wanted pop_from() {
      if constexpr (std::is_same_v<Stored, Wanted> || IsSubtype<Stored, Wanted>::value) {
        return std::get<id_of<Stored>>(values).pop();
      } else {
        std::terminate();  // the signature puts no such value here
      }
    }

    std::tuple<ValueStack<Types>...> values{};
  };

  template <class Type>
  static AstType describe_type() {
    return {name_of_type<Type>(), id_of<Type>, {IsSubtype<Types, Type>::value...}};
  }

  template <class... Own>
  static constexpr TypeId id_in(TypeList<Own...> /*own*/) {
    return (id_of<Own> + ... + 0);
  }

  template <class... Operands>
  static void list_parts(TypeList<Operands...> /*operands*/, [[maybe_unused]] AstSymbol& symbol) {
    (list_shape<ShapeOf<Operands, Results>>(symbol), ...);
  }

  template <class Shape>
  static void list_shape(AstSymbol& symbol) {
    symbol.add_part({Shape::kind, id_in(typename Shape::Own()), Shape::Parts::size});
    list_parts(typename Shape::Parts(), symbol);
  }

  static std::shared_ptr<const PayloadSource> source_of(NoPayload /*none*/) { return nullptr; }

  template <class Value>
  static std::shared_ptr<const PayloadSource> source_of(const rc::Gen<Value>& payload) {
    return PayloadType<Value>::source(payload);
  }

  static void add(AstDescription& description, Sort root) { description.root = std::move(root); }

  template <class One>
  static void add(AstDescription& description, std::vector<One> table) {
    for (One& one : table) add(description, std::move(one));
  }

  template <class One>
  static void add(AstDescription& description, One one) {
    using Call = Typed<Expr, Context, One>;
    if (one.settings.is_left_out) return;
    AstSymbol& symbol = description.add_symbol(one.name, one.settings);
    symbol.type = id_of<typename Call::Result>;
    list_parts(typename Call::Operands(), symbol);
    symbol.payload = source_of(one.payload);
    add_fold<One>(symbol, one.make);
    symbol.own(new One(std::move(one)),
               [](const void* erased) { delete static_cast<const One*>(erased); });
    symbol.call = [](const void* erased, AstStacks& stacks, Word value) {
      call(*static_cast<const One*>(erased), static_cast<Stacks&>(stacks), value,
           typename Call::Contexts(), typename Call::Payload(), typename Call::Operands(),
           std::make_index_sequence<Call::Operands::size>());
    };
  }

  template <class One, class Make>
  static void add_fold(AstSymbol& /*symbol*/, const Make& /*make*/) {}

  template <class One, class Subtree, class Payload, class ValueOf, class Make>
  static void add_fold(AstSymbol& symbol,
                       const Folding<Subtree, Payload, ValueOf, Make>& /*make*/) {
    static_assert(std::is_void_v<Context> && (std::is_same_v<Subtree, Types> || ...),
                  "rapidtree: gen::folded must take Expr or another sort, and serves no recipe");
    symbol.folds = id_of<Subtree>;
    symbol.fold = [](const void* erased, const Sample& subtree) {
      const ValueOf& value_of = static_cast<const One*>(erased)->make.value_of;
      const Payload value = value_of(build<Subtree>(subtree, nullptr));
      return PayloadOf<Payload>(rc::shrinkable::just(value)).stored().value();
    };
  }

  template <class Value>
  static Value payload_of(const rc::Gen<Value>& generator, const Sample& sample, Word value) {
    if (value < 0) return PayloadType<Value>::value(sample.payload(value));
    return PayloadType<Value>::drawn(generator, static_cast<std::uint64_t>(value), sample.size);
  }

  template <class One, class... Contexts, class... Payload, class... Operands, std::size_t... Which>
  static void call(const One& one, Stacks& stacks, [[maybe_unused]] Word value,
                   TypeList<Contexts...> /*contexts*/, TypeList<Payload...> /*payload*/,
                   TypeList<Operands...> /*operands*/, std::index_sequence<Which...> /*which*/) {
    constexpr TypeId home = id_of<typename Typed<Expr, Context, One>::Result>;
    using Stored = std::tuple_element_t<home, std::tuple<Types...>>;
    // Braces fix the order in which they are taken.
    [[maybe_unused]] std::tuple<Box<Operands>...> operands{
        Box<Operands>{stacks.template pop<Operands>()}...};
    Stored made = one.make(*static_cast<Contexts*>(stacks.context)...,
                           payload_of<Payload>(one.payload, stacks.sample, value)...,
                           std::move(std::get<Which>(operands).content)...);
    std::get<home>(stacks.values).push(std::move(made));
    if constexpr (is_marked<Stored>) stacks.marks.push(Word{home});
  }
};

template <class Result, class... Types>
constexpr bool is_sound(TypeList<Types...> types) {
  constexpr bool callable = !std::is_void_v<Result>;
  static_assert(
      callable,
      "rapidtree: this constructor has the wrong signature: it takes its payload, if any, then "
      "one Expr (unary), two (binary) or typed operands (node), and returns the new node");
  constexpr bool returns_a_sort =
      !callable || home_of<Result>(decltype(types)()) < sizeof...(Types);
  static_assert(returns_a_sort,
                "rapidtree: this constructor must return Expr, or a type that another one takes");
  return callable && returns_a_sort;
}

enum class AstUse { values, pairs, recipes };

template <class Expr, class Context, class... Arguments>
struct AstTypes {
  using Results = TypeList<Expr, typename Typed<Expr, Context, Arguments>::Result...>;
  using Wanted = typename Distinct<
      TypeList<Expr>,
      typename TypesIn<typename Typed<Expr, Context, Arguments>::Operands, Results>::Type...>::Type;
  using Types =
      typename Distinct<Wanted, typename OwnStack<typename Typed<Expr, Context, Arguments>::Result,
                                                  Wanted>::Type...>::Type;
  using Builder = AstBuilder<Expr, Context, Types, Results>;

  static constexpr bool are_sound =
      (is_sound<typename Typed<Expr, Context, Arguments>::Result>(Types()) && ...);

  static AstPointer language(const Options& options, AstUse use, Arguments... arguments) {
    if constexpr (are_sound) {
      AstDescription description = Builder::describe(std::move(arguments)...);
      description.logs_trees = use != AstUse::recipes && !IsPrintable<Expr>::value;
      description.makes_pairs = use == AstUse::pairs;
      return make_ast_language(std::move(description), options);
    } else {
      throw;  // never compiled for real: it only keeps further errors from burying the message
    }
  }
};

template <class First>
using UnlessOptions = std::enable_if_t<!std::is_convertible_v<First, Options>>;

/// What `build` gives. The tree is logged if that throws, or if the value's printer does and a
/// report may need it.
template <class Expr, class Build>
auto built_or_logged(const Sample& sample, Build build) {
  try {
    auto value = build();
    if constexpr (IsPrintable<Expr>::value) {
      try {
        if (sample.may_be_reported) rc::toString(value);
      } catch (...) {
        sample.log();
      }
    }
    return value;
  } catch (...) {
    sample.log_unbuilt();
    throw;
  }
}

}  // namespace rapidtree::detail
