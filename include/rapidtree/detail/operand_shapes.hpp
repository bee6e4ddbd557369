// The types of operand that are made of others, such as vectors and pointers: what their parts are,
// and how one is put together from the stacks on which its parts lie.
#pragma once

#include <deque>
#include <list>
#include <map>
#include <memory>
#include <optional>
#include <tuple>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

#include <rapidtree/detail/ast_description.hpp>
#include <rapidtree/variable.hpp>

namespace rapidtree::detail {

template <class... Types>
struct TypeList {
  static constexpr std::size_t size = sizeof...(Types);
};

/// `Own` has the type that the part itself speaks of, if any.
template <PartKind Kind, class OwnTypes, class... Inner>
struct MadeOf {
  static constexpr PartKind kind = Kind;
  using Own = OwnTypes;
  using Parts = TypeList<Inner...>;
};

/// A type that a constructor returns is plain, whatever it is made of.
template <class Operand, bool IsResult>
struct OperandShape : MadeOf<PartKind::plain, TypeList<Operand>> {
  template <class Stacks>
  static Operand pop(Stacks& stacks) {
    return stacks.template pop_plain<Operand>();
  }
};

template <class List, class Item>
struct ListShape : MadeOf<PartKind::list, TypeList<>, Item> {
  template <class Stacks>
  static List pop(Stacks& stacks) {
    List items;
    while (stacks.marks.pop() != 0) add(items, stacks.template pop<Item>());
    return items;
  }

  static void add(List& items, Item&& item) {
    if constexpr (std::is_same_v<Item, typename List::value_type>) {
      items.push_back(std::move(item));
    } else {
      items.emplace(std::move(item.first), std::move(item.second));
    }
  }
};
template <class Item>
struct OperandShape<std::vector<Item>, false> : ListShape<std::vector<Item>, Item> {};
template <class Item>
struct OperandShape<std::list<Item>, false> : ListShape<std::list<Item>, Item> {};
template <class Item>
struct OperandShape<std::deque<Item>, false> : ListShape<std::deque<Item>, Item> {};
template <class Key, class Item, class Less>
struct OperandShape<std::map<Key, Item, Less>, false>
    : ListShape<std::map<Key, Item, Less>, std::pair<Key, Item>> {};
template <class Key, class Item, class Hash>
struct OperandShape<std::unordered_map<Key, Item, Hash>, false>
    : ListShape<std::unordered_map<Key, Item, Hash>, std::pair<Key, Item>> {};

template <class Item>
struct OperandShape<std::optional<Item>, false> : MadeOf<PartKind::optional, TypeList<>, Item> {
  template <class Stacks>
  static std::optional<Item> pop(Stacks& stacks) {
    std::optional<Item> item;
    while (stacks.marks.pop() != 0) item.emplace(stacks.template pop<Item>());
    return item;
  }
};

template <class Tuple, class... Items>
struct TupleShape : MadeOf<PartKind::tuple, TypeList<>, Items...> {
  template <class Stacks>
  static Tuple pop([[maybe_unused]] Stacks& stacks) {
    return Tuple{stacks.template pop<Items>()...};  // braces fix the order
  }
};
template <class First, class Second>
struct OperandShape<std::pair<First, Second>, false>
    : TupleShape<std::pair<First, Second>, First, Second> {};
template <class... Items>
struct OperandShape<std::tuple<Items...>, false> : TupleShape<std::tuple<Items...>, Items...> {};

template <class Pointer, class Object>
struct PointerShape : MadeOf<PartKind::pointer, TypeList<>, Object> {
  static Pointer to(Object&& object) { return Pointer(new Object(std::move(object))); }

