// The method of Gouyou-Beauchamps and Nicaud, "Random generation using binomial approximations"
// (AofA 2010), section 2.
#pragma once

#include <cstdint>

#include <rapidtree/random.hpp>

namespace rapidtree {

/// Draws k with a chance proportional to Binomial(k) times the chance that `distribution` accepts
/// k.
///
/// A distribution has three members:
///
///     std::uint64_t trials() const;
///     Chance success() const;
///     template <class Coin> bool accepts(std::uint64_t k, Coin&& coin) const;
///
/// `accepts` is true when each `coin(Chance{p, q})` that it tosses is. As the coin is an argument,
/// a test can pass one that multiplies the chances, and so prove the distribution in exact
/// rationals.
template <class Target>
std::uint64_t binomial_rejection(Random random, const Target& distribution) {
  const std::uint64_t trials = distribution.trials();
  const Chance success = distribution.success();
  while (true) {
    const std::uint64_t k = random.binomial(trials, success);
    if (distribution.accepts(k, [&](const Chance& chance) { return random.coin(chance); }))
      return k;
  }
}

}  // namespace rapidtree
