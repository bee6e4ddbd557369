// Works out, from the C++ types of a client's constructors, the sorts of its signature.
#pragma once

#include <functional>
#include <memory>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include <rapidtree/detail/operand_shapes.hpp>

namespace rapidtree::detail {

struct NoPayload {};

/// In place of an arity: the constructor's operands are its declared parameters.
inline constexpr int as_declared = -1;

template <int Arity, class PayloadGen, class Make>
struct Constructor {
  /// How often it comes up, beside the others of its arity.
  [[nodiscard]] Constructor weight(std::int64_t times) const& {
    return Constructor(*this).weight(times);
  }
  [[nodiscard]] Constructor weight(std::int64_t times) && {
    settings.weight = times;
    return std::move(*this);
  }

  /// Bounds on the length of each of its vectors.
  [[nodiscard]] Constructor items(std::size_t min, std::size_t max) const& {
    return Constructor(*this).items(min, max);
  }
  [[nodiscard]] Constructor items(std::size_t min, std::size_t max) && {
    settings.items = {min, max};
    return std::move(*this);
  }

  /// Where one C++ type serves several sorts: the names of the result's and of the operands'.
  /// An operand may have several, as "Int|Real"; with none, any sort of its type fits.
  [[nodiscard]] Constructor sorts(std::string result,
                                  std::vector<std::string> operands = {}) const& {
    return Constructor(*this).sorts(std::move(result), std::move(operands));
  }
  [[nodiscard]] Constructor sorts(std::string result, std::vector<std::string> operands = {}) && {
    settings.sort = std::move(result);
    settings.operand_sorts = std::move(operands);
    return std::move(*this);
  }

  /// Its `Scoped` operands never shadow a variable.
  [[nodiscard]] Constructor fresh_names() const& { return Constructor(*this).fresh_names(); }
  [[nodiscard]] Constructor fresh_names() && {
    settings.has_fresh_names = true;
    return std::move(*this);
  }

  /// Its payload may be any number or string. Without this, fuzzing and shrinking use only values
  /// that the payload's generator is seen to give.
  [[nodiscard]] Constructor any_value() const& { return Constructor(*this).any_value(); }
  [[nodiscard]] Constructor any_value() && {
    settings.takes_any_value = true;
    return std::move(*this);
  }

  /// It is never generated, but shrinking may bring it in, and a text may have it.
  [[nodiscard]] Constructor only_to_shrink() const& { return Constructor(*this).only_to_shrink(); }
  [[nodiscard]] Constructor only_to_shrink() && {
    settings.is_only_to_shrink = true;
    return std::move(*this);
  }

  std::string name;
  PayloadGen payload;
  Make make;
  ConstructorSettings settings{};
};

template <int Arity, class PayloadGen, class Make>
Constructor<Arity, PayloadGen, Make> constructor(std::string name, PayloadGen payload, Make make) {
  return {std::move(name), std::move(payload), std::move(make)};
}

/// The `Make` of a leaf whose payload may be worked out from a subtree.
template <class Subtree, class Payload, class ValueOf, class Make>
struct Folding {
  auto operator()(Payload payload) const { return make(std::move(payload)); }

  ValueOf value_of;
  Make make;
};

/// The decayed parameters of a callable; void if they are not fixed.
template <class Result, class... Taken>
TypeList<std::decay_t<Taken>...> parameters_of(std::function<Result(Taken...)>*);

template <class Make, class = void>
struct ParametersOf {
  using Type = void;
};

template <class Make>
struct ParametersOf<Make, std::void_t<decltype(std::function(std::declval<Make>()))>> {
  using Type =
      decltype(parameters_of(static_cast<decltype(std::function(std::declval<Make>()))*>(nullptr)));
};

/// The list without its first type if `Drops`; void if it has none.
template <class List, bool Drops>
struct Dropped {
  using Type = std::conditional_t<Drops, void, List>;
};

template <class First, class... Rest>
struct Dropped<TypeList<First, Rest...>, true> {
  using Type = TypeList<Rest...>;
};

template <class List, class First>
inline constexpr bool starts_with_type = false;
template <class First, class... Rest>
inline constexpr bool starts_with_type<TypeList<First, Rest...>, First> = true;

template <class List>
inline constexpr bool are_variables = false;
template <class... Types>
inline constexpr bool are_variables<TypeList<Variable<Types>...>> = true;
template <class Type>
inline constexpr bool are_variables<TypeList<Declared<Type>>> = true;

template <class Make, class Context, class Payload, class Operands, class = void>
struct Called {
  using Type = void;
};

template <class Make, class... Context, class... Payload, class... Operands>
struct Called<
    Make, TypeList<Context...>, TypeList<Payload...>, TypeList<Operands...>,
    std::enable_if_t<std::is_invocable_v<const Make&, Context&..., Payload..., Operands...>>> {
  using Type =
      std::decay_t<std::invoke_result_t<const Make&, Context&..., Payload..., Operands...>>;
};

template <class PayloadGen>
struct PayloadList {
  using Type = TypeList<>;
};

template <class Value>
struct PayloadList<rc::Gen<Value>> {
  using Type = TypeList<Value>;
};

/// What a constructor is called with, and its result, which is void if it cannot be called so.
template <class Expr, class Context, class Argument>
struct Typed {  // a Sort, which names the root's
  using Operands = TypeList<>;
  using Result = Expr;
};

template <class Expr, class Context, class One>
struct Typed<Expr, Context, std::vector<One>> : Typed<Expr, Context, One> {};

template <class Expr, class Context, int Arity, class PayloadGen, class Make>
struct Typed<Expr, Context, Constructor<Arity, PayloadGen, Make>> {
  // Looking at parameters takes time to compile, and `unary` and `binary` mostly need none.
  using All = typename ParametersOf<
      std::conditional_t<(Arity > 0 && std::is_void_v<Context>), int, Make>>::Type;
  static constexpr bool takes_context = starts_with_type<All, Context>;
  using Rest = typename Dropped<typename Dropped<All, takes_context>::Type,
                                !std::is_same_v<PayloadGen, NoPayload>>::Type;
  using OfExpr =
      std::conditional_t<Arity == 0, TypeList<>,
                         std::conditional_t<Arity == 1, TypeList<Expr>, TypeList<Expr, Expr>>>;

