#include "gens/tree/view.hpp"

namespace rapidtree::detail {

View::View(const Tree& tree)
    : View(tree.signature(), labels_of(tree), data_of(tree.signature()).root_sorts) {}

View::View(Signature signature, Labels labels, PlaceId place)
    : signature_(std::move(signature)),
      labels_(std::move(labels)),
      ends_(subtree_ends(data_of(signature_), labels_)),
      places_(places_of(data_of(signature_), labels_, place)) {}

Nodes View::children(NodeIndex node) const {
  Nodes found;
  for (NodeIndex child = node + 1; child < ends_[node]; child = ends_[child])
    found.push_back(child);
  return found;
}

NodeIndex View::heavy_child(NodeIndex node) const {
  if (signature().role[labels_[node].symbol] == Role::list_item) return ends_[node + 1];
  NodeIndex heavy = node;
  for (NodeIndex child = node + 1; child < ends_[node]; child = ends_[child]) {
    if (heavy == node || size(child) > size(heavy)) heavy = child;
  }
  return heavy;
}

Labels View::subtree(NodeIndex node) const {
  return {labels_.begin() + node, labels_.begin() + ends_[node]};
}

Labels View::joined(Label head, const Nodes& children) const {
  Labels result{head};
  for (const NodeIndex child : children) {
    result.insert(result.end(), labels_.begin() + child, labels_.begin() + ends_[child]);
  }
  return result;
}

Labels View::replaced(const Nodes& nodes, const Labels& fragment) const {
  Labels result;
  NodeIndex done = 0;
  for (const NodeIndex node : nodes) {
    result.insert(result.end(), labels_.begin() + done, labels_.begin() + node);
    result.insert(result.end(), fragment.begin(), fragment.end());
    done = ends_[node];
  }
  result.insert(result.end(), labels_.begin() + done, labels_.end());
  return result;
}

}  // namespace rapidtree::detail
