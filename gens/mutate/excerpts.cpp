#include "gens/mutate/excerpts.hpp"

#include <algorithm>
#include <set>

namespace rapidtree::detail {
namespace {

bool holds(const Host& tree, NodeIndex node, NodeIndex focus) {
  return node <= focus && focus < tree.end(node);
}

// Whether it is the first item of a list that needs one, and that the way does not go through.
bool is_needed(const Host& tree, NodeIndex link, NodeIndex focus) {
  const ListInfo& list = tree.signature().places[tree.place(link)].list.value();
  const bool is_first = tree.operand_key(link) != key_of_operand(list.item, 1);
  return is_first && list.items.min > 0 && !holds(tree, link, focus);
}

// For a language with no lists to cut.
NodeIndex largest_whole_tree(const Host& tree, NodeIndex focus, std::size_t most) {
  for (NodeIndex node = 0; node < tree.size(); ++node) {
    const bool fits =
        tree.measure(node) <= most && tree.signature().fits(tree[node].symbol, tree.place(0));
    if (fits && holds(tree, node, focus)) return node;
  }
  return 0;
}

}  // namespace

Labels excerpt(const Host& sample, NodeIndex focus, std::size_t most) {
  if (const NodeIndex whole = largest_whole_tree(sample, focus, most); whole != 0)
    return sample.subtree(whole);
  Nodes spare;  // the links of the items that may go
  std::size_t size = sample.measure();
  for (NodeIndex node = 0; node < sample.size();) {
    if (sample.is_item_link(node) && !holds(sample, node + 1, focus) &&
        !is_needed(sample, node, focus)) {
      spare.push_back(node);
      size -= sample.measure(node + 1);
      node = sample.end(node + 1);
    } else {
      ++node;
    }
  }
  // What comes earlier counts as nearer, since it may declare the names.
  const auto distance = [&](NodeIndex link) {
    return link < focus ? (focus - link) / 4 : link - focus;
  };
  std::stable_sort(spare.begin(), spare.end(),
                   [&](NodeIndex a, NodeIndex b) { return distance(a) < distance(b); });
  std::set<NodeIndex> dropped;
  for (const NodeIndex link : spare) {
    if (size + sample.measure(link + 1) <= most) {
      size += sample.measure(link + 1);
    } else {
      dropped.insert(link);
    }
  }
  Labels labels;
  for (NodeIndex node = 0; node < sample.size();) {
    if (dropped.count(node) != 0) {
      node = sample.end(node + 1);
    } else {
      labels.push_back(sample[node++]);
    }
  }
  return labels;
}

}  // namespace rapidtree::detail
