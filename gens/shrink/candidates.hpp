// What passes are written with. Candidates are made only when they are asked for.
#pragma once

#include <algorithm>

#include "gens/shrink/passes.hpp"

namespace rapidtree::detail {

using Builders = std::vector<std::function<Labels()>>;

inline Candidates lazily(Builders builders) {
  if (builders.empty()) return {};
  return [shared = std::make_shared<Builders>(std::move(builders))](std::size_t which) {
    return which < shared->size() ? std::optional((*shared)[which]()) : std::nullopt;
  };
}

inline Candidates ready_made(std::vector<Labels> trees) {
  if (trees.empty()) return {};
  return [shared = std::make_shared<std::vector<Labels>>(std::move(trees))](std::size_t which) {
    return which < shared->size() ? std::optional((*shared)[which]) : std::nullopt;
  };
}

// The tree with each of `fragments` in turn at all of `nodes`.
inline Candidates placing(const Subject& tree, Nodes nodes, Builders fragments) {
  if (nodes.empty() || fragments.empty()) return {};
  return [&tree, nodes = std::move(nodes), make = lazily(std::move(fragments))](std::size_t which) {
    std::optional<Labels> labels = make(which);
    if (labels) labels = tree.replaced(nodes, *labels);
    return labels;
  };
}

/// The same at every copy of the node's subtree, if it is the first of several.
inline Candidates placing_in_copies(const Subject& tree, NodeIndex node,
                                    Builders (*fragments)(const Subject&, NodeIndex)) {
  Nodes copies = tree.copies(node);
  return copies.empty() ? Candidates() : placing(tree, std::move(copies), fragments(tree, node));
}

template <class Change>
Labels with_each(const Subject& tree, Change change) {
  Labels labels = tree.labels();
  for (Label& label : labels) change(label);
  return labels;
}

template <class Same>
bool is_first(const Subject& tree, NodeIndex node, Same same) {
  while (node > 0 && !same(tree[node - 1])) --node;
  return node == 0;
}

/// The simplest symbols of an arity that fit the place. The bound keeps a pass linear in the tree.
inline std::vector<SymbolId> symbols_for(const Subject& tree, PlaceId place, std::size_t arity) {
  constexpr std::size_t most = 16;
  std::vector<SymbolId> found;
  for (const SymbolId symbol : tree.signature().places[place].symbols) {
    if (tree.signature().arity[symbol] == arity) found.push_back(symbol);
    if (found.size() == most) break;
  }
  return found;
}

}  // namespace rapidtree::detail
