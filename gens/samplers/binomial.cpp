#include "gens/samplers/binomial.hpp"

#include <rapidtree/binomial_rejection.hpp>

#include "gens/random/batch.hpp"

namespace rapidtree::detail {

std::uint64_t BinaryNodeDistribution::mode_of(std::uint64_t edges, std::uint64_t a,
                                              std::uint64_t b) {
  std::uint64_t low = 0;
  for (std::uint64_t high = edges / 2; low < high;) {
    const std::uint64_t k = (low + high) / 2;
    const std::uint64_t gain = (edges - 2 * k) * (edges - 2 * k - 1);
    const std::uint64_t loss = (k + 1) * (k + 2);
    const std::uint64_t b_squared = b * b;
    if (Uint128{a} * gain >= Uint128{b_squared} * loss) {
      low = k + 1;
    } else {
      high = k;
    }
  }
  return low;
}

// Passing the engine and the distribution through memory would stall each draw.
[[gnu::flatten]] ArityCounts draw_arity_counts(const Random& random, const Palette& palette,
                                               std::size_t nodes) {
  const std::uint64_t a = palette[0].weight * palette[2].weight;
  const std::uint64_t b = palette[1].weight;
  if (a == 0) return arity_counts(nodes, 0);
  if (b == 0) return arity_counts(nodes, nodes / 2);
  return arity_counts(nodes, binomial_rejection(random, BinaryNodeDistribution(nodes - 1, a, b)));
}

void sample_plain(const Random& random, const Palette& palette, TreeData& tree) {
  const ArityCounts arities = draw_arity_counts(random, palette, tree.size);
  palette.color(random, arrange(random, {arities.begin(), arities.end()}), tree);
}

void sample_binomial(const Random& random, const Palette& palette, TreeData& tree) {
  if (tree.wide) {
    sample_plain(random, palette, tree);
  } else if (tree.size < streamed_from || data_of(tree.signature).size() > 255) {
    sample_batched(random, palette, tree);
  } else {
    sample_streamed(random, palette, tree);
  }
}

}  // namespace rapidtree::detail
