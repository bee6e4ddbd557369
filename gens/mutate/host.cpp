#include "gens/mutate/host.hpp"

namespace rapidtree::detail {

Host::Host(const Signature& signature, Labels labels, PlaceId place, RoleKey key)
    : View(signature, std::move(labels), place), keys_(size(), key), counted_(size() + 1) {
  for (NodeIndex node = 0; node < size(); ++node) {
    const SymbolId symbol = (*this)[node].symbol;
    counted_[node + 1] = counted_[node] + this->signature().cost[symbol];
    std::size_t operand = 0;
    for (NodeIndex child = node + 1; child < end(node); child = end(child))
      keys_[child] = key_of_operand(symbol, operand++);
  }
}

Host::Host(const Tree& tree)
    : Host(tree.signature(), labels_of(tree), data_of(tree.signature()).root_sorts,
           key_of_sort(data_of(tree.signature()).root_sorts)) {}

NodeIndex Host::first_counted(NodeIndex node) const {
  const NodeIndex last = end(node);
  while (node < last && counted_[node + 1] == counted_[node]) ++node;
  return node;
}

}  // namespace rapidtree::detail
