// Alonso, "Uniform generation of a Motzkin word" (1994): the first use of binomial rejection.
#include <rapidtree/binomial_rejection.hpp>

#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {

Shape alonso(const Random& random, std::size_t edges) {
  const std::uint64_t leaves = binomial_rejection(random, AlonsoDistribution{edges});
  const ArityCounts arities = arity_counts(edges + 1, leaves - 1);
  return arrange(random, {arities.begin(), arities.end()});
}

}  // namespace rapidtree::detail
