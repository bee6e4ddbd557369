// A binary tree grown in an array, after Knuth, TAOCP 7.2.1.6. Slot 0 holds the root, 0 stands for
// a leaf, and an inner node is an odd number a whose children are in slots a and a+1.
#pragma once

#include <cstdint>
#include <vector>

#include "gens/base/compiler.hpp"
#include "gens/base/large_memory.hpp"

namespace rapidtree::detail {

using Link = std::uint32_t;
using Links = std::vector<Link, LargeAllocator<Link>>;

/// Calls `visit` with the content of each slot, leaves too, in preorder.
template <class Visit>
void visit_preorder(const Links& links, Visit visit) {
  std::vector<Link> pending{links[0]};
  while (!pending.empty()) {
    Link node = pending.back();
    pending.pop_back();
    for (; node != 0; node = links[node]) {
      visit(node);
      pending.push_back(links[node + 1]);
      prefetch(&links[pending.back()]);
    }
    visit(0);
  }
}

}  // namespace rapidtree::detail
