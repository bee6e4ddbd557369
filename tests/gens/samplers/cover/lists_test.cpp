// Signatures with lists: counts, the uniform distribution and cover.
#include <set>

#include <rapidtree/count.hpp>
#include <rapidtree/coverage.hpp>
#include <rapidtree/enumerate.hpp>
#include <rapidtree/notation.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/base/text.hpp"
#include "tests/support/support.hpp"

namespace {

using rt::Distribution;
using rt::Options;
using rt::Sort;

rt::Signature with_lists() {
  return rt::Signature({{"x", 0},
                        rt::Symbol("y", 0).weight(2),
                        {"maybe", Sort(), {Sort(), Sort().optional()}},
                        rt::Symbol("few", Sort(), {Sort().list(2, 3)}).weight(3),
                        {"any", Sort(), {Sort().list()}}});
}

std::string joined(const std::vector<std::string>& parts) { return rt::detail::join(parts, ""); }

// Every text of each size, by putting smaller ones together.
support::Distribution brute_force(std::size_t nodes) {
  std::vector<support::Distribution> trees(nodes + 1);
  std::vector<std::vector<support::Distribution>> lists(
      nodes + 1, std::vector<support::Distribution>(nodes + 4));  // by size and length
  lists[0][0][""] = 1;
  for (std::size_t size = 1; size <= nodes; ++size) {
    if (size == 1) trees[1] = {{"x", 1}, {"y", 2}};
    for (std::size_t length = 0; length < size; ++length) {
      for (const auto& [items, weight] : lists[size - 1][length]) {
        trees[size]["(any [" + items + "])"] = weight;
        if (length == 2 || length == 3) trees[size]["(few [" + items + "])"] = 3 * weight;
      }
    }
    for (std::size_t first = 1; first <= size; ++first) {
      for (const auto& [head, weight] : trees[first]) {
        for (std::size_t length = 0; length < size; ++length) {
          for (const auto& [rest, more] : lists[size - first][length]) {
            lists[size][length + 1][joined({head, length == 0 ? "" : " ", rest})] = weight * more;
            if (length <= 1 && size < nodes)
              trees[size + 1][joined({"(maybe ", head, " [", rest, "])"})] = weight * more;
          }
        }
      }
    }
  }
  return trees[nodes];
}

TEST(Lists, CountOrderedTreesByCatalansNumbers) {
  const rt::Signature ordered({{"node", Sort(), {Sort().list()}}});
  EXPECT_EQ(rt::count(ordered, 11), 16796);  // OEIS A000108
  EXPECT_EQ(rt::count(ordered, 11, Options().max_depth(3)), 512);
}

TEST(Lists, AreEnumeratedAndRanked) {
  const support::Distribution all = brute_force(4);
  std::size_t index = 0;
  for (const rt::Tree& tree : rt::enumerate(with_lists(), 4)) {
    EXPECT_EQ(all.count(to_string(tree)), 1U) << tree;
    EXPECT_EQ(rt::rank(tree), index);
    EXPECT_EQ(rt::unrank(with_lists(), 4, index++), tree);
  }
  EXPECT_EQ(index, all.size());
}

TEST(Lists, UniformIsExactAndCoverIsNot) {
  const auto deviation = [](const Options& options) {
    const rt::Sampler sampler(with_lists(), options);
    rt::Rng rng(1);
    return support::deviation(
        brute_force(4), [&] { return to_string(sampler(rng, 4)); }, 300);
  };
  EXPECT_LT(deviation(Options().distribution(Distribution::uniform)), support::sound);
  EXPECT_GT(deviation(Options()), support::biased);
}

TEST(Lists, EveryDistributionKeepsTheSizeTheDepthAndTheBounds) {
  const rt::Signature signature = with_lists();
  for (const auto distribution :
       {Distribution::uniform, Distribution::bst, Distribution::swarm, Distribution::cover}) {
    const rt::Sampler sampler(signature, Options().distribution(distribution).max_depth(4));
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
      const rt::Tree tree = sampler(rt::Rng(seed), 1 + seed % 40);
      ASSERT_EQ(without_links(tree).size(), 1 + seed % 40);
      ASSERT_EQ(without_links(tree).depth(), tree.depth());
      ASSERT_LE(tree.depth(), 4U);
      ASSERT_EQ(rt::parse(signature, to_string(tree)), tree);
    }
  }
  EXPECT_REFUSED(rt::parse(signature, "(few [x])"), "fewer items than 2");
  EXPECT_REFUSED(rt::parse(signature, "(few [x x x x])"), "more items than 3");
  EXPECT_REFUSED(Sort().list(3, 2), "smaller bound first");
}

