// What `derive` makes of a type: a value, a struct or a variant.
#pragma once

#include <rapidcheck.h>

#include <array>
#include <string>
#include <variant>

#include <rapidtree/detail/fields.hpp>
#include <rapidtree/detail/printable.hpp>

namespace rapidtree::detail {

template <class Type>
inline constexpr bool is_from_a_template = false;
template <template <class...> class Template, class... Types>
inline constexpr bool is_from_a_template<Template<Types...>> = true;
template <template <class, std::size_t> class Template, class Type, std::size_t Size>
inline constexpr bool is_from_a_template<Template<Type, Size>> = true;
template <template <std::size_t> class Template, std::size_t Size>
inline constexpr bool is_from_a_template<Template<Size>> = true;

/// RapidCheck has no generator of its own for such a type.
template <class Type>
inline constexpr bool is_of_the_client = (std::is_class_v<Type> ||
                                          std::is_enum_v<Type>)&&!is_from_a_template<Type>;

}  // namespace rapidtree::detail

/// To ask RapidCheck for a generator that it lacks is an error. This takes the place of that error,
/// and a client's own specialisation takes the place of this.
template <class Type>
struct rc::Arbitrary<Type, std::enable_if_t<rapidtree::detail::is_of_the_client<Type>>> {
  using IsMissing = void;
};

namespace rapidtree::detail {

template <class Type, class = void>
inline constexpr bool has_arbitrary = true;
template <class Type>
inline constexpr bool has_arbitrary<Type, typename rc::Arbitrary<Type>::IsMissing> = false;

template <class Type>
inline constexpr bool is_std_array = false;
template <class Item, std::size_t Size>
inline constexpr bool is_std_array<std::array<Item, Size>> = true;

template <class... Alternatives>
std::variant<Alternatives...> variant_base(const std::variant<Alternatives...>*);
void variant_base(...);

template <class Fields>
struct OnlyVariant {
  using Type = void;
};
template <class... Alternatives>
struct OnlyVariant<TypeList<std::variant<Alternatives...>>> {
  using Type = std::variant<Alternatives...>;
};

/// The std::variant that the type is, is derived from, or has as its only field; else void.
template <class Outer, bool HasFields = has_known_fields<Outer>()>
struct VariantIn {
  using Type = decltype(variant_base(std::declval<Outer*>()));
};
template <class Outer>
struct VariantIn<Outer, true> : OnlyVariant<FieldsOf<Outer>> {};

template <class Type>
using VariantOf = typename VariantIn<Type>::Type;

enum class TypeForm { variant, structure, value, composite, unknown };

/// The root is never a value, since its own generator may well be the one that is being derived.
template <class Type, class Root>
constexpr TypeForm form_of() {
  if constexpr (OperandShape<Type, false>::kind != PartKind::plain) {
    return TypeForm::composite;
  } else if constexpr (std::is_arithmetic_v<Type> || is_std_array<Type>) {
    return TypeForm::value;
  } else if constexpr (!std::is_void_v<VariantOf<Type>>) {
    return TypeForm::variant;
  } else if constexpr (is_of_the_client<Type> && !std::is_same_v<Type, Root>) {
    if (has_arbitrary<Type>) return TypeForm::value;
    return has_known_fields<Type>() ? TypeForm::structure : TypeForm::unknown;
  } else if constexpr (has_known_fields<Type>() || std::is_null_pointer_v<Type>) {
    return TypeForm::structure;
  } else {
    return is_from_a_template<Type> ? TypeForm::value : TypeForm::unknown;
  }
}

/// Without namespaces, so that it is the same for every compiler.
std::string short_name(const std::string& full_type);

/// The name of the constructor that is derived for the type.
template <class Type>
std::string derived_name() {
  constexpr PartKind kind = OperandShape<Type, false>::kind;
  if constexpr (kind == PartKind::pointer) {
    return derived_name<std::remove_const_t<typename Type::element_type>>();
  } else if constexpr (std::is_integral_v<Type> && !std::is_same_v<Type, bool> &&
                       !std::is_same_v<Type, char>) {
    return (std::is_signed_v<Type> ? "int" : "uint") + std::to_string(8 * sizeof(Type));
  } else {
    return short_name(name_of_type<Type>());
  }
}

}  // namespace rapidtree::detail
