// The size of a partial injection's domain, after Gouyou-Beauchamps and Nicaud (2010), section 4.
#pragma once

#include <rapidtree/random.hpp>

namespace rapidtree::detail {

/// For binomial_rejection, from 3 points on: below that the first coin never falls.
class DomainSizeDistribution {
 public:
  explicit DomainSizeDistribution(std::uint64_t points) : points_(points), mode_(points) {
    while (square(points - mode_ + 1) < mode_) --mode_;
  }

  std::uint64_t trials() const { return 2 * mode_ - 1; }
  static Chance success() { return {1, 2}; }

  template <class Coin>
  bool accepts(std::uint64_t k, Coin&& coin) const {
    if (k > points_) return false;
    const std::uint64_t gap = points_ - mode_;
    if (!coin(Chance{k <= mode_ ? mode_ - 1 : square(gap), mode_ + 1})) return false;
    for (std::uint64_t j = 0; k + j < mode_; ++j) {
      if (!coin(Chance{mode_ + j, square(gap + 1 + j)})) return false;
    }
    for (std::uint64_t j = 2; mode_ + j <= k; ++j) {
      if (!coin(Chance{square(gap + 1 - j), mode_ - j})) return false;
    }
    return true;
  }

 private:
  static std::uint64_t square(std::uint64_t number) { return number * number; }

  std::uint64_t points_;
  std::uint64_t mode_;
};

}  // namespace rapidtree::detail
