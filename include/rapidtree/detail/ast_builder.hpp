// Builds a client's AST from a flat tree: backwards through the preorder, with a stack for each
// sort.
#pragma once

#include <array>
#include <memory>
#include <tuple>
#include <vector>

#include <rapidtree/detail/ast_types.hpp>
#include <rapidtree/detail/payload.hpp>
#include <rapidtree/options.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree::detail {

class Payloads;

/// A tree, and the payloads that its values refer to.
struct Sample {
  const Payload& payload(std::size_t node) const;

  Tree tree;
  std::shared_ptr<Payloads> payloads;
};

struct AstSymbol {
  std::string name;
  std::int64_t weight;
  std::size_t sort;
  std::vector<std::size_t> operands;
  std::shared_ptr<const PayloadSource> payload;
};

/// The first of `sort_names` is the root's.
rc::Gen<Sample> ast_samples(const std::vector<AstSymbol>& symbols,
                            std::vector<std::string> sort_names, const Options& options,
                            bool logs_trees);

template <class Expr, class Sorts, class... Constructors>
class AstBuilder;

template <class Expr, class... Sorts, class... Constructors>
class AstBuilder<Expr, TypeList<Sorts...>, Constructors...> {
 public:
  static rc::Gen<Expr> generator(const Options& options, Constructors... constructors) {
    const std::vector<AstSymbol> symbols{
        describe(constructors, typename Typed<Expr, Constructors>::Operands())...};
    const auto all = std::make_shared<const All>(std::move(constructors)...);
    return rc::gen::map(
        ast_samples(symbols, {name_of_type<Sorts>()...}, options, !IsPrintable<Expr>::value),
        [all](Sample&& sample) {
          return build(*all, sample, std::index_sequence_for<Constructors...>());
        });
  }

 private:
  using All = std::tuple<Constructors...>;
  using Stacks = std::tuple<std::vector<Box<Sorts>>...>;

  template <class Made>
  static constexpr std::size_t sort_of = sort_index<Made>(TypeList<Sorts...>());

  static std::shared_ptr<const PayloadSource> source_of(NoPayload /*none*/) { return nullptr; }

  template <class Value>
  static std::shared_ptr<const PayloadSource> source_of(const rc::Gen<Value>& payload) {
    return std::make_shared<PayloadSourceOf<Value>>(payload);
  }

  template <class One, class... Operands>
  static AstSymbol describe(const One& one, TypeList<Operands...> /*operands*/) {
    return {one.name,
            one.chosen_weight,
            sort_of<typename Typed<Expr, One>::Result>,
            {sort_of<Operands>...},
            source_of(one.payload)};
  }

  template <class Operand>
  static Operand pop(Stacks& stacks) {
    auto& stack = std::get<sort_of<Operand>>(stacks);
    Operand operand = std::move(stack.back().content);
    stack.pop_back();
    return operand;
  }

  template <class One, class... Payload, class... Operands, std::size_t... Which>
  static void call(const One& one, Stacks& stacks, [[maybe_unused]] const Sample& sample,
                   [[maybe_unused]] std::size_t node, TypeList<Payload...> /*payload*/,
                   TypeList<Operands...> /*operands*/, std::index_sequence<Which...> /*which*/) {
    constexpr std::size_t sort = sort_of<typename Typed<Expr, One>::Result>;
    // Braces fix the order: the first operand is on top.
    [[maybe_unused]] std::tuple<Box<Operands>...> operands{Box<Operands>{pop<Operands>(stacks)}...};
    std::tuple_element_t<sort, std::tuple<Sorts...>> made =
        one.make(static_cast<const PayloadOf<Payload>&>(sample.payload(node)).value()...,
                 std::move(std::get<Which>(operands).content)...);
    std::get<sort>(stacks).push_back({std::move(made)});
  }

  template <class... Operands>
  static constexpr auto indices_of(TypeList<Operands...> /*operands*/) {
    return std::index_sequence_for<Operands...>();
  }

  template <std::size_t Which>
  static void construct(const All& all, Stacks& stacks, const Sample& sample, std::size_t node) {
    using Types = Typed<Expr, std::tuple_element_t<Which, All>>;
    const typename Types::Operands operands;
    call(std::get<Which>(all), stacks, sample, node, typename Types::Payload(), operands,
         indices_of(operands));
  }

  template <std::size_t... Which>
  static Expr build(const All& all, const Sample& sample, std::index_sequence<Which...> /*all*/) {
    static constexpr std::array constructs{&construct<Which>...};
    Stacks stacks;
    std::get<0>(stacks).reserve(16);
    for (std::size_t node = sample.tree.size(); node-- > 0;) {
      constructs[sample.tree[node].symbol_index()](all, stacks, sample, node);
    }
    return pop<Expr>(stacks);
  }
};

template <class Expr, class One, class... Sorts>
constexpr bool is_sound(TypeList<Sorts...> sorts) {
  using Result = typename Typed<Expr, One>::Result;
  constexpr bool callable = !std::is_void_v<Result>;
  static_assert(
      callable,
      "rapidtree: this constructor has the wrong signature: it takes its payload, if any, then "
      "one Expr (unary), two (binary) or typed operands (node), and returns the new node");
  constexpr bool returns_a_sort =
      !callable || sort_index<Result>(decltype(sorts)()) < sizeof...(Sorts);
  static_assert(returns_a_sort,
                "rapidtree: this constructor must return Expr, or a type that another one takes");
  return callable && returns_a_sort;
}

template <class Expr, class... Constructors>
rc::Gen<Expr> make_ast_gen(const Options& options, Constructors... constructors) {
  using Sorts =
      typename Distinct<TypeList<Expr>, typename Typed<Expr, Constructors>::Operands...>::Type;
  if constexpr ((is_sound<Expr, Constructors>(Sorts()) && ...)) {
    return AstBuilder<Expr, Sorts, Constructors...>::generator(options, std::move(constructors)...);
  } else {
    throw;  // never compiled for real: it only keeps further errors from burying the message
  }
}

}  // namespace rapidtree::detail
