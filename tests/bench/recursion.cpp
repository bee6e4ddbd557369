// The baselines that are plain recursive functions.
#include <map>

#include <rapidtree/random.hpp>

#include "tests/bench/hand_written.hpp"

// NOLINTBEGIN(misc-no-recursion): recursion is what this baseline stands for.
namespace bench {
namespace {

namespace rt = rapidtree;

int up_to(const rt::Random& random, int most) {
  return static_cast<int>(random.below(static_cast<std::uint64_t>(most) + 1));
}

// What a hand-written switch over the constructors would know.
struct Constructors {
  struct One {
    int symbol;
    std::vector<std::size_t> operands;
    std::optional<rt::Integers> values;
  };

  explicit Constructors(const rt::Signature& signature) {
    std::map<std::string, std::size_t> sorts;
    const auto number = [&](const rt::Sort& sort) {
      return sorts.emplace(sort.names()[0], sorts.size()).first->second;
    };
    number(signature.root());
    for (const rt::Symbol& symbol : signature.symbols()) {
      One one{static_cast<int>(sort_of.size()), {}, {}};
      for (const rt::Sort& sort : symbol.arguments()) one.operands.push_back(number(sort));
      if (const auto* range = std::get_if<rt::Integers>(&symbol.values())) one.values = *range;
      sort_of.push_back(number(symbol.sort()));
      leaves.resize(sorts.size());
      inner.resize(sorts.size());
      (one.operands.empty() ? leaves : inner)[sort_of.back()].push_back(one);
    }
  }

  Term draw(const rt::Random& random, std::size_t sort, int size, Style style) const {
    const bool is_leaf = size <= 0 || (style == Style::weighted && random.below(7) < 2);
    const std::vector<One>& choices = (is_leaf ? leaves : inner)[sort];
    const One& one = choices[random.below(choices.size())];
    Node node{one.symbol, 0, {}};
    if (one.values) {
      const auto count = static_cast<std::uint64_t>(one.values->max - one.values->min + 1);
      node.value = one.values->min + static_cast<std::int64_t>(random.below(count));
    }
    int spare = std::max(size - static_cast<int>(one.operands.size()), 0);
    for (std::size_t i = 0; i < one.operands.size(); ++i) {
      int part = style == Style::halving ? size / 2 : size * 3 / 4;
      if (style == Style::splitting) {
        part = i + 1 == one.operands.size() ? spare : up_to(random, spare);
        spare -= part;
      }
      node.operands[i] = draw(random, one.operands[i], part, style);
    }
    return std::make_shared<const Node>(std::move(node));
  }

  std::vector<std::size_t> sort_of;
  std::vector<std::vector<One>> leaves;  // for each sort
  std::vector<std::vector<One>> inner;
};

rc::Seq<Term> shrinks_of(const std::shared_ptr<const Constructors>& all, const Term& term) {
  const auto sort_of = [&](const Term& each) {
    return all->sort_of[static_cast<std::size_t>(each->symbol)];
  };
  std::vector<Term> here;
  std::vector<std::size_t> operands;
  for (std::size_t i = 0; i < term->operands.size() && term->operands[i]; ++i) {
    operands.push_back(i);
    if (sort_of(term->operands[i]) == sort_of(term)) here.push_back(term->operands[i]);
  }
  const int first_leaf = all->leaves[sort_of(term)][0].symbol;
  if (term->symbol != first_leaf) here.push_back(make(first_leaf));
  const auto with_value = [term](std::int64_t value) { return make_leaf(term->symbol, value); };
  const auto within = [all, term](std::size_t i) {
    return rc::seq::map(shrinks_of(all, term->operands[i]), [term, i](Term part) -> Term {
      Node node = *term;
      node.operands[i] = std::move(part);
      return std::make_shared<const Node>(std::move(node));
    });
  };
  return rc::seq::concat(rc::seq::fromContainer(std::move(here)),
                         rc::seq::map(rc::shrink::integral(term->value), with_value),
                         rc::seq::mapcat(rc::seq::fromContainer(std::move(operands)), within));
}

rc::Shrinkable<Term> shrinkable(const std::shared_ptr<const Constructors>& all, Term term) {
  return rc::shrinkable::shrinkRecur(std::move(term),
                                     [all](const Term& each) { return shrinks_of(all, each); });
}

class ProgramWriter {
 public:
  explicit ProgramWriter(rt::Rng& rng) : random_(rng) {}

