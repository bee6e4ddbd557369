// Works out, from the C++ types of a client's constructors, the sorts of its signature.
#pragma once

#include <rapidcheck.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <algorithm>
#include <ostream>
#include <string>
#include <type_traits>
#include <utility>

namespace rapidtree::detail {

template <class... Types>
struct TypeList {};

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
    chosen_weight = times;
    return std::move(*this);
  }

  std::string name;
  PayloadGen payload;
  Make make;
  std::int64_t chosen_weight = 1;
};

template <int Arity, class PayloadGen, class Make>
Constructor<Arity, PayloadGen, Make> constructor(std::string name, PayloadGen payload, Make make) {
  return {std::move(name), std::move(payload), std::move(make)};
}

/// The decayed parameters of a callable, after the first `Skipped`; void if they are not fixed.
template <class Make, std::size_t Skipped, class = void>
struct Declared {
  using Type = void;
};

template <class Result, class... Parameters>
TypeList<std::decay_t<Parameters>...> parameters_of(std::function<Result(Parameters...)>,
                                                    std::index_sequence<>);

template <class Result, class First, class... Parameters>
TypeList<std::decay_t<Parameters>...> parameters_of(std::function<Result(First, Parameters...)>,
                                                    std::index_sequence<0>);

template <class Make, std::size_t Skipped>
using DeclaredList = decltype(parameters_of(std::function(std::declval<Make>()),
                                            std::make_index_sequence<Skipped>()));

template <class Make, std::size_t Skipped>
struct Declared<Make, Skipped, std::void_t<DeclaredList<Make, Skipped>>> {
  using Type = DeclaredList<Make, Skipped>;
};

template <class Make, class Payload, class Operands, class = void>
struct Called {
  using Type = void;
};

template <class Make, class... Payload, class... Operands>
struct Called<Make, TypeList<Payload...>, TypeList<Operands...>,
              std::enable_if_t<std::is_invocable_v<const Make&, Payload..., Operands...>>> {
  using Type = std::decay_t<std::invoke_result_t<const Make&, Payload..., Operands...>>;
};

template <class PayloadGen>
struct PayloadList {
  using Type = TypeList<>;
};

template <class Value>
struct PayloadList<rc::Gen<Value>> {
  using Type = TypeList<Value>;
};

/// A constructor's payload, operands and result. The result is void if it cannot be called so.
template <class Expr, class AnyConstructor>
struct Typed;

template <class Expr, int Arity, class PayloadGen, class Make>
struct Typed<Expr, Constructor<Arity, PayloadGen, Make>> {
  using Payload = typename PayloadList<PayloadGen>::Type;
  using OfExpr =
      std::conditional_t<Arity == 0, TypeList<>,
                         std::conditional_t<Arity == 1, TypeList<Expr>, TypeList<Expr, Expr>>>;
  using Operands =
      std::conditional_t<Arity == as_declared,
                         typename Declared<std::conditional_t<Arity == as_declared, Make, int>,
                                           std::is_same_v<PayloadGen, NoPayload> ? 0 : 1>::Type,
                         OfExpr>;
  using Result = typename Called<Make, Payload, Operands>::Type;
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

/// The sort that is `Made`, or else the first that it converts to, or else their number.
template <class Made, class... Sorts>
constexpr std::size_t sort_index(TypeList<Sorts...> /*sorts*/) {
  constexpr bool exact = (std::is_same_v<Made, Sorts> || ...);
  std::size_t index = 0;
  for (const bool fits :
       {(exact ? std::is_same_v<Made, Sorts> : std::is_convertible_v<Made, Sorts>)...}) {
    if (fits) break;
    ++index;
  }
  return index;
}

template <class Value, class = void>
struct HasShowValue : std::false_type {};

template <class Value>
struct HasShowValue<Value, std::void_t<decltype(showValue(std::declval<const Value&>(),
                                                          std::declval<std::ostream&>()))>>
    : std::true_type {};

template <class Value, class = void>
struct HasStreamOperator : std::false_type {};

template <class Value>
struct HasStreamOperator<
    Value, std::void_t<decltype(std::declval<std::ostream&>() << std::declval<const Value&>())>>
    : std::true_type {};

/// Whether RapidCheck can show the value, by either of the two ways that it documents.
template <class Value>
struct IsPrintable : std::disjunction<HasShowValue<Value>, HasStreamOperator<Value>> {};

// RapidCheck shows a pointer by what it points to.
template <class Value>
struct IsPrintable<Value*> : IsPrintable<Value> {};

template <class Value, class Deleter>
struct IsPrintable<std::unique_ptr<Value, Deleter>> : IsPrintable<Value> {};

template <class Value>
struct IsPrintable<std::shared_ptr<Value>> : IsPrintable<Value> {};

/// For messages. Both compilers end the function's name with "Value = the type", then ';' or ']'.
template <class Value>
std::string name_of_type() {
  const std::string function = __PRETTY_FUNCTION__;
  const std::size_t start = function.find("Value = ") + 8;
  return function.substr(start, std::min(function.find(';', start), function.size() - 1) - start);
}

}  // namespace rapidtree::detail
