#include "tests/bench/hand_written.hpp"

#include <climits>
#include <map>

// NOLINTBEGIN(misc-no-recursion): recursion is what this baseline stands for.
namespace bench {

namespace rt = rapidtree;

std::size_t size_of(const Term& term) {
  return !term ? 0
               : 1 + size_of(term->operands[0]) + size_of(term->operands[1]) +
                     size_of(term->operands[2]);
}

bool equal(const Term& a, const Term& b) {
  if (!a || !b) return a == b;
  return a->symbol == b->symbol && a->value == b->value && equal(a->operands[0], b->operands[0]) &&
         equal(a->operands[1], b->operands[1]) && equal(a->operands[2], b->operands[2]);
}

Term term_of(const rt::Tree& tree) {
  return rt::fold<Term>(tree, [](rt::Node node, rt::Operands<Term> parts) {
    const rt::Value value = node.value();
    Node made{
        static_cast<int>(node.symbol_index()), value.index() == 1 ? std::get<1>(value) : 0, {}};
    for (std::size_t i = 0; i < node.arity(); ++i) made.operands[i] = std::move(parts[i]);
    return std::make_shared<const Node>(std::move(made));
  });
}

void print(const rt::Signature& signature, const Term& term, std::string& text) {
  const rt::Symbol& symbol = signature.symbols()[static_cast<std::size_t>(term->symbol)];
  if (symbol.arity() > 0) text += '(';
  text += symbol.values().index() == 0 ? symbol.name() : std::to_string(term->value);
  for (std::size_t i = 0; i < symbol.arity(); ++i) print(signature, term->operands[i], text += ' ');
  if (symbol.arity() > 0) text += ')';
}

namespace {

using Generators = std::map<std::string, rc::Gen<Term>>;  // by sort

rc::Gen<Term> one_of(const std::vector<rc::Gen<Term>>& choices) {
  return rc::gen::join(rc::gen::elementOf(choices));
}

rc::Gen<Term> leaf(int symbol, const rt::Values& values) {
  const auto* range = std::get_if<rt::Integers>(&values);
  if (range == nullptr) return rc::gen::just(make(symbol));
  const rc::Gen<int> numbers =
      range->max == INT_MAX
          ? rc::gen::arbitrary<int>()
          : rc::gen::resize(rc::kNominalSize, rc::gen::inRange(static_cast<int>(range->min),
                                                               static_cast<int>(range->max + 1)));
  return rc::gen::map(numbers, [symbol](int n) { return make_leaf(symbol, n); });
}

rc::Gen<Term> inner(int symbol, const std::vector<rc::Gen<Term>>& operands) {
  if (operands.size() == 1)
    return rc::gen::map(operands[0], [symbol](Term a) { return make(symbol, std::move(a)); });
  if (operands.size() == 2)
    return rc::gen::apply(
        [symbol](Term a, Term b) { return make(symbol, std::move(a), std::move(b)); }, operands[0],
        operands[1]);
  return rc::gen::apply(
      [symbol](Term a, Term b, Term c) {
        return make(symbol, std::move(a), std::move(b), std::move(c));
      },
      operands[0], operands[1], operands[2]);
}

}  // namespace

// Each sort's generator is built once, which is the fastest way to write it.
rc::Gen<Term> by_combinators(const rt::Signature& signature, Style style) {
  const auto all = std::make_shared<Generators>();
  std::map<std::string, std::array<std::vector<rc::Gen<Term>>, 2>>
      choices;  // leaves and inner nodes
  int index = 0;
  for (const rt::Symbol& symbol : signature.symbols()) {
    std::vector<rc::Gen<Term>> operands;
    for (const rt::Sort& sort : symbol.arguments()) {
      const auto recursive =
          rc::gen::lazy([known = all.get(), name = sort.names()[0]] { return known->at(name); });
      operands.push_back(rc::gen::withSize([=](int size) {
        return rc::gen::resize(style == Style::halving ? size / 2 : size * 3 / 4, recursive);
      }));
    }
    choices[symbol.sort().names()[0]][operands.empty() ? 0 : 1].push_back(
        operands.empty() ? leaf(index, symbol.values()) : inner(index, operands));
    ++index;
  }
  for (const auto& [sort, kinds] : choices) {
    const rc::Gen<Term> leaves = one_of(kinds[0]);
    const rc::Gen<Term> others =
        style == Style::halving
            ? one_of(kinds[1])
            : rc::gen::weightedOneOf<Term>({{2, leaves}, {5, one_of(kinds[1])}});
    all->emplace(sort, rc::gen::withSize([=](int size) { return size == 0 ? leaves : others; }));
  }
  return [all, root = all->at(signature.root().names()[0])](const rc::Random& random, int size) {
    return root(random, size);
  };
}

}  // namespace bench
// NOLINTEND(misc-no-recursion)
