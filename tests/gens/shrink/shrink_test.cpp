#include <set>

#include <rapidtree/enumerate.hpp>
#include <rapidtree/notation.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/shrink/shrinker.hpp"
#include "tests/support/support.hpp"

namespace {

using rt::Options;
using rt::Tree;

rt::Signature valued() {
  return rt::Signature({{"x", 0},
                        rt::Symbol("n", 0).values(rt::Integers{-1000, 1000}),
                        rt::Symbol("r", 0).values(rt::Reals{-9, 9}),
                        rt::Symbol("s", 0).values(rt::Strings{"a", "b", "c"}),
                        {"neg", 1},
                        {"add", 2},
                        {"mul", 2}});
}

auto holding(const std::string& part) {
  return
      [part](const Tree& tree) { return support::names_of(tree).find(part) != std::string::npos; };
}

template <class Number>
auto with_value(std::function<bool(Number)> test) {
  return [test](const Tree& tree) {
    for (std::size_t i = 0; i < tree.size(); ++i) {
      const rt::Value value = tree[i].value();
      if (std::holds_alternative<Number>(value) && test(std::get<Number>(value))) return true;
    }
    return false;
  };
}

// The results of shrinking the first failing trees of twenty seeds.
std::set<std::string> results(const rt::Signature& signature,
                              const std::function<bool(const Tree&)>& fails,
                              const Options& options = Options().nodes(30, 60)) {
  std::set<std::string> found;
  const rt::Sampler sampler(signature, options);
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    rt::Rng rng(seed);
    Tree tree = sampler(rng);
    while (!fails(tree)) tree = sampler(rng);
    found.insert(to_string(rt::shrink(tree, fails, options)));
  }
  return found;
}

using One = std::set<std::string>;

TEST(Shrink, FindsTheSameSmallestTreeEveryTime) {
  EXPECT_EQ(results(valued(), holding("mul neg ")), One{"(mul (neg x) x)"});
  EXPECT_EQ(results(valued(), [](const Tree& tree) { return tree.depth() >= 6; }),
            One{"(neg (neg (neg (neg (neg x)))))"});
  EXPECT_EQ(results(valued(), with_value<std::int64_t>([](std::int64_t n) { return n > 637; })),
            One{"638"});
  EXPECT_EQ(results(valued(), with_value<std::int64_t>([](std::int64_t n) { return n < -5; })),
            One{"-6"});
  EXPECT_EQ(results(valued(), with_value<double>([](double r) { return r > 2.5; })), One{"3.0"});
  EXPECT_EQ(
      results(valued(), with_value<std::string_view>([](std::string_view s) { return s != "a"; })),
      One{"s=\"b\""});
  EXPECT_EQ(results(support::typed_signature(), holding("less ")), One{"(size (less x x))"});
}

TEST(Shrink, TriesOnlyValidSimplerTreesAndNoneTwice) {
  for (const rt::Signature& signature : {valued(), support::typed_signature()}) {
    const Options options = Options().max_depth(7);
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
      Tree best = rt::Sampler(signature, options)(rt::Rng(seed), 25);
      std::set<Tree> tried;
      const auto fails = [&](const Tree& candidate) {
        EXPECT_TRUE(rt::simpler(candidate, best)) << candidate << " after " << best;
        EXPECT_TRUE(tried.insert(candidate).second) << candidate;
        EXPECT_LE(candidate.depth(), 7U);
        EXPECT_EQ(rt::parse(signature, to_string(candidate)), candidate);
        const bool failing = candidate.size() > 5 && std::hash<Tree>()(candidate) % 4 == 0;
        if (failing) best = candidate;
        return failing;
      };
      const Tree result = rt::shrink(Tree(best), fails, options);
      EXPECT_EQ(result, best);
    }
  }
}

TEST(Shrink, GoesBelowTheLeastSizeUnlessAskedNotTo) {
  const auto signature = rt::Signature::unary_binary({"x", "y"}, {"f"}, {"g"});
  const auto always = [](const Tree&) { return true; };
  EXPECT_EQ(results(signature, always, Options().nodes(4, 40)), One{"x"});
  EXPECT_EQ(results(signature, always, Options().nodes(4, 40).keep_min_nodes()),
            One{"(f (f (f x)))"});
}

TEST(Shrink, BisectsALargeTree) {
  const auto signature = rt::Signature::unary_binary({{"x", 5000}, "needle"}, {{"f", 100}}, {"g"});
  rt::Rng rng(1);
  Tree tree = rt::Sampler(signature)(rng, 10'000);
  const auto fails = holding("needle");
  while (!fails(tree)) tree = rt::Sampler(signature)(rng, 10'000);
  int calls = 0;
  EXPECT_EQ(to_string(rt::shrink(tree, [&](const Tree& each) { return ++calls, fails(each); })),
            "needle");
  EXPECT_LT(calls, 80);
}

TEST(Shrink, TakesAboutOneRunForEachBitOfAConstant) {
  const rt::Signature signature({rt::Symbol("n", 0).values(rt::Integers{INT64_MIN, INT64_MAX})});
  rt::Rng rng(1);
  for (int round = 0; round < 50; ++round) {
    const auto least = static_cast<std::int64_t>(rng() >> 1);
    int runs = 0;
    const auto fails = [&](const Tree& tree) {
      return ++runs, std::get<std::int64_t>(tree.root().value()) >= least;
    };
    EXPECT_EQ(to_string(rt::shrink(rt::parse(signature, std::to_string(INT64_MAX)), fails)),
              std::to_string(least));
    EXPECT_LE(runs, 150);
  }
}

TEST(Shrink, KeepsTwoOperandsOfOneSizeTogether) {
  const auto signature = rt::Signature::unary_binary({"x", "y"}, {"f", "h"}, {"g", "top"});
  const auto are_level = [](const Tree& tree) {
    const rt::Node root = tree.root();
    return root.name() == "top" && root.child(0).size() == root.child(1).size() &&
           root.child(1).size() > 1;
  };
  EXPECT_EQ(results(signature, are_level, Options().nodes(21)), One{"(top (f x) (f x))"});
}

TEST(Shrinker, AHalfReadCopyGoesOnLikeTheOriginal) {
  const auto rest = [](rt::detail::Shrinker& shrinker) {
    std::vector<Tree> trees;
    while (const auto next = shrinker.next()) trees.push_back(next->tree());
    return trees;
  };
  auto original =
      std::make_unique<rt::detail::Shrinker>(rt::Sampler(valued())(rt::Rng(1), 15), Options());
  for (int i = 0; i < 25; ++i) ASSERT_TRUE(original->next());
  rt::detail::Shrinker copy = *original;
  const std::vector<Tree> expected = rest(*original);
  original.reset();
  EXPECT_GT(expected.size(), 25U);
  EXPECT_EQ(rest(copy), expected);
}

}  // namespace
