// The distributions that the code's own coins imply, against the counting formulas, in exact
// rationals.
#include <rapidtree/binomial_rejection.hpp>
#include <rapidtree/count.hpp>

#include "gens/families/injection_distribution.hpp"
#include "gens/samplers/binomial.hpp"
#include "gens/shapes/shapes.hpp"
#include "tests/support/support.hpp"

namespace {

using rt::BigInt;
using Weight = std::function<BigInt(unsigned)>;

BigInt factorial(unsigned n) {
  BigInt product = 1;
  for (; n > 1; --n) product *= n;
  return product;
}

BigInt choose(unsigned n, unsigned k) {
  return k > n ? BigInt(0) : factorial(n) / factorial(k) / factorial(n - k);
}

BigInt power(const BigInt& base, unsigned exponent) {
  return boost::multiprecision::pow(base, exponent);
}

BigInt big(rt::Uint128 number) {
  return (BigInt(static_cast<std::uint64_t>(number >> 64)) << 64) +
         static_cast<std::uint64_t>(number);
}

// Whether the chance of drawing and accepting k is proportional to weight(k), for k up to `last`.
template <class Distribution>
bool has_weights(const Distribution& distribution, unsigned last, const Weight& weight) {
  const auto trials = static_cast<unsigned>(distribution.trials());
  const BigInt yes = big(distribution.success().favourable);
  const BigInt no = big(distribution.success().total) - yes;
  BigInt ratio_above = 0;
  BigInt ratio_below = 0;
  for (unsigned k = 0; k <= std::max(last, trials); ++k) {
    BigInt above =
        k > trials ? BigInt(0) : choose(trials, k) * power(yes, k) * power(no, trials - k);
    BigInt below = 1;
    const auto multiply = [&](const rt::Chance& chance) {
      above *= big(std::min(chance.favourable, chance.total));  // as a real coin does
      below *= big(chance.total);
      return true;
    };
    if (k <= trials && !distribution.accepts(k, multiply)) above = 0;
    below *= k <= last ? weight(k) : BigInt(0);
    if ((above == 0) != (below == 0) || above * ratio_below != below * ratio_above) return false;
    if (above != 0) {
      ratio_above = above;
      ratio_below = below;
    }
  }
  return ratio_above != 0;
}

Weight tree_weights(unsigned n, std::uint64_t a, std::uint64_t b) {
  return [=](unsigned k) -> BigInt {
    return power(a, k) * power(b, n - 2 * k) * choose(n, 2 * k) * choose(2 * k, k) / (k + 1);
  };
}

TEST(ExactDistribution, OfBinaryNodes) {
  constexpr std::uint64_t most = 1'000'000'000;
  const std::vector<std::pair<std::uint64_t, std::uint64_t>> weights{
      {1, 1},           {1, 2},
      {4, 4},           {9, 6},
      {6, 1},           {27, 4},
      {10'000, 1},      {1'000'000, 3},
      {1, 1'000},       {2, 1'000'000},
      {250'000, 1'000}, {most * most / 4, 1},
      {1, most},        {most * most / 9, most / 3}};
  for (const auto& [a, b] : weights) {
    for (const unsigned n :
         {0U, 1U, 2U, 3U, 4U, 5U, 6U, 7U, 8U, 9U, 10U, 15U, 16U, 33U, 64U, 101U}) {
      EXPECT_TRUE(
          has_weights(rt::detail::BinaryNodeDistribution(n, a, b), n / 2, tree_weights(n, a, b)))
          << n << " " << a << " " << b;
    }
  }
  EXPECT_FALSE(has_weights(rt::detail::BinaryNodeDistribution(9, 6, 1), 4, tree_weights(9, 7, 1)));
}

TEST(ExactDistribution, OfBinaryNodesTakesFewRoundsAtTheExtremes) {
  rt::Rng rng(1);
  for (const auto& [a, b] : {std::pair<std::uint64_t, std::uint64_t>{1'000'000, 1},
                             {1, 1'000'000},
                             {1, 2},
                             {250'000'000'000'000'000, 3}}) {
    for (const std::uint64_t n : {5U, 100U, 1001U, 100'001U}) {
      const rt::detail::BinaryNodeDistribution distribution(n, a, b);
      int accepted = 0;
      for (int round = 0; round < 300; ++round) {
        const rt::Random random(rng);
        accepted +=
            distribution.accepts(random.binomial(distribution.trials(), distribution.success()),
                                 [&](const rt::Chance& chance) { return random.coin(chance); })
                ? 1
                : 0;
      }
      EXPECT_GT(accepted, 75) << n << " " << a << " " << b;
    }
  }
}

TEST(ExactDistribution, OfAlonsoOfSchroederTreesAndOfInjections) {
  for (unsigned n = 0; n <= 60; ++n) {
    EXPECT_TRUE(has_weights(rt::detail::AlonsoDistribution{n}, n / 2 + 1, [&](unsigned k) {
      return k == 0 ? BigInt(0) : tree_weights(n, 1, 1)(k - 1);
    })) << n;
    const unsigned leaves = n + 2;
    EXPECT_TRUE(has_weights(
        rt::detail::SchroederDistribution{leaves}, n,
        [&](unsigned k) -> BigInt { return choose(n, k) * choose(leaves + k, k) / (k + 1); }))
        << n;
    const unsigned points = n + 1;
    // As printed, the distribution also serves 1 and 2 points, where it accepts nothing.
    EXPECT_EQ(has_weights(
                  rt::detail::DomainSizeDistribution(points), points,
                  [&](unsigned k) -> BigInt { return power(choose(points, k), 2) * factorial(k); }),
              points >= 3)
        << points;
  }
}

// A class of the user's own: subsets of 8 items, in which a subset of k items weighs 1/k!.
struct SparseSubsets {
  static std::uint64_t trials() { return 8; }
  static rt::Chance success() { return {1, 2}; }

  template <class Coin>
  bool accepts(std::uint64_t k, Coin&& coin) const {
    for (; k > 1; --k) {
      if (!coin(rt::Chance{1, k})) return false;
    }
    return true;
  }
};

TEST(BinomialRejection, TakesALawOfTheUsersOwn) {
  support::Distribution distribution;
  for (unsigned k = 0; k <= 8; ++k)
    distribution[std::to_string(std::min(k, 5U))] +=
        choose(8, k).convert_to<double>() / factorial(k).convert_to<double>();
  rt::Rng rng(1);
  const auto draw = [&] {
    return std::to_string(std::min<std::uint64_t>(rt::binomial_rejection(rng, SparseSubsets{}), 5));
  };
  EXPECT_LT(support::deviation(distribution, draw, 500), support::sound);
}

}  // namespace
