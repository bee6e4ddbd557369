// Schröder trees by binomial rejection: draw the number of inner nodes, then their degrees, then
// their places. It writes its array in order, where Foata-Zeilberger jumps about in one.
#include <rapidtree/binomial_rejection.hpp>

#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {

Shape schroeder_by_binomial(const Random& random, std::size_t leaves) {
  if (leaves == 1) return {0};
  const std::size_t inner = 1 + binomial_rejection(random, SchroederDistribution{leaves});

  // Each has two children; inner - 1 cuts among leaves - 2 places share out the rest.
  Shape degrees(inner + 1, 2);
  std::size_t node = 0;
  for (std::size_t places = leaves - 2; places > 0; --places) {
    const std::size_t cut = random.below(places) < inner - 1 - node ? 1 : 0;
    degrees[node] = static_cast<std::uint16_t>(degrees[node] + 1 - cut);
    node += cut;
  }

  Shape word(leaves + inner);
  node = 0;
  for (std::size_t i = 0; i < word.size(); ++i) {
    const std::size_t is_inner = random.below(word.size() - i) < inner - node ? 1 : 0;
    word[i] = static_cast<std::uint16_t>(degrees[node] * is_inner);
    node += is_inner;
  }
  rotate_to_tree(word);
  return word;
}

}  // namespace rapidtree::detail
