#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

#include <boost/random/lagged_fibonacci.hpp>
#include <boost/random/taus88.hpp>

#include <rapidtree/sampler.hpp>

#include "gens/random/batch.hpp"
#include "tests/support/support.hpp"

namespace {

using support::deviation;
using support::Distribution;

// Plays back given words.
struct Scripted {
  using result_type = std::uint64_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return ~result_type{0}; }
  result_type operator()() { return words.at(next++); }

  std::vector<std::uint64_t> words;
  std::size_t next = 0;
};

TEST(Rng, IsXoshiro256PlusPlusSeededBySplitMix64) {
  // The outputs that the Rust crate rand pins for this seeding of this generator.
  rt::Rng rng(0);
  for (const std::uint64_t word :
       {5987356902031041503ULL, 7051070477665621255ULL, 6633766593972829180ULL})
    EXPECT_EQ(rng(), word);
}

TEST(Random, RejectsTheWordsThatWouldBiasABound) {
  Scripted engine{{0, 1, ~std::uint64_t{0}}};  // 2^64 = 1 modulo 3, so exactly one word must go
  EXPECT_EQ(rt::Random(engine).below(3), 0U);
  EXPECT_EQ(engine.next, 2U);
  EXPECT_EQ(rt::Random(engine).below(3), 2U);
}

TEST(Random, IsUniformBelowABoundNearTheWordSize) {
  rt::Rng rng(1);
  const std::uint64_t bound = std::uint64_t{3}
                              << 62;  // without rejection, one residue comes twice as often
  const Distribution distribution{{"0", 1}, {"1", 1}, {"2", 1}};
  EXPECT_LT(
      deviation(
          distribution, [&] { return std::to_string(rt::Random(rng).below(bound) % 3); }, 500),
      support::sound);
  EXPECT_GT(
      deviation(
          distribution,
          [&] {
            return std::to_string(static_cast<std::uint64_t>(rt::Uint128{rng()} * bound >> 64) % 3);
          },
          500),
      support::biased);
}

TEST(Random, BinomialsHaveTheirDistribution) {
  rt::Rng rng(2);
  const rt::Uint128 huge = rt::Uint128{1} << 100;
  for (const rt::Chance chance :
       {rt::Chance{1, 2}, rt::Chance{3, 7}, rt::Chance{huge * 2 + 1, huge * 5}}) {
    const auto real = [](rt::Uint128 number) {
      const auto high = static_cast<double>(static_cast<std::uint64_t>(number >> 64));
      return std::ldexp(high, 64) + static_cast<double>(static_cast<std::uint64_t>(number));
    };
    const double p = real(chance.favourable) / real(chance.total);
    for (const std::uint64_t trials : {1U, 6U, 64U, 65U, 200U}) {
      const auto n = static_cast<double>(trials);
      const auto bin = [&](double k) {
        return std::to_string(std::lround(std::clamp((k - n * p) * 4 / std::sqrt(n), -4.0, 4.0)));
      };
      Distribution distribution;
      for (std::uint64_t successes = 0; successes <= trials; ++successes) {
        const auto k = static_cast<double>(successes);
        distribution[bin(k)] +=
            std::exp(std::lgamma(n + 1) - std::lgamma(k + 1) - std::lgamma(n - k + 1) +
                     k * std::log(p) + (n - k) * std::log(1 - p));
      }
      EXPECT_LT(
          deviation(
              distribution,
              [&] { return bin(static_cast<double>(rt::Random(rng).binomial(trials, chance))); },
              500),
          support::sound);
    }
  }
  EXPECT_EQ(rt::Random(rng).binomial(100, {0, 5}), 0U);
  EXPECT_EQ(rt::Random(rng).binomial(100, {5, 5}), 100U);
  EXPECT_REFUSED(rt::Random(rng).binomial(1, {0, 0}), "above 0");
}

TEST(Random, BatchedShufflesAreUniformInEveryKindOfBatch) {
  rt::Rng rng(3);
  // Ten items take a batch of six, one of two and a single draw.
  std::string items = "aabbbbbbbc";
  Distribution distribution;
  do {
    distribution[items] = 1;
  } while (std::next_permutation(items.begin(), items.end()));
  const auto draw = [&] {
    std::string shuffled = items;
    rt::detail::shuffle(rng, shuffled.data(), shuffled.size());
    return shuffled;
  };
  EXPECT_LT(deviation(distribution, draw), support::sound);
}

template <class Engine>
class AnyEngine : public testing::Test {};

using Engines = testing::Types<std::minstd_rand, std::mt19937, std::mt19937_64, std::ranlux24_base,
                               boost::random::taus88, boost::random::lagged_fibonacci607>;
TYPED_TEST_SUITE(AnyEngine, Engines);

TYPED_TEST(AnyEngine, FillsEveryBitAndGivesUniformTrees) {
  TypeParam engine;
  for (int bit = 0; bit < 64; bit += 9) {
    EXPECT_LT(deviation({{"0", 1}, {"1", 1}},
                        [&] { return std::to_string(rt::Random(engine).word() >> bit & 1); }),
              support::sound);
  }
  const auto signature = rt::Signature::unary_binary({"x", "y"}, {"f"}, {"g"});
  const rt::Sampler sampler(signature);
  EXPECT_LT(deviation(support::all_trees(signature, 6),
                      [&] { return support::names_of(sampler(engine, 6)); }),
            support::sound);
  EXPECT_EQ(sampler(engine, 5000).root().size(), 5000U);
}

}  // namespace
