#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <vector>

#include "gens/tree/labels.hpp"

namespace rapidtree::detail {

/// 1 or 0 for each symbol.
using SymbolMarks = std::vector<std::uint8_t>;

/// Calls `visit(node)` for each node whose symbol is marked, in order. They are gathered first,
/// since a branch on a random symbol is mispredicted too often.
template <class Visit>
[[gnu::always_inline]] inline void for_each_marked(const TreeData& tree, const SymbolMarks& marks,
                                                   Visit visit) {
  std::array<NodeIndex, 256> found;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  for (std::size_t start = 0; start < tree.size; start += found.size()) {
    const std::size_t end = std::min(tree.size, start + found.size());
    std::size_t count = 0;
    const auto gather = [&](auto symbol) {  // its type is that of a node's bytes
#pragma GCC unroll 4
      for (std::size_t node = start; node < end; ++node) {
        std::memcpy(&symbol, tree.bytes + node * sizeof(symbol), sizeof(symbol));
        found[count] = static_cast<NodeIndex>(node);
        count += marks[symbol];
      }
    };
    tree.wide ? gather(SymbolId{}) : gather(std::uint8_t{});
    for (std::size_t i = 0; i < count; ++i) visit(found[i]);
  }
}

}  // namespace rapidtree::detail