  template <class Stacks>
  static Pointer pop(Stacks& stacks) {
    return to(stacks.template pop<Object>());
  }
};
template <class Object>
struct OperandShape<std::unique_ptr<Object>, false>
    : PointerShape<std::unique_ptr<Object>, std::remove_const_t<Object>> {};
template <class Object>
struct OperandShape<std::shared_ptr<Object>, false>
    : PointerShape<std::shared_ptr<Object>, std::remove_const_t<Object>> {};

template <class Type>
Variable<Type> variable_of(Word mark) {
  return {static_cast<char>(mark % letters), static_cast<std::size_t>(mark / letters)};
}

template <class Type>
struct OperandShape<Variable<Type>, false> : MadeOf<PartKind::variable, TypeList<Variable<Type>>> {
  template <class Stacks>
  static Variable<Type> pop(Stacks& stacks) {
    return variable_of<Type>(stacks.marks.pop());
  }
};

template <class Type>
struct OperandShape<Declared<Type>, false> : MadeOf<PartKind::declared, TypeList<Variable<Type>>> {
  template <class Stacks>
  static Declared<Type> pop(Stacks& stacks) {
    return {variable_of<Type>(stacks.declared.pop())};
  }
};

template <class Body, class Type>
struct OperandShape<Scoped<Body, Type>, false>
    : MadeOf<PartKind::scoped, TypeList<Variable<Type>>, Body> {
  template <class Stacks>
  static Scoped<Body, Type> pop(Stacks& stacks) {
    return {variable_of<Type>(stacks.marks.pop()), stacks.template pop<Body>()};
  }
};

/// A part that only names a type of variable.
template <class Type>
struct VariableType {};
template <class Type>
struct OperandShape<VariableType<Type>, false>
    : MadeOf<PartKind::variable_type, TypeList<Variable<Type>>> {};

template <class Body, class... Types>
struct OperandShape<Parameters<Body, Types...>, false>
    : MadeOf<PartKind::parameters, TypeList<>, VariableType<Types>..., Body> {
  using Variables = decltype(Parameters<Body, Types...>::variables);

  // The mark of a parameter is the number of its type, from 1.
  template <class Stacks>
  static Parameters<Body, Types...> pop(Stacks& stacks) {
    Variables variables;
    for (Word type = stacks.marks.pop(); type != 0; type = stacks.marks.pop())
      ((--type == 0 ? variables.push_back(variable_of<Types>(stacks.marks.pop())) : void()), ...);
    return {std::move(variables), stacks.template pop<Body>()};
  }
};

template <class Body, class... Types>
struct OperandShape<Barrier<Body, Types...>, false>
    : MadeOf<PartKind::barrier, TypeList<>, VariableType<Types>..., Body> {
  template <class Stacks>
  static Barrier<Body, Types...> pop(Stacks& stacks) {
    return {stacks.template pop<Body>()};
  }
};

template <class Pointer, class... Results>
inline constexpr bool is_made_as_a_pointer =
    std::disjunction_v<std::is_convertible<Results, Pointer>...,
                       std::negation<std::is_move_constructible<typename Pointer::element_type>>>;

template <class Operand, class Results>
inline constexpr bool is_result = false;
template <class Operand, class... Results>
inline constexpr bool is_result<Operand, TypeList<Results...>> =
    (std::is_same_v<Operand, Results> || ...);
template <class Item, class... Results>
inline constexpr bool is_result<std::optional<Item>, TypeList<Results...>> =
    ((std::is_same_v<std::optional<Item>, Results> || std::is_same_v<std::nullopt_t, Results>) ||
     ...);
template <class Object, class... Results>
inline constexpr bool is_result<std::unique_ptr<Object>, TypeList<Results...>> =
    is_made_as_a_pointer<std::unique_ptr<Object>, Results...>;
template <class Object, class... Results>
inline constexpr bool is_result<std::shared_ptr<Object>, TypeList<Results...>> =
    is_made_as_a_pointer<std::shared_ptr<Object>, Results...>;

template <class Operand, class Results>
using ShapeOf = OperandShape<Operand, is_result<Operand, Results>>;

}  // namespace rapidtree::detail
