// Passes that take nodes away and change none.
#include "gens/shrink/candidates.hpp"

namespace rapidtree::detail {
namespace {

// The topmost nodes below `node` that may stand at `target`.
Nodes topmost_fitting(const Subject& tree, NodeIndex node, NodeIndex target, std::size_t most) {
  Nodes found;
  const NodeIndex end = node + tree.size(node);
  for (NodeIndex each = node + 1; each < end && found.size() < most;) {
    const bool fits = tree.may_move(each, target);
    if (fits) found.push_back(each);
    each += fits ? tree.size(each) : 1;
  }
  return found;
}

Labels replaced_twice(const Subject& tree, NodeIndex earlier, const Labels& first, NodeIndex later,
                      const Labels& second) {
  Labels labels = tree.replaced({later}, second);
  const auto start =
      labels.erase(labels.begin() + earlier, labels.begin() + earlier + tree.size(earlier));
  labels.insert(start, first.begin(), first.end());
  return labels;
}

Builders descendants(const Subject& tree, NodeIndex node) {
  constexpr std::size_t nearest = 6;
  if (tree.signature().is_list_link(tree[node].symbol)) {
    if (tree.size(node) == 1) return {};
    return {[&tree, node] { return tree.subtree(tree.heavy_child(node)); }};
  }
  const std::size_t most =
      std::max<std::size_t>(tree.signature().arity[tree[node].symbol], nearest);
  Nodes found = topmost_fitting(tree, node, node, most);
  for (std::size_t i = 0; i < found.size() && found.size() < most; ++i) {
    const Nodes deeper = topmost_fitting(tree, found[i], node, most - found.size());
    found.insert(found.end(), deeper.begin(), deeper.end());
  }
  Builders fragments;
  for (const NodeIndex each : found)
    fragments.emplace_back([&tree, each] { return tree.subtree(each); });
  return fragments;
}

}  // namespace

// Drops large parts, in about as many steps as a binary search. The nodes at which the size along a
// heavy path falls through a multiple of `scale` cut the tree into parts of about that many nodes.
// Each part is dropped, or kept alone. Along a list, a part is a run of items.
Candidates bisect(const Subject& tree, NodeIndex node, NodeIndex scale) {
  if (tree.size(node) < scale) return {};
  const auto band_below = [&](NodeIndex at) {
    return tree.size(at) == 1 ? 0 : tree.size(tree.heavy_child(at)) / scale;
  };
  if (tree.size(node) / scale == band_below(node)) return {};
  Builders builders;
  std::optional<NodeIndex> kept;
  for (NodeIndex next = node; band_below(node) != 0 && band_below(next) == band_below(node);) {
    next = tree.heavy_child(next);
    if (tree.may_move(next, node)) kept = next;
  }
  if (kept)
    builders.emplace_back(
        [&tree, node, kept] { return tree.replaced({node}, tree.subtree(*kept)); });
  if (tree.may_move(node, 0)) builders.emplace_back([&tree, node] { return tree.subtree(node); });
  if (!kept && tree.size(node) > 1) {
    const std::vector<Labels>& least = tree.search().least_trees(tree.place(node));
    builders.emplace_back([&tree, &least, node] { return tree.replaced({node}, least[0]); });
  }
  return lazily(std::move(builders));
}

// Bisection follows a list to its end, and not into its items. Where lists are nested very deeply,
// this drops half of the levels, then a quarter, and so on: [[[[... a ...]]]] to [[... a ...]].
Candidates halve_nesting(const Subject& tree, NodeIndex node) {
  constexpr std::size_t fewest_levels = 16;
  constexpr std::size_t shortest_run = 4;
  if (node != 0) return {};
  Nodes levels;  // the items on the path that always takes the largest child
  while (tree.size(node) > 1) {
    const NodeIndex item = node + 1;
    const bool enters_item = tree.signature().role[tree[node].symbol] == Role::list_item &&
                             tree.size(item) > tree.size(tree.heavy_child(node));
    if (enters_item) levels.push_back(item);
    node = enters_item ? item : tree.heavy_child(node);
  }
  if (levels.size() < fewest_levels) return {};
  Builders builders;
  for (std::size_t run = levels.size() / 2; run >= shortest_run; run /= 2) {
    for (std::size_t first = 0; first + run < levels.size(); first += run) {
      const NodeIndex top = levels[first];
      const auto below = levels.begin() + static_cast<std::ptrdiff_t>(first + run);
      const auto kept = std::find_if(below, levels.end(),
                                     [&](NodeIndex each) { return tree.may_move(each, top); });
      if (kept == levels.end()) continue;
      builders.emplace_back(
          [&tree, top, kept = *kept] { return tree.replaced({top}, tree.subtree(kept)); });
    }
  }
  return lazily(std::move(builders));
}

// Puts a node's descendant in its place: (f (g a b)) to (f a). In a list, it drops one item.
Candidates hoist(const Subject& tree, NodeIndex node) {
  return placing(tree, {node}, descendants(tree, node));
}

// The same in all copies of a subtree, which so stay equal: (g (f a) (f a)) to (g a a).
Candidates hoist_in_copies(const Subject& tree, NodeIndex node) {
  return placing_in_copies(tree, node, descendants);
}

// Puts the items of a list inside an item in that item's place: [a (block [b c])] to [a b c].
Candidates lift_items(const Subject& tree, NodeIndex node) {
  constexpr std::size_t most_lists = 4;
  const auto is_item_link = [&](NodeIndex at) {
    return tree.signature().role[tree[at].symbol] == Role::list_item;
  };
  if (!is_item_link(node)) return {};
  const NodeIndex item = node + 1;
  const NodeIndex rest = tree.heavy_child(node);
  Builders fragments;
  for (NodeIndex inner = item; inner < rest && fragments.size() < most_lists;) {
    if (!is_item_link(inner) || !tree.may_move(inner + 1, item)) {
      ++inner;
      continue;
    }
    fragments.emplace_back([&tree, inner, rest] {
      Labels labels = tree.subtree(inner);
      labels.pop_back();  // its end
      const Labels after = tree.subtree(rest);
      labels.insert(labels.end(), after.begin(), after.end());
      return labels;
    });
    inner += tree.size(inner);
  }
  return placing(tree, {node}, std::move(fragments));
}

// Drops the first item of a list, and puts a part of it in the place of something before the list.
// So `a (',' a)*` can lose its first `a`: (block [(g a a) (f b)]) to (block [(g (f b) a)]).
Candidates absorb_item(const Subject& tree, NodeIndex node) {
  constexpr std::size_t most_places = 8;
  Builders builders;
  for (const NodeIndex link : tree.children(node)) {
    if (tree.signature().role[tree[link].symbol] != Role::list_item) continue;
    for (NodeIndex target = node + 1;
         target < std::min(link, node + 100) && builders.size() < most_places; ++target) {
      const NodeIndex item = link + 1;
      const Nodes donors =
          tree.may_move(item, target) ? Nodes{item} : topmost_fitting(tree, item, target, 1);
      if (donors.empty() || tree.signature().is_list_link(tree[target].symbol)) continue;
      builders.emplace_back([&tree, link, target, donor = donors[0]] {
        return replaced_twice(tree, target, tree.subtree(donor), link,
                              tree.subtree(tree.heavy_child(link)));
      });
    }
  }
  return lazily(std::move(builders));
}

// Makes the same cut in two operands that are alike, so that they stay of one size or stay nearly
// equal: (pair (f a) (h b)) to (pair a b).
Candidates cut_both(const Subject& tree, NodeIndex node) {
  constexpr std::size_t most_places = 32;
  const Nodes sides = tree.children(node);
  if (sides.size() != 2 || tree.size(sides[0]) == 1 || tree.size(sides[1]) == 1) return {};
  const bool are_related = node == 0 && tree.signature().role[tree[0].symbol] == Role::link;
  if (!are_related && tree.size(sides[0]) != tree.size(sides[1])) return {};
  Builders builders;
  std::vector<Nodes> mirrored{sides};
  for (std::size_t i = 0; i < mirrored.size() && i < most_places; ++i) {
    const NodeIndex left = mirrored[i][0];
    const NodeIndex right = mirrored[i][1];
    const auto put = [&tree, left, right](const Labels& first, const Labels& second) {
      return replaced_twice(tree, left, first, right, second);
    };
    if (tree.size(left) + tree.size(right) > 2) {
      builders.emplace_back([&tree, put, left, right] {
        return put(tree.search().least_trees(tree.place(left))[0],
                   tree.search().least_trees(tree.place(right))[0]);
      });
    }
    const Nodes lefts = tree.children(left);
    const Nodes rights = tree.children(right);
    for (std::size_t which = 0; which < std::min(lefts.size(), rights.size()); ++which) {
      mirrored.push_back({lefts[which], rights[which]});
      builders.emplace_back([&tree, put, from = mirrored.back()] {
        return put(tree.subtree(from[0]), tree.subtree(from[1]));
      });
    }
  }
  return lazily(std::move(builders));
}

}  // namespace rapidtree::detail
