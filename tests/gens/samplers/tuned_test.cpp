// The tuned twins of the main sampler, held to the tests of the plain one.
#include <cmath>
#include <numeric>

#include <rapidtree/sampler.hpp>

#include "gens/samplers/binomial.hpp"
#include "gens/samplers/kernels.hpp"
#include "gens/tree/labels.hpp"
#include "tests/support/support.hpp"

namespace {

using namespace rt::detail;
using Method = void (*)(const rt::Random&, const Palette&, TreeData&);

rt::Tree draw(Method method, const rt::Signature& signature, rt::Random random, std::size_t nodes) {
  auto tree = std::make_shared<TreeData>(signature, nodes);
  method(random, Palette(data_of(signature), data_of(signature).weights), *tree);
  return make_tree(std::move(tree));
}

// Not in the order of their arities, so that the streamed sampler must renumber them.
rt::Signature scrambled(std::int64_t scale = 1) {
  return rt::Signature({rt::Symbol("g", 2).weight(2), rt::Symbol("x", 0).weight(3 * scale),
                        rt::Symbol("f", 1), rt::Symbol("y", 0).weight(2 * scale - 1),
                        rt::Symbol("h", 2), rt::Symbol("e", 1).weight(2)});
}

TEST(TunedSampler, IsUniformWhenForcedAtSmallSizes) {
  rt::Rng rng(1);
  // The large weights do not fit a table, and take the slow way round.
  for (const rt::Signature& signature :
       {scrambled(), rt::Signature::unary_binary({{"x", 1001}, {"y", 1000}}, {{"f", 40}}, {"g"}),
        rt::Signature::unary_binary({"x", "y"}, {}, {"g"}),
        rt::Signature::unary_binary({"x"}, {"f", "g"}, {})}) {
    for (const Method method : {sample_plain, sample_batched, sample_streamed}) {
      for (const std::size_t nodes : {1U, 3U, 5U}) {
        EXPECT_LT(support::deviation(
                      support::all_trees(signature, nodes),
                      [&] { return support::names_of(draw(method, signature, rng, nodes)); }),
                  support::sound);
      }
    }
  }
}

struct ExactDistributions {
  ExactDistributions(const rt::Signature& signature, std::size_t nodes) {
    for (const rt::Symbol& symbol : signature.symbols())
      weight.at(symbol.arity()) += static_cast<double>(symbol.weight());
    const auto n = static_cast<double>(nodes - 1);
    for (std::size_t count = 0; 2 * count < nodes; ++count) {
      const auto k = static_cast<double>(count);
      binary.push_back(k * std::log(weight[0] * weight[2] / weight[1] / weight[1]) -
                       std::lgamma(k + 1) - std::lgamma(k + 2) - std::lgamma(n - 2 * k + 1));
    }
    const double peak = *std::max_element(binary.begin(), binary.end());
    for (double& each : binary) each = std::exp(each - peak);
    const double total = std::accumulate(binary.begin(), binary.end(), 0.0);
    double below = 0;
    for (std::size_t k = 0; k < binary.size(); ++k) {
      binary[k] /= total;
      bin_of.push_back(std::to_string(std::min(9, static_cast<int>(10 * (below + binary[k] / 2)))));
      below += binary[k];
      binary_at_root +=
          binary[k] * 2 * static_cast<double>(k) / n;  // the root's share goes by arity
    }
  }