  using Contexts = std::conditional_t<takes_context, TypeList<Context>, TypeList<>>;
  using Payload = typename PayloadList<PayloadGen>::Type;
  using Operands =
      std::conditional_t<Arity == as_declared || (Arity == 0 && are_variables<Rest>), Rest, OfExpr>;
  using Result = typename Called<Make, Contexts, Payload, Operands>::Type;
};

/// `Known`, and then the types of the other lists that it lacks.
template <class Known, class... Lists>
struct Distinct {
  using Type = Known;
};

template <class Known, class Empty, class... Lists>
struct Distinct<Known, Empty, Lists...> : Distinct<Known, Lists...> {};

template <class... Known, class Next, class... Rest, class... Lists>
struct Distinct<TypeList<Known...>, TypeList<Next, Rest...>, Lists...>
    : Distinct<std::conditional_t<(std::is_same_v<Known, Next> || ...), TypeList<Known...>,
                                  TypeList<Known..., Next>>,
               TypeList<Rest...>, Lists...> {};

/// The index of the first that is true, or else their number.
template <bool... Flags>
constexpr std::size_t first_true() {
  std::size_t index = 0;
  for (const bool flag : {Flags..., true}) {
    if (flag) break;
    ++index;
  }
  return index;
}

template <class Pointer>
struct Pointee {
  using Type = std::remove_pointer_t<Pointer>;
};
template <class Object, class Deleter>
struct Pointee<std::unique_ptr<Object, Deleter>> {
  using Type = Object;
};
template <class Object>
struct Pointee<std::shared_ptr<Object>> {
  using Type = Object;
};

/// A derived type under its base, or an alternative under its variant. Other conversions, such as
/// that of int to bool, do not mix sorts.
template <class Sub, class Super>
struct IsSubtype
    : std::conjunction<
          std::is_convertible<Sub, Super>,
          std::negation<std::is_same<typename Pointee<Sub>::Type, typename Pointee<Super>::Type>>,
          std::is_base_of<typename Pointee<Super>::Type, typename Pointee<Sub>::Type>> {};

template <class Sub, class... Alternatives>
struct IsSubtype<Sub, std::variant<Alternatives...>>
    : std::disjunction<std::is_same<Sub, Alternatives>...> {};

/// The plain types, and the types of variable, in a list of operands.
template <class Operands, class Results>
struct TypesIn {
  using Type = TypeList<>;
};

template <class... Operands, class Results>
struct TypesIn<TypeList<Operands...>, Results>
    : Distinct<TypeList<>, typename ShapeOf<Operands, Results>::Own...,
               typename TypesIn<typename ShapeOf<Operands, Results>::Parts, Results>::Type...> {};

/// A result that no constructor takes needs a stack of its own only if it has several supertypes.
template <class Result, class Wanted>
struct OwnStack;
template <class Result, class... Wanted>
struct OwnStack<Result, TypeList<Wanted...>> {
  using Type = std::conditional_t<((IsSubtype<Result, Wanted>::value ? 1 : 0) + ...) >= 2,
                                  TypeList<Result>, TypeList<>>;
};

/// The type that is `Made`, else its supertype, else the first that it converts to, else their
/// number.
template <class Made, class... Types>
constexpr std::size_t home_of(TypeList<Types...> /*types*/) {
  if constexpr ((std::is_same_v<Made, Types> || ...)) {
    return first_true<std::is_same_v<Made, Types>...>();
  } else if constexpr ((IsSubtype<Made, Types>::value || ...)) {
    return first_true<IsSubtype<Made, Types>::value...>();
  } else {
    return first_true<std::is_convertible_v<Made, Types>...>();
  }
}

}  // namespace rapidtree::detail
