// Passes on the values that nodes carry.
#include <limits>

#include <rapidtree/random.hpp>

#include "gens/shrink/candidates.hpp"

namespace rapidtree::detail {
namespace {

Candidates lowered(const Subject& tree, NodeIndex node, Nodes nodes) {
  return [=, &tree, nodes = std::move(nodes)](std::size_t which) -> std::optional<Labels> {
    const std::optional<Word> lower = tree.search().values().lower(tree[node], which);
    if (!lower) return std::nullopt;
    Labels labels = tree.labels();
    for (const NodeIndex each : nodes) labels[each].value = *lower;
    return labels;
  };
}

bool has_value(const Subject& tree, NodeIndex node) {
  return carries_values(tree.signature().symbols[tree[node].symbol]);
}

}  // namespace

// Takes all spaces and comments from a file's tokens at once, so that no later candidate is tried
// both with them and without.
Candidates drop_layout(const Subject& tree, NodeIndex node) {
  if (node != 0 || !tree.signature().is_grammar()) return {};
  return lazily({[&tree] {
    return with_each(tree, [&](Label& label) { label.value = tree.search().values().bare(label); });
  }});
}

// Replaces a subtree by its value, where the client can work that out: (f (g 7 3)) to (f 10).
Candidates fold_subtree(const Subject& tree, NodeIndex node) {
  if (tree.size(node) == 1) return {};
  Builders fragments;
  for (const Label& leaf : tree.search().values().folded(tree, node))
    fragments.emplace_back([leaf] { return Labels{leaf}; });
  return placing(tree, {node}, std::move(fragments));
}

// Makes every value the simplest, at once: (g 7 3) to (g 0 0).
Candidates reset_values(const Subject& tree, NodeIndex node) {
  if (node != 0 || !tree.signature().has_values) return {};
  return lazily({[&tree] {
    return with_each(tree, [&](Label& label) { label = tree.search().plain(label.symbol); });
  }});
}

// Lowers a value wherever it occurs: (g 7 7) to (g 3 3).
Candidates lower_equal_values(const Subject& tree, NodeIndex node) {
  if (!has_value(tree, node)) return {};
  const auto same = [&tree, hash = tree.search().hash(tree[node])](const Label& label) {
    return tree.search().hash(label) == hash;
  };
  if (!is_first(tree, node, same)) return {};
  Nodes equal;
  for (NodeIndex each = node; each < tree.size(); ++each) {
    if (same(tree[each])) equal.push_back(each);
  }
  return lowered(tree, node, std::move(equal));
}

// Lowers one value: (g 7 7) to (g 3 7).
Candidates lower_value(const Subject& tree, NodeIndex node) {
  return has_value(tree, node) ? lowered(tree, node, {node}) : Candidates();
}

// Hands a leaf's integer on to a later leaf, so that their sum, difference or product stays and the
// first may then be cut: (g 7 3) to (g 0 10).
Candidates move_value(const Subject& tree, NodeIndex node) {
  constexpr NodeIndex reach = 8;
  const SymbolId symbol = tree[node].symbol;
  const auto* range = std::get_if<Integers>(&tree.signature().symbols[symbol].values());
  if (range == nullptr || tree.signature().constraint.has_opaque_values ||
      !tree.depends_on_a_value())
    return {};
  Builders builders;
  for (NodeIndex later = node + 1; later < std::min(tree.size(), node + reach); ++later) {
    if (tree[later].symbol != symbol) continue;
    const auto add = [&](Word left, Word right) {
      if (std::min(left, right) < range->min || std::max(left, right) > range->max) return;
      builders.emplace_back([=, &tree] {
        Labels labels = tree.labels();
        labels[node].value = left;
        labels[later].value = right;
        return labels;
      });
    };
    const Word a = tree[later].value;
    const Word b = tree[node].value;
    constexpr Word least = std::numeric_limits<Word>::min();
    constexpr Word most = std::numeric_limits<Word>::max();
    const auto magnitude = [](Word word) {
      const auto bits = static_cast<std::uint64_t>(word);
      return word < 0 ? 0 - bits : bits;
    };
    if (b > 0 ? a <= most - b : a >= least - b) add(0, a + b);
    if (b > 0 ? a >= least + b : a <= most + b) add(0, a - b);
    if (Uint128{magnitude(a)} * magnitude(b) <= magnitude(most)) add(1, a * b);
  }
  return lazily(std::move(builders));
}

// Searches for a constant that does the work of a whole subtree: (f (g 7 3)) to (f 10).
Candidates find_constant(const Subject& tree, NodeIndex node) {
  constexpr NodeIndex largest_tree = 40;
  if (tree.size(node) == 1 || tree.size() > largest_tree || !tree.depends_on_a_value()) return {};
  const std::size_t constants = tree.keeps_a_number() ? 32 : 10;
  Builders fragments;
  for (const SymbolId leaf : symbols_for(tree, tree.place(node), 0)) {
    for (std::size_t rank = 0; rank < constants; ++rank) {
      if (const std::optional<Word> value = tree.search().values().number(leaf, rank))
        fragments.emplace_back([label = Label{leaf, *value}] { return Labels{label}; });
    }
  }
  return placing(tree, {node}, std::move(fragments));
}

}  // namespace rapidtree::detail
