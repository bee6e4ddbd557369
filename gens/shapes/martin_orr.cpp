// Martin and Orr, "A random binary tree generator" (1989): draw each node's distance from the
// right arm of the tree. Johnsen (1991) and Zerling (1985) share the differences of that code, and
// decode them to different trees.
#include "gens/shapes/code_words.hpp"
#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {
namespace {

CodeWord draw_distances(const Random& random, std::size_t inner) {
  CodeWord distances(inner);
  for (std::size_t j = 1; j < inner; ++j) {
    const Uint128 to_go = inner - j;
    std::uint32_t distance = distances[j - 1] + 1;
    while (!random.coin({(distance + 2) * to_go, (distance + 1) * (2 * to_go + distance)})) {
      --distance;
    }
    distances[j] = distance;
  }
  return distances;
}

}  // namespace

Shape martin_orr(const Random& random, std::size_t inner) {
  return decode_distances(draw_distances(random, inner));
}

Shape johnsen(const Random& random, std::size_t inner) {
  return decode_grafting(differences(draw_distances(random, inner)));
}

Shape zerling(const Random& random, std::size_t inner) {
  return decode_rotations(differences(draw_distances(random, inner)));
}

}  // namespace rapidtree::detail
