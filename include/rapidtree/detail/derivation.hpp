// Walks from the root type through alternatives and fields, and lists a plan for each constructor.
//
// Every type that the walk meets is a sort. A variant has one constructor for each alternative, and
// any other type has one. A field that is a value is its node's payload if it is the first such,
// and else a leaf of its own.
#pragma once

#include <tuple>
#include <utility>

#include <rapidtree/detail/derived_constructors.hpp>

namespace rapidtree::detail {

template <class... Left, class... Right>
constexpr TypeList<Left..., Right...> operator+(TypeList<Left...> /*left*/,
                                                TypeList<Right...> /*right*/) {
  return {};
}

template <class Root, class Argument>
struct GivenType : Typed<Root, void, Argument> {};
template <class Argument>
inline constexpr bool replaces = true;
template <class PayloadGen, class... Parts>
inline constexpr bool replaces<Constructor<0, PayloadGen, Folding<Parts...>>> = false;

template <class Root>
struct GivenType<Root, Constructor<0, NoPayload, SettingsOnly>> {
  using Operands = TypeList<>;
  using Result = SettingsOnly;
};

template <class Type>
inline constexpr bool is_variable = OperandShape<Type, false>::kind == PartKind::variable;

// NOLINTBEGIN(misc-no-recursion): only the compiler runs these.
template <class Root, class... Given>
class Derivation {
 public:
  static constexpr auto plans() {
    if constexpr (form<typename Held<Root>::Type> == TypeForm::composite || !is_derivable<Root>) {
      return TypeList<CannotDerive<Root, 0, Root>>();
    } else {
      return walk(TypeList<>(), TypeList<Root>(), TypeList<>());
    }
  }

 private:
  using Results = TypeList<Root, typename GivenType<Root, Given>::Result...>;

  template <class Type>
  static constexpr TypeForm form = form_of<Type, typename Held<Root>::Type>();
  template <class Type>
  static constexpr bool is_given =
      ((replaces<Given> && std::is_same_v<Type, typename GivenType<Root, Given>::Result>) || ...);
  template <class Type>
  static constexpr bool is_derivable =
      is_given<Type> || form<typename Held<Type>::Type> != TypeForm::unknown;
  template <class Operands>
  using SortsIn = typename TypesIn<Operands, Results>::Type;

  template <class Done, class Plans>
  static constexpr Plans walk(Done /*done*/, TypeList<> /*pending*/, Plans plans) {
    return plans;
  }

  template <class... Done, class Sort, class... Pending, class Plans>
  static constexpr auto walk(TypeList<Done...> done, TypeList<Sort, Pending...> /*pending*/,
                             Plans plans) {
    if constexpr ((std::is_same_v<Sort, Done> || ...) || is_variable<Sort> || !is_derivable<Sort>) {
      return walk(done, TypeList<Pending...>(), plans);
    } else {
      constexpr auto added = plans_of_sort<Sort>();
      return walk(done + TypeList<Sort>(), TypeList<Pending...>() + sorts_below(added),
                  plans + added);
    }
  }

  template <class... Plans>
  static constexpr auto sorts_below(TypeList<Plans...> /*plans*/) {
    return (TypeList<>() + ... + SortsIn<typename Plans::Operands>());
  }

  template <class Sort>
  static constexpr auto plans_of_sort() {
    if constexpr (form<Sort> == TypeForm::variant) {
      using Indices = std::make_index_sequence<std::variant_size_v<VariantOf<Sort>>>;
      return plans_of_alternatives<Sort>(Indices()) +
             given_plans<Sort, itself, Sort>(std::index_sequence_for<Given...>());
    } else {
      return plans_of<Sort, itself, Sort>();
    }
  }

  template <class Sort, std::size_t... Index>
  static constexpr auto plans_of_alternatives(std::index_sequence<Index...> /*indices*/) {
    return (plans_of<Sort, Index, std::variant_alternative_t<Index, VariantOf<Sort>>>() + ...);
  }

  template <class Sort, std::size_t Index, class Alternative, std::size_t... Argument>
  static constexpr auto given_plans(std::index_sequence<Argument...> /*arguments*/) {
    return (
        TypeList<>() + ... +
        std::conditional_t<
            std::is_same_v<Alternative, typename GivenType<Root, Given>::Result>,
            TypeList<FromGiven<Sort, Index, Argument, typename GivenType<Root, Given>::Operands>>,
            TypeList<>>());
  }