  std::array<double, 3> weight{};
  std::vector<double> binary;  // the chance of each number of binary nodes
  std::vector<std::string> bin_of;
  double binary_at_root = 0;
};

class LargeTrees : public testing::TestWithParam<std::size_t> {};

TEST_P(LargeTrees, HaveTheExactDistributionsOfBinaryNodesRootAndSymbols) {
  const std::size_t nodes = GetParam();
  const rt::Signature signature = scrambled();
  const rt::Sampler sampler(signature);
  const ExactDistributions exact(signature, nodes);
  const std::vector<rt::Symbol>& symbols = signature.symbols();
  const auto share = [&](const rt::Symbol& symbol) {
    return static_cast<double>(symbol.weight()) / exact.weight.at(symbol.arity());
  };

  rt::Rng rng(nodes);
  std::vector<double> totals(symbols.size());
  std::vector<std::string> roots;
  support::Distribution of_binary;
  for (std::size_t k = 0; k < exact.binary.size(); ++k)
    of_binary[exact.bin_of[k]] += exact.binary[k];
  const auto draw_binary = [&] {
    const rt::Tree tree = sampler(rng, nodes);
    std::array<std::uint32_t, 6> counts{};
    for (std::size_t i = 0; i < nodes; ++i) ++counts[tree[i].symbol_index()];
    for (std::size_t id = 0; id < counts.size(); ++id) totals[id] += counts[id];
    roots.push_back(roots.size() % 16 != 0 || tree.root().size() == nodes ? tree.root().name()
                                                                          : "no tree");
    return exact.bin_of[counts[0] + counts[4]];
  };
  EXPECT_LT(support::deviation(of_binary, draw_binary, 50), support::sound);

  support::Distribution of_root;
  std::array<double, 3> of_arity{};
  for (std::size_t id = 0; id < symbols.size(); ++id) {
    const std::size_t arity = symbols[id].arity();
    if (arity > 0)
      of_root[symbols[id].name()] =
          share(symbols[id]) * (arity == 2 ? exact.binary_at_root : 1 - exact.binary_at_root);
    of_arity.at(arity) += totals[id];
  }
  std::size_t next = 0;
  EXPECT_LT(support::deviation(
                of_root, [&] { return roots.at(next++); }, 50),
            support::sound);
  for (std::size_t id = 0; id < symbols.size(); ++id) {
    const double p = share(symbols[id]);
    const double trials = of_arity.at(symbols[id].arity());
    EXPECT_LT(std::abs(totals[id] - trials * p) / std::sqrt(trials * p * (1 - p)), support::sound)
        << symbols[id].name();
  }
}

// Both sides of each size at which the method changes: the storage, the twin, the levels, the
// chunk.
INSTANTIATE_TEST_SUITE_P(AtEachThreshold, LargeTrees,
                         testing::Values(128, 129, streamed_from - 1, streamed_from,
                                         deep_streaming_from - 1, deep_streaming_from, 16'384,
                                         16'385, 50'001));

TEST(TunedSampler, ServesSignaturesOnBothSidesOfOneByte) {
  for (const std::size_t count : {255U, 256U, 257U}) {
    std::vector<rt::Symbol> symbols{{"f", 1}, {"g", 2}};
    support::Distribution distribution;
    while (symbols.size() < count)
      distribution[symbols.emplace_back("x" + std::to_string(symbols.size()), 0).name()] = 1;
    const rt::Tree tree = rt::Sampler(rt::Signature(symbols))(rt::Rng(1), 100'000);
    ASSERT_EQ(tree.root().size(), tree.size());
    std::size_t at = 0;
    const auto next_leaf = [&] {
      while (tree[at].arity() != 0) ++at;
      return tree[at++].name();
    };
    EXPECT_LT(support::deviation(distribution, next_leaf), support::sound);
  }
}

TEST(Kernels, AgreeWithThePortableOnes) {
  rt::Rng rng(1);
  const rt::Random random(rng);
  constexpr std::size_t blocks = 40;
  for (const VectorLevel level : {VectorLevel::avx2}) {
    const Kernels& tuned = kernels_for(std::min(level, vector_level()));
    for (const unsigned run : {1U, 7U, 9U, 100U}) {
      ByteTable table{};
      for (unsigned i = 0; i < table.size(); ++i)
        table[i] = i > 230 ? blank : static_cast<std::uint8_t>(i / run);
      std::vector<std::uint8_t> input(blocks * block_bytes);
      std::vector<std::uint8_t> pool(input.size() + block_bytes);
      random.fill(input.data(), input.size());
      random.fill(pool.data(), pool.size());
      const auto trace = [&](const Kernels& kernels) {
        std::vector<std::uint8_t> bytes = input;
        std::vector<BlockCounts> counts(blocks);
        const std::size_t blanks = kernels.translate(bytes.data(), blocks, table);
        EXPECT_EQ(blanks, static_cast<std::size_t>(std::count(bytes.begin(), bytes.end(), blank)));
        kernels.survey(bytes.data(), blocks, 2, 200, counts.data());
        kernels.fill_blanks(bytes.data(), blocks, pool.data());
        for (const BlockCounts count : counts)
          bytes.insert(bytes.end(), {count.below_first, count.below_second});
        return bytes;
      };
      EXPECT_EQ(trace(tuned), trace(portable_kernels));
    }
  }
}

TEST(RotateBytes, IsStdRotate) {
  for (const std::size_t left : {0U, 1U, 8192U, 8193U, 30'000U, 70'001U}) {
    for (const std::size_t right : {0U, 5U, 8193U, 30'000U}) {
      std::vector<std::uint8_t> bytes(left + right + 1);
      rt::Rng rng(1);
      rt::Random(rng).fill(bytes.data(), bytes.size());
      std::vector<std::uint8_t> expected = bytes;
      std::rotate(expected.data(), &expected[left], &expected.back());
      rotate_bytes(bytes.data(), left, right);
      EXPECT_TRUE(bytes == expected) << left << " " << right;
    }
  }
}

}  // namespace
