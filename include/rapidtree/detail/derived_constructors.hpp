// The constructors that `derive` passes to an Ast. A *plan* is a type that stands for one of them:
// it has its `Operands`, and can `make` it.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include <rapidtree/detail/ast_types.hpp>
#include <rapidtree/detail/derivable.hpp>

namespace rapidtree::detail {

/// The `Make` of `gen::derived`, which only carries settings.
struct SettingsOnly {};

/// Gives each constructor a name of its own, and a derived one the settings that the client chose.
class DerivedNames {
 public:
  DerivedNames();
  ~DerivedNames();

  template <int Arity, class PayloadGen, class Make>
  void note(const Constructor<Arity, PayloadGen, Make>& given) {
    if constexpr (std::is_same_v<Make, SettingsOnly>) {
      chosen_[given.name] = given.settings;
    } else {
      given_.insert(given.name);
    }
  }
  template <class One>
  void note(const std::vector<One>& table) {
    for (const One& one : table) note(one);
  }

  ConstructorSettings settings_of_derived(const std::string& name, bool takes_any_value);
  std::string distinct(const std::string& name);
  /// Throws an Error for settings that no constructor took.
  void finish() const;

 private:
  std::map<std::string, ConstructorSettings> chosen_;
  std::set<std::string> given_;
  std::set<std::string> derived_;
  std::set<std::string> taken_;
};

/// Puts an alternative into its variant. `Index` is `itself` for what is a `Sort` already.
inline constexpr std::size_t itself = std::variant_npos;

template <class Sort, std::size_t Index, class Alternative>
Sort injected(Alternative alternative) {
  using Tag = std::in_place_index_t<Index>;
  if constexpr (Index == itself) {
    return alternative;
  } else if constexpr (std::is_constructible_v<Sort, Tag, Alternative> &&
                       !std::is_aggregate_v<Sort>) {
    return Sort(Tag(), std::move(alternative));
  } else {
    return Sort{VariantOf<Sort>(Tag(), std::move(alternative))};
  }
}

/// An alternative may be a pointer to its struct.
template <class Alternative,
          bool IsPointer = OperandShape<Alternative, false>::kind == PartKind::pointer>
struct Held {
  using Type = Alternative;
  static Alternative to(Type&& object) { return std::move(object); }
};
template <class Alternative>
struct Held<Alternative, true> : OperandShape<Alternative, false> {
  using Type = std::remove_const_t<typename Alternative::element_type>;
};

/// Its parameters are the fields, with the payload moved to the front.
template <class Sort, std::size_t Index, class Alternative, class Before, class Payload,
          class After>
struct FromFields;
template <class Sort, std::size_t Index, class Alternative, class... Before, class... Payload,
          class... After>
struct FromFields<Sort, Index, Alternative, TypeList<Before...>, TypeList<Payload...>,
                  TypeList<After...>> {
  using Object = typename Held<Alternative>::Type;
  using Operands = TypeList<Before..., After...>;

  Sort operator()(Payload... payload, Before... before, After... after) const {
    return injected<Sort, Index>(Held<Alternative>::to(
        object_of(std::move(before)..., std::move(payload)..., std::move(after)...)));
  }

  template <class... Fields>
  static Object object_of(Fields&&... fields) {
    return Object{std::forward<Fields>(fields)...};
  }
  static Object object_of(Object&& object) { return std::move(object); }

  template <class Given>
  static auto make(const Given& /*given*/, DerivedNames& names) {
    const std::string name = derived_name<Alternative>();
    auto made = constructor<as_declared>(name, generator<Payload...>(), FromFields());
    made.settings = names.settings_of_derived(name, sizeof...(Payload) == 1);
    if (!made.settings.is_left_out) made.name = names.distinct(name);
    return made;
  }

  template <class... Value>
  static auto generator() {
    return (NoPayload(), ..., arbitrary_payload<Value>());
  }
};

template <class Sort, std::size_t Index, class Alternative, class... Before, class... Payload,
          class... After>
struct ParametersOf<FromFields<Sort, Index, Alternative, TypeList<Before...>, TypeList<Payload...>,
                               TypeList<After...>>> {
  using Type = TypeList<Payload..., Before..., After...>;
};

/// A client's constructor of an alternative, as one of the variant.
template <class Sort, std::size_t Index, class Make>
struct Injecting {
  template <class... Arguments, class Made = std::invoke_result_t<const Make&, Arguments...>>
  Sort operator()(Arguments&&... arguments) const {
    return injected<Sort, Index, std::decay_t<Made>>(make(std::forward<Arguments>(arguments)...));
  }

  Make make;
};

template <class Sort, std::size_t Index, class Make>
struct ParametersOf<Injecting<Sort, Index, Make>> : ParametersOf<Make> {};

template <class Sort, std::size_t Index, std::size_t Argument, class GivenOperands>
struct FromGiven {
  using Operands = GivenOperands;

  template <class Given>
  static auto make(const Given& given, DerivedNames& names) {
    return adapted(std::get<Argument>(given), names);
  }

  template <int Arity, class PayloadGen, class Make>
  static auto adapted(const Constructor<Arity, PayloadGen, Make>& one, DerivedNames& names) {
    auto made = constructor<Arity>(names.distinct(one.name), one.payload, injecting(one.make));
    made.settings = one.settings;
    return made;
  }
  template <class One>
  static auto adapted(const std::vector<One>& table, DerivedNames& names) {
    std::vector<decltype(adapted(table[0], names))> made;
    made.reserve(table.size());
    for (const One& one : table) made.push_back(adapted(one, names));
    return made;
  }

  template <class Make>
  static Injecting<Sort, Index, Make> injecting(const Make& make) {
    return {make};
  }
  template <class Subtree, class Payload, class ValueOf, class Make>
  static Folding<Subtree, Payload, ValueOf, Injecting<Sort, Index, Make>> injecting(
      const Folding<Subtree, Payload, ValueOf, Make>& both) {
    return {both.value_of, {both.make}};
  }
};

/// In place of a plan. The compiler shows these arguments above the message.
template <class Struct, std::size_t FieldNumber, class FieldType>
struct CannotDerive {
  using Operands = TypeList<>;

  static constexpr void report() {
    static_assert(
        sizeof(Struct*) == 0,
        "rapidtree: cannot derive field FieldNumber of Struct. Give its FieldType an "
        "rc::Arbitrary, or pass derive a constructor that returns it, such as gen::value");
  }
};

}  // namespace rapidtree::detail
