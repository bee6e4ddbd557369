#include "gens/tree/view.hpp"

namespace rapidtree::detail {

View::View(const Tree& tree)
    : signature_(tree.signature()),
      cells_(cells_of(tree)),
      ends_(subtree_ends(data_of(tree))),
      places_(places_of(signature(), cells_)) {}

Nodes View::children(NodeIndex node) const {
  Nodes found;
  for (NodeIndex child = node + 1; child < ends_[node]; child = ends_[child])
    found.push_back(child);
  return found;
}

NodeIndex View::heavy_child(NodeIndex node) const {
  if (signature().role[cells_[node].symbol] == Role::list_item) return ends_[node + 1];
  NodeIndex heavy = node;
  for (NodeIndex child = node + 1; child < ends_[node]; child = ends_[child]) {
    if (heavy == node || size(child) > size(heavy)) heavy = child;
  }
  return heavy;
}

Cells View::subtree(NodeIndex node) const {
  return {cells_.begin() + node, cells_.begin() + ends_[node]};
}

Cells View::joined(Cell head, const Nodes& children) const {
  Cells result{head};
  for (const NodeIndex child : children) {
    result.insert(result.end(), cells_.begin() + child, cells_.begin() + ends_[child]);
  }
  return result;
}

Cells View::replaced(const Nodes& nodes, const Cells& fragment) const {
  Cells result;
  NodeIndex done = 0;
  for (const NodeIndex node : nodes) {
    result.insert(result.end(), cells_.begin() + done, cells_.begin() + node);
    result.insert(result.end(), fragment.begin(), fragment.end());
    done = ends_[node];
  }
  result.insert(result.end(), cells_.begin() + done, cells_.end());
  return result;
}

}  // namespace rapidtree::detail
