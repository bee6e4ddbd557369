// The method of Gouyou-Beauchamps and Nicaud, "Random generation using binomial approximations"
// (AofA 2010), section 2.
#pragma once

#include <cstdint>

#include <rapidtree/random.hpp>

namespace rapidtree {

/// Draws k with a chance proportional to Binomial(k) times the chance that `law` accepts k.
///
/// A law has three members:
///
///     std::uint64_t trials() const;
///     Chance success() const;
///     template <class Coin> bool accepts(std::uint64_t k, Coin&& coin) const;
///
/// `accepts` is true when each `coin(Chance{p, q})` that it tosses is. As the coin is an argument,
/// a test can pass one that multiplies the chances, and so prove the law in exact rationals.
template <class Law>
std::uint64_t binomial_rejection(Random random, const Law& law) {
  const std::uint64_t trials = law.trials();
  const Chance success = law.success();
  while (true) {
    const std::uint64_t k = random.binomial(trials, success);
    if (law.accepts(k, [&](const Chance& chance) { return random.coin(chance); })) return k;
  }
}

}  // namespace rapidtree
