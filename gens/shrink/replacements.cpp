// Passes that put simpler symbols in the place of others, or move them.
#include <utility>

#include "gens/shrink/candidates.hpp"

namespace rapidtree::detail {
namespace {

Builders least_subtrees(const Subject& tree, NodeIndex node) {
  Builders fragments;
  for (const Labels& least : tree.search().least_trees(tree.place(node))) {
    fragments.emplace_back([&least] { return least; });
    if (fragments.size() == 1 && tree.keeps_written(node)) break;
    // The simplest is often 0 or empty, which hides a failure, so the next simplest is tried too.
    const Label last = least.back();
    if (const std::optional<ListInfo>& list =
            tree.signature().places[tree.signature().sort[last.symbol]].list) {
      if (least.size() != 2) continue;
      fragments.emplace_back([&tree, &least, link = list->item] {
        Labels labels = tree.search().least_trees(tree.signature().argument_sorts[link][0])[0];
        labels.insert(labels.begin(), {least[0], {link, 0}});
        labels.push_back(least[1]);
        return labels;
      });
    } else if (least.size() == 1 && tree.size(node) > 1) {
      if (const std::optional<Word> second = tree.search().values().number(last.symbol, 1))
        fragments.emplace_back([label = Label{last.symbol, *second}] { return Labels{label}; });
    }
  }
  return fragments;
}

bool takes(const Subject& tree, SymbolId symbol, const Nodes& operands) {
  const std::vector<PlaceId>& places = tree.signature().argument_sorts[symbol];
  return std::equal(
      operands.begin(), operands.end(), places.begin(),
      [&](NodeIndex operand, PlaceId place) { return tree.may_stand(operand, place); });
}

Builders other_heads(const Subject& tree, NodeIndex node) {
  const Nodes children = tree.children(node);
  std::vector<Nodes> subsets;
  for (std::size_t i = 0; children.size() > 2 && i < children.size(); ++i)
    subsets.push_back({children[i]});
  for (std::size_t i = 0; children.size() > 1 && i < children.size(); ++i) {
    Nodes& others = subsets.emplace_back(children);
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
  }
  subsets.push_back(children);
  Builders fragments;
  for (const Nodes& kept : subsets) {
    for (const SymbolId symbol : symbols_for(tree, tree.place(node), kept.size())) {
      if (kept.size() == children.size() && symbol >= tree[node].symbol) break;
      if (!takes(tree, symbol, kept)) continue;
      fragments.emplace_back(
          [&tree, symbol, kept] { return tree.joined(tree.search().plain(symbol), kept); });
    }
  }
  return fragments;
}

Builders reorderings(const Subject& tree, NodeIndex node) {
  Builders fragments;
  const Nodes children = tree.children(node);
  for (std::size_t i = 0; i < children.size(); ++i) {
    if (i > 0 && tree.may_move(children[i], children[i - 1])) {
      fragments.emplace_back([&tree, node, i] {
        Nodes swapped = tree.children(node);
        std::swap(swapped[i - 1], swapped[i]);
        return tree.joined(tree[node], swapped);
      });
    }
    if (!tree.may_move(children[i], node)) continue;
    for (const NodeIndex grandchild : tree.children(children[i])) {
      fragments.emplace_back([&tree, node, i, grandchild] {
        Nodes below = tree.children(node);
        const NodeIndex risen = std::exchange(below[i], grandchild);
        Labels labels{tree[risen]};
        for (const NodeIndex each : tree.children(risen)) {
          const Labels part =
              each == grandchild ? tree.joined(tree[node], below) : tree.subtree(each);
          labels.insert(labels.end(), part.begin(), part.end());
        }
        return labels;
      });
    }
  }
  return fragments;
}

}  // namespace

// Makes every leaf the simplest of its place, at once: (g b c) to (g a a).
Candidates reset_leaves(const Subject& tree, NodeIndex node) {
  if (node != 0) return {};
  return lazily({[&tree] {
    Labels labels = tree.labels();
    for (NodeIndex each = 0; each < tree.size(); ++each) {
      if (tree.size(each) != 1) continue;
      const Labels& least = tree.search().least_trees(tree.place(each))[0];
      if (least.size() == 1) labels[each] = least[0];
    }
    return labels;
  }});
}

// Puts the least tree of one of the simplest symbols in a subtree's place: (f (g b c)) to (f (f
// a)).
Candidates least_subtree(const Subject& tree, NodeIndex node) {
  return placing(tree, {node}, least_subtrees(tree, node));
}

// The same in all copies of a subtree: (g (f b) (f b)) to (g (f a) (f a)).
Candidates least_subtree_in_copies(const Subject& tree, NodeIndex node) {
  return placing_in_copies(tree, node, least_subtrees);
}

// Lowers one symbol everywhere, or exchanges it everywhere with a lower one: (g b (g a b)) to
// (g a (g b a)).
Candidates rename_symbol(const Subject& tree, NodeIndex node) {
  const Label old = tree[node];
  if (!is_first(tree, node, [&](const Label& label) { return label.symbol == old.symbol; }))
    return {};
  Builders builders;
  for (const bool exchange : {false, true}) {
    for (const SymbolId lower :
         symbols_for(tree, tree.place(node), tree.signature().arity[old.symbol])) {
      if (lower >= old.symbol) break;
      builders.emplace_back([=, &tree] {
        return with_each(tree, [&](Label& label) {
          if (label.symbol == old.symbol) {
            label = tree.search().plain(lower);
          } else if (exchange && label.symbol == lower) {
            label = old;
          }
        });
      });
    }
  }
  return lazily(std::move(builders));
}

// Puts another symbol over the same children, over all of them but one, or over one: (g b c) to (f
// c).
Candidates other_head(const Subject& tree, NodeIndex node) {
  return placing(tree, {node}, other_heads(tree, node));
}

// The same in all copies of a subtree: (g (h b) (h b)) to (g (f b) (f b)).
Candidates other_head_in_copies(const Subject& tree, NodeIndex node) {
  return placing_in_copies(tree, node, other_heads);
}

// Swaps neighbouring children, or a node with its child: (g (f a) b) to (f (g a b)).
Candidates reorder(const Subject& tree, NodeIndex node) {
  return placing(tree, {node}, reorderings(tree, node));
}

// The same in all copies of a subtree: (g (g b a) (g b a)) to (g (g a b) (g a b)).
Candidates reorder_in_copies(const Subject& tree, NodeIndex node) {
  return placing_in_copies(tree, node, reorderings);
}

}  // namespace rapidtree::detail
