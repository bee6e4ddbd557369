#include "gens/shrink/passes.hpp"

#include <algorithm>
#include <numeric>

namespace rapidtree::detail {
namespace {

// These bound the candidates at one node, so that a pass is linear in the tree.
constexpr std::size_t nearest_descendants = 8;
constexpr std::size_t simplest_subtrees = 8;
constexpr std::size_t simplest_symbols = 16;
constexpr NodeIndex largest_for_two_edits = 12;

// Candidates are made only when they are asked for.
using Recipes = std::vector<std::function<Cells()>>;

Candidates lazily(Recipes recipes) {
  if (recipes.empty()) return {};
  return [shared = std::make_shared<Recipes>(std::move(recipes))](std::size_t which) {
    return which < shared->size() ? std::optional((*shared)[which]()) : std::nullopt;
  };
}

// The tree with each of `fragments` in turn at all of `nodes`.
Candidates placing(const Subject& tree, Nodes nodes, Recipes fragments) {
  if (nodes.empty() || fragments.empty()) return {};
  return [&tree, nodes = std::move(nodes), make = lazily(std::move(fragments))](std::size_t which) {
    std::optional<Cells> cells = make(which);
    if (cells) cells = tree.replaced(nodes, *cells);
    return cells;
  };
}

template <class Change>
Cells with_each(const Subject& tree, Change change) {
  Cells cells = tree.cells();
  for (Cell& cell : cells) change(cell);
  return cells;
}

// The simplest other symbols of an arity that fit the node's place.
std::vector<SymbolId> symbols_for(const Subject& tree, PlaceId place, std::size_t arity) {
  std::vector<SymbolId> found;
  const SignatureData& signature = tree.signature();
  for (std::size_t id = 0; id < signature.size() && found.size() < simplest_symbols; ++id) {
    const auto symbol = static_cast<SymbolId>(id);
    if (signature.arity[id] == arity && signature.fits(symbol, place)) found.push_back(symbol);
  }
  return found;
}

// Bisection. The nodes at which the size along a heavy path falls through a multiple of `scale`
// cut the tree into parts of about that many nodes. Each part is dropped, or kept alone.
Candidates cut(const Subject& tree, NodeIndex node, NodeIndex scale) {
  const auto band_below = [&](NodeIndex at) {
    return tree.size(at) == 1 ? 0 : tree.size(tree.heavy_child(at)) / scale;
  };
  if (tree.size(node) / scale == band_below(node)) return {};
  Recipes recipes;
  if (tree.may_move(node, 0)) recipes.emplace_back([&tree, node] { return tree.subtree(node); });
  if (band_below(node) != 0) {
    NodeIndex next = tree.heavy_child(node);
    while (band_below(next) == band_below(node)) next = tree.heavy_child(next);
    recipes.insert(recipes.begin(),
                   [&tree, node, next] { return tree.replaced({node}, tree.subtree(next)); });
  } else if (tree.size(node) > 1) {
    const std::vector<Cells>& small = tree.search().small_trees(tree.place(node));
    if (!small.empty())
      recipes.emplace_back([&tree, &small, node] { return tree.replaced({node}, small[0]); });
  }
  return lazily(std::move(recipes));
}

Recipes descendants(const Subject& tree, NodeIndex node) {
  Recipes fragments;
  Nodes queue = tree.children(node);
  const std::size_t wanted = std::max(queue.size(), nearest_descendants);
  for (std::size_t i = 0; i < queue.size() && i < 8 * wanted && fragments.size() < wanted; ++i) {
    const NodeIndex each = queue[i];
    if (tree.may_move(each, node))
      fragments.emplace_back([&tree, each] { return tree.subtree(each); });
    for (const NodeIndex child : tree.children(each)) queue.push_back(child);
  }
  return fragments;
}

Recipes small_subtrees(const Subject& tree, NodeIndex node) {
  Recipes fragments;
  for (const Cells& small : tree.search().small_trees(tree.place(node))) {
    if (small.size() > tree.size(node) || fragments.size() == simplest_subtrees) break;
    fragments.emplace_back([&small] { return small; });
  }
  return fragments;
}

// Another symbol over the same children, or over all of them but one.
Recipes other_heads(const Subject& tree, NodeIndex node) {
  Recipes fragments;
  const Nodes children = tree.children(node);
  for (std::size_t dropped = children.size() < 2 ? children.size() : 0; dropped <= children.size();
       ++dropped) {
    Nodes kept = children;
    if (dropped < kept.size()) kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(dropped));
    for (const SymbolId symbol : symbols_for(tree, tree.place(node), kept.size())) {
      if (kept.size() == children.size() && symbol >= tree[node].symbol) break;
      fragments.emplace_back(
          [&tree, symbol, kept] { return tree.joined(tree.search().plain(symbol), kept); });
    }
  }
  return fragments;
}

// Neighbouring children swapped; the node swapped with a child, above each of its children in turn.
Recipes reorderings(const Subject& tree, NodeIndex node) {
  Recipes fragments;
  const Nodes children = tree.children(node);
  for (std::size_t i = 0; i < children.size(); ++i) {
    if (i > 0) {
      fragments.emplace_back([&tree, node, i] {
        Nodes swapped = tree.children(node);
        std::swap(swapped[i - 1], swapped[i]);
        return tree.joined(tree[node], swapped);
      });
    }
    for (const NodeIndex grandchild : tree.children(children[i])) {
      fragments.emplace_back([&tree, node, i, grandchild] {
        Nodes below = tree.children(node);
        const NodeIndex risen = std::exchange(below[i], grandchild);
        Cells cells{tree[risen]};
        for (const NodeIndex each : tree.children(risen)) {
          const Cells part =
              each == grandchild ? tree.joined(tree[node], below) : tree.subtree(each);
          cells.insert(cells.end(), part.begin(), part.end());
        }
        return cells;
      });
    }
  }
  return fragments;
}

using Fragments = Recipes (*)(const Subject&, NodeIndex);

Pass at_one_node(Fragments fragments) {
  return [=](const Subject& tree, NodeIndex node) {
    return placing(tree, {node}, fragments(tree, node));
  };
}

Pass at_all_copies(Fragments fragments) {
  return [=](const Subject& tree, NodeIndex node) {
    Nodes copies = tree.copies(node);
    return copies.empty() ? Candidates() : placing(tree, std::move(copies), fragments(tree, node));
  };
}

template <class Same>
bool is_first(const Subject& tree, NodeIndex node, Same same) {
  while (node > 0 && !same(tree[node - 1])) --node;
  return node == 0;
}

// One symbol lowered everywhere, or exchanged everywhere with a lower one.
Candidates rename_symbol(const Subject& tree, NodeIndex node) {
  const Cell old = tree[node];
  if (!is_first(tree, node, [&](const Cell& cell) { return cell.symbol == old.symbol; })) return {};
  Recipes recipes;
  for (const bool exchange : {false, true}) {
    for (const SymbolId lower :
         symbols_for(tree, tree.place(node), tree.signature().arity[old.symbol])) {
      if (lower >= old.symbol) break;
      recipes.emplace_back([=, &tree] {
        return with_each(tree, [&](Cell& cell) {
          if (cell.symbol == old.symbol) {
            cell = tree.search().plain(lower);
          } else if (exchange && cell.symbol == lower) {
            cell = old;
          }
        });
      });
    }
  }
  return lazily(std::move(recipes));
}

Candidates reset_values(const Subject& tree, NodeIndex node) {
  if (node != 0 || !tree.signature().has_values) return {};
  return lazily({[&tree] {
    return with_each(tree, [&](Cell& cell) { cell = tree.search().plain(cell.symbol); });
  }});
}

Candidates lower_value(const Subject& tree, NodeIndex node, bool with_its_equals) {
  if (!carries_values(tree.signature().symbols[tree[node].symbol])) return {};
  const auto same = [&tree, hash = tree.search().hash(tree[node])](const Cell& cell) {
    return tree.search().hash(cell) == hash;
  };
  if (with_its_equals && !is_first(tree, node, same)) return {};
  return [=, &tree](std::size_t which) -> std::optional<Cells> {
    const std::optional<Word> lower = tree.search().values().lower(tree[node], which);
    if (!lower) return std::nullopt;
    Cells cells = with_each(tree, [&](Cell& cell) {
      if (with_its_equals && same(cell)) cell.value = *lower;
    });
    cells[node].value = *lower;
    return cells;
  };
}

// The simplest trees of all, whatever this one looks like. It makes small answers the same on
// every run.
Candidates simplest_trees(const Subject& tree, NodeIndex node) {
  if (node != 0) return {};
  Recipes recipes;
  for (const Cells& small : tree.search().small_trees(tree.place(0), tree.search().min_nodes())) {
    if (small.size() <= tree.size()) recipes.emplace_back([&small] { return small; });
  }
  return lazily(std::move(recipes));
}

// A failure that hangs on a computed value may need a smaller tree with other constants than any
// here: extreme ones, or in the very smallest trees any of the first few.
Candidates simplest_trees_with_values(const Subject& tree, NodeIndex node) {
  if (node != 0) return {};
  ValueRules& rules = tree.search().values();
  Recipes recipes;
  for (const Cells& small : tree.search().small_trees(tree.place(0), tree.search().min_nodes())) {
    if (small.size() >= tree.size()) break;
    Cells extreme = small;
    for (Cell& cell : extreme) {
      if (const std::vector<Word> values = rules.extremes(cell.symbol); !values.empty())
        cell.value = values[0];
    }
    recipes.emplace_back([extreme] { return extreme; });
    if (small.size() > 2) continue;
    for (const Word value : rules.next_simplest(small.back().symbol)) {
      Cells valued = small;
      valued.back().value = value;
      recipes.emplace_back([valued] { return valued; });
    }
  }
  return lazily(std::move(recipes));
}

// A cut that passes by itself may fail again once one more node changes to make up for it.
Candidates cut_and_amend(const Subject& tree, NodeIndex node) {
  if (tree.size() > largest_for_two_edits) return {};
  Search& search = tree.search();
  Recipes recipes;
  for (const NodeIndex child : tree.children(node)) {
    const Cells cut = tree.replaced({node}, tree.subtree(child));
    const auto amend = [&](std::size_t at, Cell cell) {
      Cells amended = cut;
      amended[at] = cell;
      recipes.emplace_back([amended] { return amended; });
    };
    Cells all_extreme = cut;
    for (std::size_t at = 0; at < cut.size(); ++at) {
      const std::vector<Word> extremes = search.values().extremes(cut[at].symbol);
      for (const Word value : extremes) amend(at, {cut[at].symbol, value});
      if (!extremes.empty()) all_extreme[at].value = extremes[0];
      for (const SymbolId symbol :
           symbols_for(tree, tree.place(0), tree.signature().arity[cut[at].symbol])) {
        amend(at, search.plain(symbol));
      }
    }
    recipes.emplace_back([all_extreme] { return all_extreme; });
  }
  return lazily(std::move(recipes));
}

}  // namespace

const std::vector<Pass>& passes() {
  static const std::vector<Pass> all = [] {
    std::vector<Pass> list;
    for (NodeIndex scale = NodeIndex{1} << 30; scale > 0; scale /= 2) {
      list.emplace_back([scale](const Subject& tree, NodeIndex node) {
        return tree.size(node) < scale ? Candidates() : cut(tree, node, scale);
      });
    }
    list.insert(list.end(),
                {at_one_node(descendants), at_all_copies(descendants), reset_values,
                 at_all_copies(small_subtrees), at_one_node(small_subtrees), rename_symbol,
                 at_all_copies(other_heads), at_one_node(other_heads), at_all_copies(reorderings),
                 at_one_node(reorderings), simplest_trees,
                 [](const Subject& tree, NodeIndex node) { return lower_value(tree, node, true); },
                 [](const Subject& tree, NodeIndex node) { return lower_value(tree, node, false); },
                 simplest_trees_with_values, cut_and_amend});
    return list;
  }();
  return all;
}

}  // namespace rapidtree::detail