  statements::Node statement(std::size_t size, std::size_t names) const {
    using namespace statements;
    if (size < 2) return node_of(block, 0);
    const std::size_t rest = size - 1;
    const std::size_t first = 1 + random_.below(std::max<std::size_t>(rest - 1, 1));
    const std::uint64_t kind = random_.below(names == 0 ? 4 : 5);
    if (kind == 4) return node_of(assign, random_.below(names), expression(rest, names));
    if (kind == 1)
      return list(block, rest, 64, [&](std::size_t part) { return statement(part, names); });
    if (kind == 0 || rest < 2) return node_of(statements::print, 0, expression(rest, names));
    if (kind == 2) {
      const std::size_t name = names == 0 || random_.below(2) != 0 ? names : random_.below(names);
      return node_of(let, name, expression(first, names),
                     statement(rest - first, std::max(names, name + 1)));
    }
    const std::size_t second =
        rest - first < 2 || random_.below(2) == 0 ? 0 : 1 + random_.below(rest - first - 1);
    statements::Node made =
        node_of(choose, 0, expression(first, names), statement(rest - first - second, names));
    if (second != 0) made.parts.push_back(statement(second, names));
    return made;
  }

 private:
  template <class Item>
  statements::Node list(int kind, std::size_t size, std::size_t most, Item item) const {
    statements::Node made{kind, 0, {}};
    std::size_t items = 1 + random_.below(std::min(size, most));
    made.parts.reserve(items);
    for (; items > 0; --items) {
      const std::size_t part =
          items == 1 ? size : 1 + random_.below(std::min(size - items + 1, 2 * size / items));
      made.parts.push_back(item(part));
      size -= part;
    }
    return made;
  }

  statements::Node expression(std::size_t size, std::size_t names) const {
    using namespace statements;
    if (size == 1) {
      return names == 0 || random_.below(2) == 0 ? node_of(number, random_.below(10))
                                                 : node_of(statements::read, random_.below(names));
    }
    const auto kind = static_cast<int>(random_.below(binary_operators + 1));
    if (size == 2 || kind == binary_operators)
      return list(call, size - 1, 8, [&](std::size_t part) { return expression(part, names); });
    const std::size_t first = 1 + random_.below(size - 2);
    return node_of(subtract + kind, 0, expression(first, names),
                   expression(size - 1 - first, names));
  }

  rt::Random random_;
};

}  // namespace

rc::Gen<Term> by_recursion(const rt::Signature& signature, Style style) {
  return [style, all = std::make_shared<const Constructors>(signature)](const rc::Random& random,
                                                                        int size) {
    rt::Rng rng(rc::Random(random).next());
    return shrinkable(
        all, all->draw(rng, 0, style == Style::splitting ? up_to(rng, size) : size, style));
  };
}

rc::Shrinkable<Term> with_subterm_shrinker(const rt::Signature& signature, Term term) {
  return shrinkable(std::make_shared<const Constructors>(signature), std::move(term));
}

rc::Gen<statements::Stmt> programs_by_recursion() {
  return [](const rc::Random& random, int size) {
    return rc::shrinkable::lambda([seed = rc::Random(random).next(), size] {
      rt::Rng rng(seed);
      const std::size_t nodes = 1 + rt::Random(rng).below(static_cast<std::uint64_t>(size) + 1);
      return statements::Stmt{ProgramWriter(rng).statement(nodes, 0)};
    });
  };
}

}  // namespace bench
// NOLINTEND(misc-no-recursion)
