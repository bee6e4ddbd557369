// A tree indexed for editing. Shrinking and mutating are both made of these edits.
#pragma once

#include <vector>

#include "gens/tree/labels.hpp"

namespace rapidtree::detail {

using Nodes = std::vector<NodeIndex>;

class View {
 public:
  explicit View(const Tree& tree);
  /// Of a subtree for that place.
  View(Signature signature, Labels labels, PlaceId place);

  const Signature& owner() const { return signature_; }
  const SignatureData& signature() const { return data_of(signature_); }
  const Labels& labels() const { return labels_; }
  const Label& operator[](NodeIndex node) const { return labels_[node]; }
  NodeIndex size() const { return ends_[0]; }
  NodeIndex size(NodeIndex node) const { return ends_[node] - node; }
  /// The sorts that may stand at the node.
  PlaceId place(NodeIndex node) const { return places_[node].sorts; }
  /// Whether the subtree at `donor` may stand at a place; a list may, once it is relinked.
  bool may_stand(NodeIndex donor, PlaceId at) const {
    const SymbolId symbol = labels_[donor].symbol;
    return signature().fits(symbol, at) ||
           (signature().is_list_link(symbol) && signature().places[at].list);
  }
  bool may_move(NodeIndex donor, NodeIndex node) const { return may_stand(donor, place(node)); }

  Nodes children(NodeIndex node) const;
  /// The largest child, or the rest of a list; the node itself for a leaf.
  NodeIndex heavy_child(NodeIndex node) const;

  Labels subtree(NodeIndex node) const;
  /// `head` above the subtrees at `children`.
  Labels joined(Label head, const Nodes& children) const;
  /// The tree with `fragment` in place of each subtree at `nodes`, which are in order and apart.
  Labels replaced(const Nodes& nodes, const Labels& fragment) const;

 private:
  Signature signature_;
  Labels labels_;
  std::vector<NodeIndex> ends_;
  std::vector<Place> places_;
};

}  // namespace rapidtree::detail
