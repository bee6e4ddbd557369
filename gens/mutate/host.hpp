// A tree that is being edited, or that gives parts: a view that also knows each node's role.
#pragma once

#include <cstdint>
#include <vector>

#include "gens/tree/view.hpp"

namespace rapidtree::detail {

/// Says which places of trees are alike: one operand of one symbol, or more loosely one sort.
using RoleKey = std::uint64_t;

inline RoleKey key_of_operand(SymbolId parent, std::size_t operand) {
  return (RoleKey{parent} + 1) << 32 | operand;
}
inline RoleKey key_of_sort(PlaceId sort) { return sort; }

class Host : public View {
 public:
  /// A part of a tree has the key of the place that it is for.
  Host(const Signature& signature, Labels labels, PlaceId place, RoleKey key);
  explicit Host(const Tree& tree);

  RoleKey operand_key(NodeIndex node) const { return keys_[node]; }
  RoleKey sort_key(NodeIndex node) const {
    return key_of_sort(signature().sort[(*this)[node].symbol]);
  }
  NodeIndex end(NodeIndex node) const { return node + size(node); }
  /// The nodes of the subtree without links, or its tokens.
  std::size_t measure(NodeIndex node = 0) const { return counted_[end(node)] - counted_[node]; }
  /// The first of those; `end(node)` if there is none.
  NodeIndex first_counted(NodeIndex node) const;
  bool is_list_link(NodeIndex node) const { return signature().is_list_link((*this)[node].symbol); }
  bool is_item_link(NodeIndex node) const {
    return signature().role[(*this)[node].symbol] == Role::list_item;
  }

 private:
  std::vector<RoleKey> keys_;
  std::vector<NodeIndex> counted_;  // before each node
};

}  // namespace rapidtree::detail