  template <class Sort, std::size_t Index, class Alternative>
  static constexpr auto plans_of() {
    if constexpr (form<Alternative> == TypeForm::variant) {
      return derived_plans<Sort, Index, Alternative>();
    } else {
      return derived_plans<Sort, Index, Alternative>() +
             given_plans<Sort, Index, Alternative>(std::index_sequence_for<Given...>());
    }
  }

  template <class Sort, std::size_t Index, class Alternative>
  static constexpr auto derived_plans() {
    using Object = typename Held<Alternative>::Type;
    if constexpr (is_given<Alternative> && form<Alternative> != TypeForm::variant) {
      return TypeList<>();
    } else if constexpr (std::is_null_pointer_v<Object>) {
      return plan_of_fields<Sort, Index, Alternative>(TypeList<>(), TypeList<>());
    } else if constexpr (form<Object> == TypeForm::structure && !is_given<Object>) {
      return checked<Sort, Index, Alternative, Object, 1>(FieldsOf<Object>());
    } else {
      return checked<Sort, Index, Alternative, Sort, Index + 1>(TypeList<Object>());
    }
  }

  template <class... Sorts>
  static constexpr bool are_derivable(TypeList<Sorts...> /*sorts*/) {
    return (is_derivable<Sorts> && ...);
  }

  // The fields belong to `Owner`, and the first of them has the number `First`.
  template <class Sort, std::size_t Index, class Alternative, class Owner, std::size_t First,
            class... Fields>
  static constexpr auto checked(TypeList<Fields...> fields) {
    constexpr std::size_t bad = first_true<!are_derivable(SortsIn<TypeList<Fields>>())...>();
    if constexpr (bad < sizeof...(Fields)) {
      using Field = std::tuple_element_t<bad, std::tuple<Fields...>>;
      return TypeList<CannotDerive<Owner, First + bad, Field>>();
    } else {
      return plan_of_fields<Sort, Index, Alternative>(TypeList<>(), fields);
    }
  }

  template <class Sort, std::size_t Index, class Alternative, class Before>
  static constexpr auto plan_of_fields(Before /*before*/, TypeList<> /*rest*/) {
    return TypeList<FromFields<Sort, Index, Alternative, Before, TypeList<>, TypeList<>>>();
  }

  template <class Sort, std::size_t Index, class Alternative, class Before, class Next,
            class... Rest>
  static constexpr auto plan_of_fields(Before before, TypeList<Next, Rest...> /*rest*/) {
    if constexpr (form<Next> == TypeForm::value && !is_given<Next>) {
      return TypeList<
          FromFields<Sort, Index, Alternative, Before, TypeList<Next>, TypeList<Rest...>>>();
    } else {
      return plan_of_fields<Sort, Index, Alternative>(before + TypeList<Next>(),
                                                      TypeList<Rest...>());
    }
  }
};
// NOLINTEND(misc-no-recursion)

template <class Plan>
inline constexpr bool is_a_fault = false;
template <class Struct, std::size_t FieldNumber, class FieldType>
inline constexpr bool is_a_fault<CannotDerive<Struct, FieldNumber, FieldType>> = true;

template <std::size_t Argument, class Plan>
inline constexpr bool uses_argument = false;
template <class Sort, std::size_t Index, std::size_t Argument, class Operands>
inline constexpr bool uses_argument<Argument, FromGiven<Sort, Index, Argument, Operands>> = true;

template <std::size_t Argument, class... Plans>
inline constexpr bool is_used = (uses_argument<Argument, Plans> || ...);

template <class Result, class Root, class... Plans, std::size_t... Argument, class... Given>
Result derived_from(TypeList<Plans...> /*plans*/, std::index_sequence<Argument...> /*arguments*/,
                    const Options& options, const Given&... given) {
  if constexpr ((is_a_fault<Plans> || ...)) {
    std::tuple_element_t<first_true<is_a_fault<Plans>...>(), std::tuple<Plans...>>::report();
    throw;  // never compiled for real: it only keeps further errors from burying the message
  } else {
    static_assert(((is_used<Argument, Plans...> ||
                    std::is_same_v<typename GivenType<Root, Given>::Result, SettingsOnly>)&&...),
                  "rapidtree: a constructor for derive must return a type that occurs in the AST");
    DerivedNames names;
    (names.note(given), ...);
    const std::tuple<const Given&...> all(given...);
    Result ast{options, Plans::make(all, names)...};  // braces fix the order
    names.finish();
    return ast;
  }
}

}  // namespace rapidtree::detail
