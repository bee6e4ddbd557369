// Motzkin trees by the bijection of Dulucq and Penaud (2002) behind the recurrence
// (m+2) M(m) = (2m+1) M(m-1) + 3(m-1) M(m-2), after Lescanne, "Holonomic equations and efficient
// random generation of binary trees". The inner nodes of the array are the tree.
#include "gens/shapes/links.hpp"
#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {
namespace {

// True with the chance (2m+1) M(m-1) / ((m+2) M(m)), from small coins alone. It unrolls
//   heads(m): loop { if (fair coin) return true; if (coin(m) && heads(m-1)) return false; }
// in which a true answer makes the caller answer false, and the caller's caller go on.
bool heads(const Random& random, std::uint64_t edges) {
  std::uint64_t m = edges;
  while (true) {
    if (random.below(2) == 0) {
      if (m + 2 > edges) return m == edges;
      m += 2;
    } else if (random.coin({Uint128{3} * m * m - 3, Uint128{4} * m * m - 1})) {
      --m;
    }
  }
}

}  // namespace

Shape dulucq_penaud(const Random& random, std::size_t edges) {
  std::vector<bool> adds_one_edge;
  std::size_t m = edges;
  while (m >= 2) {
    adds_one_edge.push_back(heads(random, m));
    m -= adds_one_edge.back() ? 1U : 2U;
  }
  Links links(2 * edges + 3);
  links[0] = 1;
  if (m == 1) links[1] = 3;
  for (auto step = adds_one_edge.rbegin(); step != adds_one_edge.rend(); ++step) {
    m += *step ? 1U : 2U;
    const auto fresh = static_cast<Link>(2 * m + 1);
    if (*step) {
      std::size_t slot = random.below(2 * m + 1);
      if (slot % 2 == 0 && links[slot] == 0 && links[slot - 1] == 0) --slot;
      links[fresh] = links[slot];
      links[slot] = fresh;
    } else {
      const std::uint64_t drawn = random.below(3 * m - 3);
      const std::size_t node = 2 * (drawn / 3) + 1;
      const Link heir = drawn % 3 < 2 ? fresh : fresh - 2;
      links[heir] = links[node];
      links[heir + 1] = links[node + 1];
      links[node] = fresh - 2;
      links[node + 1] = fresh;
    }
  }
  Shape shape;
  shape.reserve(edges + 1);
  visit_preorder(links, [&](Link node) {
    if (node == 0) return;
    shape.push_back(
        static_cast<std::uint16_t>((links[node] != 0 ? 1 : 0) + (links[node + 1] != 0 ? 1 : 0)));
  });
  return shape;
}

}  // namespace rapidtree::detail