TEST(Lists, ALongOneNeedsNoStack) {
  std::string text = "(any [";
  for (int i = 0; i < 200'000; ++i) text += i == 123'456 ? "y " : "x ";
  const rt::Tree tree = rt::parse(with_lists(), text + "x])");
  int runs = 0;
  const auto fails = [&](const rt::Tree& each) {
    return ++runs, each.size() > 1 && support::names_of(each).find(" y ") != std::string::npos;
  };
  EXPECT_EQ(without_links(rt::shrink(tree, fails)).size(), 2U);
  EXPECT_LT(runs, 150);
}

TEST(Cover, DependsOnTheSeedAloneAndNotOnEarlierDraws) {
  const rt::Sampler grown(with_lists());
  grown(rt::Rng(0), 500);
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    EXPECT_EQ(grown(rt::Rng(seed), 30), rt::Sampler(with_lists())(rt::Rng(seed), 30));
  }
}

TEST(Cover, RepeatsSubtreesWhereUniformDoesNot) {
  const auto signature = rt::Signature::unary_binary({"a", "b", "c"}, {"f"}, {"g", "h", "k"});
  const auto repeats = [&](Distribution distribution) {
    const rt::Sampler sampler(signature, Options().distribution(distribution));
    int count = 0;
    for (std::uint64_t seed = 0; seed < 1000; ++seed) {
      const rt::Tree tree = sampler(rt::Rng(seed), 21);
      for (std::size_t i = 0; i < tree.size(); ++i) {
        const rt::Node node = tree[i];
        count += node.arity() == 2 && node.size() > 10 &&
                         node.child(0).subtree() == node.child(1).subtree()
                     ? 1
                     : 0;
      }
    }
    return count;
  };
  EXPECT_GT(repeats(Distribution::cover), 10);
  EXPECT_LE(repeats(Distribution::uniform), 1);
}

TEST(Coverage, NamesWhatWasMetAndWhatWasNot) {
  const rt::Signature signature({{"x", 0}, {"few", Sort(), {Sort().list(1, 5)}}, {"f", 1}});
  rt::Coverage coverage(signature);
  coverage.add(rt::parse(signature, "(few [x x x])"));
  using Names = std::vector<std::string>;
  EXPECT_EQ(coverage.constructors().missed, Names{"f"});
  EXPECT_EQ(coverage.pairs().met, Names{"x as operand 1 of few"});
  EXPECT_EQ(coverage.pairs().missed.size(), 5U);
  EXPECT_EQ(coverage.list_lengths().missed,
            (Names{"1 item as operand 1 of few", "4-5 items as operand 1 of few"}));
}

TEST(Signature, HasAnyNumberOfSorts) {
  std::vector<rt::Symbol> symbols{{"end", "s300", {}}};
  for (int i = 0; i < 300; ++i) {
    symbols.emplace_back("f" + std::to_string(i), "s" + std::to_string(i),
                         std::vector<Sort>{"s" + std::to_string(i + 1)});
  }
  EXPECT_EQ(rt::count(rt::Signature(symbols, "s0"), 301), 1);
}

}  // namespace
