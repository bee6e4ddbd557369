// The main sampler: coloured unary-binary trees by binomial rejection, after Gouyou-Beauchamps and
// Nicaud, "Random generation using binomial approximations" (AofA 2010), section 5. The binomial
// is not the paper's; docs/algorithms.md says why.
#pragma once

#include <cstdint>

#include <rapidtree/random.hpp>

#include "gens/samplers/palette.hpp"
#include "gens/shapes/shapes.hpp"

namespace rapidtree::detail {

/// The distribution of k, the number of binary nodes, for binomial_rejection. Trees of n edges with
/// k binary nodes weigh a^k b^(n-2k) / (k! (k+1)! (n-2k)!), up to a constant. Both a and b are
/// above 0.
class BinaryNodeDistribution {
 public:
  BinaryNodeDistribution(std::uint64_t edges, std::uint64_t a, std::uint64_t b)
      : edges_(edges),
        centre_(std::max<std::uint64_t>(mode_of(edges, a, b), 1) - 1),
        success_{0, 1} {
    if (trials() == 0) return;
    const Uint128 for_binary = Uint128{2} * a * odd_factor(centre_);
    success_ = {for_binary, for_binary + Uint128{b} * b * (centre_ + 2)};
  }

  /// The least k from which the weights fall.
  static std::uint64_t mode_of(std::uint64_t edges, std::uint64_t a, std::uint64_t b);

  std::uint64_t trials() const { return edges_ / 2; }
  Chance success() const { return success_; }

  template <class Coin>
  bool accepts(std::uint64_t k, Coin&& coin) const {
    // The factor at the centre itself is 1.
    for (std::uint64_t j = centre_ + 1; j < k; ++j) {
      if (!coin(Chance{odd_factor(j) * (centre_ + 2), odd_factor(centre_) * (j + 2)})) return false;
    }
    for (std::uint64_t j = k; j < centre_; ++j) {
      if (!coin(Chance{odd_factor(centre_) * (j + 2), odd_factor(j) * (centre_ + 2)})) return false;
    }
    return true;
  }

 private:
  // The odd one of n-2j and n-2j-1; the even one is part of the binomial.
  Uint128 odd_factor(std::uint64_t j) const { return edges_ - 2 * j - (1 - edges_ % 2); }

  std::uint64_t edges_;
  std::uint64_t centre_;
  Chance success_;
};

ArityCounts draw_arity_counts(const Random& random, const Palette& palette, std::size_t nodes);

/// The sampler as the listing has it. The two below are its tuned twins, with the same
/// distribution.
void sample_plain(const Random& random, const Palette& palette, TreeData& tree);

/// Colours and shuffles with several draws from each word. For trees of one byte a node.
void sample_batched(const Random& random, const Palette& palette, TreeData& tree);

/// Turns random bytes into symbols by a table, then repairs their counts. For up to 255 symbols.
void sample_streamed(const Random& random, const Palette& palette, TreeData& tree);

/// From this size on, streaming is the faster.
inline constexpr std::size_t streamed_from = 512;

/// From this size on, the bytes that one table leaves blank are enough to pay for further tables.
inline constexpr std::size_t deep_streaming_from = 2048;

/// The fastest of the three that fits the tree.
void sample_binomial(const Random& random, const Palette& palette, TreeData& tree);

}  // namespace rapidtree::detail
