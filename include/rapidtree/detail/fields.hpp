// The fields of an aggregate. Their number is the most initialisers that it takes, and a structured
// binding of that many names then gives their types.
#pragma once

#include <exception>
#include <type_traits>
#include <utility>

#include <rapidtree/detail/operand_shapes.hpp>

namespace rapidtree::detail {

inline constexpr std::size_t most_fields = 12;

template <std::size_t Index>
struct AnyField {
  template <class Field>
  operator Field() const {
    std::terminate();  // only its type is looked at
  }
};

template <class Struct>
struct AnyBaseOf {
  template <class Base, class = std::enable_if_t<std::is_base_of_v<Base, Struct>>>
  operator Base() const {
    std::terminate();
  }
};

// An optional can be made of an AnyField in two ways, of which g++ warns.
#if defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#endif
template <class Struct, class Initialisers, class = void>
inline constexpr bool is_initialised_by = false;
template <class Struct, class... Initialisers>
inline constexpr bool is_initialised_by<Struct, TypeList<Initialisers...>,
                                        std::void_t<decltype(Struct{Initialisers()...})>> = true;
#if defined(__GNUC__)
#pragma GCC diagnostic pop
#endif

/// More than `most_fields` if they cannot be counted.
template <class Struct, std::size_t... Index>
constexpr std::size_t count_fields(std::index_sequence<Index...> /*at most*/) {
  if constexpr (is_initialised_by<Struct, TypeList<AnyField<Index>...>>) {
    return sizeof...(Index);
  } else if constexpr (sizeof...(Index) == 0) {
    return most_fields + 1;
  } else {
    return count_fields<Struct>(std::make_index_sequence<sizeof...(Index) - 1>());
  }
}

template <class Struct>
inline constexpr std::size_t field_count =
    count_fields<Struct>(std::make_index_sequence<most_fields + 1>());

template <class Struct, std::size_t... Index>
constexpr bool has_a_base(std::index_sequence<Index...> /*other fields*/) {
  return is_initialised_by<Struct, TypeList<AnyBaseOf<Struct>, AnyField<Index>...>>;
}

/// Whether FieldsOf can be asked.
template <class Type>
constexpr bool has_known_fields() {
  if constexpr (!std::conjunction_v<std::is_class<Type>, std::is_aggregate<Type>>) {
    return false;
  } else if constexpr (field_count<Type> == 0 || field_count<Type> > most_fields) {
    return field_count<Type> == 0;
  } else {
    return !has_a_base<Type>(std::make_index_sequence<field_count<Type> - 1>());
  }
}

template <class... Fields>
TypeList<Fields...> types_of(const Fields&... /*fields*/) {
  return {};
}

template <std::size_t Count>
using FieldCount = std::integral_constant<std::size_t, Count>;

template <class Struct>
TypeList<> fields_of(const Struct& value, FieldCount<0> count);

#define RAPIDTREE_FIELDS(count, ...)                                 \
  template <class Struct>                                            \
  auto fields_of(const Struct& value, FieldCount<count> /*count*/) { \
    const auto& [__VA_ARGS__] = value;                               \
    return types_of(__VA_ARGS__);                                    \
  }
RAPIDTREE_FIELDS(1, a)
RAPIDTREE_FIELDS(2, a, b)
RAPIDTREE_FIELDS(3, a, b, c)
RAPIDTREE_FIELDS(4, a, b, c, d)
RAPIDTREE_FIELDS(5, a, b, c, d, e)
RAPIDTREE_FIELDS(6, a, b, c, d, e, f)
RAPIDTREE_FIELDS(7, a, b, c, d, e, f, g)
RAPIDTREE_FIELDS(8, a, b, c, d, e, f, g, h)
RAPIDTREE_FIELDS(9, a, b, c, d, e, f, g, h, i)
RAPIDTREE_FIELDS(10, a, b, c, d, e, f, g, h, i, j)
RAPIDTREE_FIELDS(11, a, b, c, d, e, f, g, h, i, j, k)
RAPIDTREE_FIELDS(12, a, b, c, d, e, f, g, h, i, j, k, l)
#undef RAPIDTREE_FIELDS

template <class Struct>
using FieldsOf =
    decltype(fields_of(std::declval<const Struct&>(), FieldCount<field_count<Struct>>()));

}  // namespace rapidtree::detail
