// Rémy, "Un procédé itératif de dénombrement d'arbres binaires" (1985): graft a new inner node
// above any node, with its new leaf on either side.
#include "gens/shapes/links.hpp"
#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {

Shape remy(const Random& random, std::size_t inner) {
  Links links(2 * inner + 1);
  for (std::size_t count = 1; count <= inner; ++count) {
    const std::uint64_t drawn = random.below(4 * count - 2);
    const std::size_t slot = drawn / 2;
    const auto fresh = static_cast<Link>(2 * count - 1);
    links[fresh + drawn % 2] = links[slot];
    links[slot] = fresh;
  }
  Shape shape;
  shape.reserve(links.size());
  visit_preorder(links, [&](Link node) { shape.push_back(node == 0 ? 0 : 2); });
  return shape;
}

}  // namespace rapidtree::detail
