// The samplers of shapes. Each is uniform over the shapes of its size, and has a file of its own.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include <rapidtree/random.hpp>

#include "gens/tree/shape.hpp"

namespace rapidtree::detail {

/// How many nodes a tree has of arity 0, 1 and 2.
using ArityCounts = std::array<std::size_t, 3>;

inline ArityCounts arity_counts(std::size_t nodes, std::size_t binary) {
  return {binary + 1, nodes - 1 - 2 * binary, binary};
}

/// A uniform tree with `counts[d]` nodes of each degree d.
Shape arrange(const Random& random, const std::vector<std::size_t>& counts);

// Binary trees with that many inner nodes.
Shape remy(const Random& random, std::size_t inner);
Shape arnold_sleep(const Random& random, std::size_t inner);
Shape atkinson_sack(const Random& random, std::size_t inner);
Shape martin_orr(const Random& random, std::size_t inner);
Shape johnsen(const Random& random, std::size_t inner);
Shape zerling(const Random& random, std::size_t inner);

// Motzkin trees with that many edges.
Shape alonso(const Random& random, std::size_t edges);
Shape dulucq_penaud(const Random& random, std::size_t edges);

// Schröder trees with that many leaves.
Shape foata_zeilberger(const Random& random, std::size_t leaves);
Shape schroeder_by_binomial(const Random& random, std::size_t leaves);

/// The distribution of the number of leaves of a Motzkin tree, for binomial_rejection.
struct AlonsoDistribution {
  std::uint64_t third() const { return (edges + 1) / 3; }
  std::uint64_t trials() const { return edges + 1 - third(); }
  static Chance success() { return {1, 2}; }

  template <class Coin>
  bool accepts(std::uint64_t leaves, Coin&& coin) const {
    if (leaves < 1 || leaves > edges / 2 + 1) return false;
    for (std::uint64_t j = leaves; j <= third(); ++j) {
      if (!coin(Chance{j, edges + 2 - leaves - j})) return false;
    }
    for (std::uint64_t j = third() + 1; j < leaves; ++j) {
      if (!coin(Chance{edges + 2 - leaves - j, j})) return false;
    }
    return true;
  }

  std::uint64_t edges;
};

/// The distribution of k, the inner nodes below the root of a Schröder tree, for
/// binomial_rejection. There are C(n-2, k) C(n+k, k) / (k+1) such trees with n leaves. The first
/// factor is the binomial's; the rest grows by (n+k+1) / (k+2), which the odds match at the centre.
struct SchroederDistribution {
  std::uint64_t trials() const { return leaves - 2; }
  std::uint64_t centre() const { return trials() * 470832 / 665857; }  // n / √2
  Chance success() const { return {leaves + centre() + 1, leaves + 2 * centre() + 3}; }

  template <class Coin>
  bool accepts(std::uint64_t k, Coin&& coin) const {
    const std::uint64_t c = centre();
    for (std::uint64_t j = std::min(k, c); j < std::max(k, c); ++j) {
      const std::uint64_t here = (leaves + j + 1) * (c + 2);
      const std::uint64_t at_centre = (leaves + c + 1) * (j + 2);
      if (!coin(k > c ? Chance{here, at_centre} : Chance{at_centre, here})) return false;
    }
    return true;
  }

  std::uint64_t leaves;
};

}  // namespace rapidtree::detail
