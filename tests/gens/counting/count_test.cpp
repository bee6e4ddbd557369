#include <algorithm>
#include <set>

#include <rapidtree/codes.hpp>
#include <rapidtree/count.hpp>
#include <rapidtree/sampler.hpp>

#include "tests/support/support.hpp"

namespace {

using Counts = std::vector<unsigned>;

std::vector<std::size_t> degrees_of(const rt::Tree& tree) {
  std::vector<std::size_t> degrees;
  for (std::size_t i = 0; i < tree.size(); ++i) degrees.push_back(tree[i].arity());
  return degrees;
}

// The counts from size `first` on; the enumeration has as many, in strictly rising order.
template <class Family, class Less>
void expect_counts(const Family& family, std::size_t first, std::size_t step, const Counts& counts,
                   Less less) {
  for (std::size_t i = 0; i < counts.size(); ++i) {
    const std::size_t size = first + i * step;
    EXPECT_EQ(rt::count(family, size), counts[i]) << size;
    const auto range = rt::enumerate(family, size);
    const std::vector all(range.begin(), range.end());
    EXPECT_EQ(all.size(), counts[i]) << size;
    EXPECT_TRUE(std::adjacent_find(all.begin(), all.end(), std::not_fn(less)) == all.end()) << size;
    const std::set known(all.begin(), all.end());
    for (std::uint64_t seed = 0; seed < 50; ++seed) {
      if constexpr (std::is_same_v<Family, rt::Signature>) {
        EXPECT_EQ(known.count(rt::Sampler(family)(rt::Rng(seed), size)), 1U);
      } else {
        EXPECT_EQ(known.count(rt::sample(family, rt::Rng(seed), size)), 1U);
      }
    }
  }
}

bool by_degrees(const rt::Tree& a, const rt::Tree& b) { return degrees_of(a) < degrees_of(b); }

TEST(Count, MatchesTheOeisAndTheEnumeration) {
  expect_counts(rt::binary_trees(), 1, 2, {1, 1, 2, 5, 14, 42, 132, 429, 1430},
                rt::simpler);  // A000108
  expect_counts(rt::motzkin_trees(), 1, 1, {1, 1, 2, 4, 9, 21, 51, 127, 323},
                rt::simpler);                                                             // A001006
  expect_counts(rt::Schroeder{}, 1, 1, {1, 1, 3, 11, 45, 197, 903, 4279}, by_degrees);    // A001003
  expect_counts(rt::Prefixes{0}, 0, 1, {1, 1, 2, 3, 6, 10, 20, 35, 70}, std::less<>());   // A001405
  expect_counts(rt::Prefixes{1}, 0, 1, {1, 2, 5, 13, 35, 96, 267, 750}, std::less<>());   // A005773
  expect_counts(rt::Prefixes{2}, 0, 1, {1, 3, 10, 35, 126, 462, 1716}, std::less<>());    // A001700
  expect_counts(rt::Injections{}, 0, 1, {1, 2, 7, 34, 209, 1546, 13327}, std::less<>());  // A002720
  expect_counts(rt::Signature::unary_binary({"a", "b", "e"}, {"s"}, {"c", "u"}), 1, 1,
                {3, 3, 21, 57, 327, 1263, 6753}, rt::simpler);
  EXPECT_EQ(rt::count(rt::binary_trees(), 201).str(),
            "896519947090131496687170070074100632420837521538745909320");
  EXPECT_EQ(rt::count(rt::binary_trees(), 4), 0);
  EXPECT_TRUE(rt::enumerate(rt::binary_trees(), 4).begin() ==
              rt::enumerate(rt::binary_trees(), 4).end());
  EXPECT_TRUE(rt::enumerate(rt::Schroeder{}, 0).begin() == rt::enumerate(rt::Schroeder{}, 0).end());
}

TEST(Count, OfPrescribedDegrees) {
  const rt::Degrees family{{6, 2, 1, 2}};
  const auto range = rt::enumerate(family);
  const std::vector all(range.begin(), range.end());
  EXPECT_EQ(rt::count(family), 1260);  // 10! / (6! 2! 1! 2!)
  EXPECT_EQ(all.size(), 1260U);
  EXPECT_TRUE(std::adjacent_find(all.begin(), all.end(), std::not_fn(by_degrees)) == all.end());
  for (const rt::Tree& tree : all) ASSERT_EQ(tree.root().size(), 11U);
  EXPECT_REFUSED(rt::count(rt::Degrees{{2, 0, 2}}), "need 3 leaves");
}

TEST(Count, WithSortsAndDepthsEqualsBruteForce) {
  for (const rt::Signature& signature :
       {support::typed_signature(), rt::Signature::unary_binary({{"x", 2}}, {{"f", 3}}, {"g"})}) {
    for (std::size_t nodes = 0; nodes <= 8; ++nodes) {
      for (const std::size_t depth : {1U, 2U, 3U, 5U, 8U}) {
        const rt::Options options = rt::Options().max_depth(depth);
        support::Distribution expected = support::all_trees(signature, nodes, depth);
        EXPECT_EQ(rt::count(signature, nodes, options), expected.size());
        double weight = 0;
        for (const auto& each : expected) weight += each.second;
        EXPECT_EQ(rt::total_weight(signature, nodes, options).convert_to<double>(), weight);
        for (const rt::Tree& tree : rt::enumerate(signature, nodes, options))
          ASSERT_EQ(expected.erase(support::names_of(tree)), 1U);
        EXPECT_TRUE(expected.empty());
      }
    }
  }
}

TEST(Count, RefusesWhatWouldTakeTooLong) {
  EXPECT_REFUSED(rt::count(rt::motzkin_trees(), 100'001), "past the limit");
  EXPECT_REFUSED(
      rt::total_weight(rt::Signature::unary_binary({"x"}, {{"f", 1'000'000}}, {"g"}), 100'000),
      "bits");
  EXPECT_REFUSED(rt::count(rt::Injections{}, 100'000), "bits");
  EXPECT_REFUSED(rt::count(support::typed_signature(), 9000), "steps");
  EXPECT_REFUSED(rt::enumerate(rt::motzkin_trees(), 501), "past the limit of 500");
}

TEST(Rank, IsThePlaceInTheEnumeration) {
  const rt::Signature valued({rt::Symbol("n", 0).values(rt::Integers{-1, 2}),
                              {"x", 0},
                              rt::Symbol("f", 1).values(rt::Strings{"a", "b"}),
                              {"g", 2}});
  for (const auto& [signature, options] :
       {std::pair{valued, rt::Options()},
        {support::typed_signature(), rt::Options().max_depth(4)}}) {
    rt::BigInt place = 0;
    std::optional<rt::Tree> last;
    for (const rt::Tree& tree : rt::enumerate(signature, 5, options)) {
      ASSERT_EQ(rt::rank(tree, options), place);
      ASSERT_EQ(rt::unrank(signature, 5, place++, options), tree);
      ASSERT_TRUE(!last || rt::simpler(*last, tree));
      last = tree;
    }
    EXPECT_EQ(place, rt::count(signature, 5, options));
    EXPECT_TRUE(support::refuses(
        [&, &all = signature, &limits = options] { rt::unrank(all, 5, place, limits); },
        "no tree has the rank"));
  }
  const rt::Signature wide(
      {rt::Symbol("n", 0).values(rt::Integers{INT64_MIN, INT64_MAX}), {"f", 1}, {"g", 2}});
  const rt::Tree large = rt::Sampler(wide)(rt::Rng(1), 80);
  EXPECT_EQ(rt::unrank(wide, 80, rt::rank(large)), large);
}

}  // namespace
