// Alonso, "Uniform generation of a Motzkin word" (1994): the first use of binomial rejection.
#include <rapidtree/binomial_rejection.hpp>

#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {

Shape alonso(const Random& random, std::size_t edges) {
  const std::uint64_t leaves = binomial_rejection(random, AlonsoLaw{edges});
  const Census census = census_of(edges + 1, leaves - 1);
  return arrange(random, {census.begin(), census.end()});
}

}  // namespace rapidtree::detail
