// Sizes, sorts, depth limits and the other distributions.
#include <set>

#include <rapidtree/families.hpp>
#include <rapidtree/limits.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/samplers/table_sampler.hpp"
#include "gens/tree/labels.hpp"
#include "tests/support/support.hpp"

namespace {

using rt::Distribution;
using rt::Options;
using rt::Sampler;
using support::deviation;
using support::names_of;

TEST(Sampler, NamesTheNearestSizesThatExist) {
  rt::Rng rng(1);
  const Sampler binary(rt::binary_trees());
  EXPECT_REFUSED(binary(rng, 4),
                 "no tree has 4 nodes: without a unary symbol sizes are odd; try 3 or 5");
  EXPECT_REFUSED(binary(rng, 0), "try 1");
  EXPECT_REFUSED(binary(rng, rt::limits::nodes + 1), "past the limit of 2000000000");
  EXPECT_REFUSED(binary(rng), "no size was given");
  EXPECT_REFUSED(Options().nodes(5, 4), "5..4 is empty");
  EXPECT_REFUSED(Sampler(rt::Signature::unary_binary({"x"}, {}, {}))(rng, 2),
                 "the largest that fits has 1");
  EXPECT_REFUSED(Sampler(rt::Signature({{"x", 0}, {"f", 3}}), Options().nodes(5, 6)), "try 4 or 7");
  EXPECT_REFUSED(Sampler(rt::motzkin_trees(), Options().max_depth(4))(rng, 16),
                 "within depth 4: the largest that fits has 15");
  EXPECT_REFUSED(Sampler(support::typed_signature())(rng, rt::limits::table_nodes + 1),
                 "past the limit of 10000");
  EXPECT_REFUSED(Sampler(support::typed_signature(), Options().max_depth(500))(rng, 9000),
                 "counting tables");
}

TEST(Sampler, RefusesAnAlgorithmThatDoesNotFitAndListsThoseThatDo) {
  EXPECT_REFUSED(Sampler(rt::motzkin_trees(), Options().sampler(rt::Algorithm::remy)),
                 "binomial, table, alonso, dulucq-penaud");
  EXPECT_REFUSED(Sampler(rt::Signature::unary_binary({"x", "y"}, {"f"}, {"g"}),
                         Options().sampler(rt::Algorithm::alonso)),
                 "alonso does not fit");
  EXPECT_REFUSED(sample(rt::Schroeder{rt::Algorithm::remy}, rt::Rng(1), 3), "foata-zeilberger");
}

TEST(Sampler, DrawsSizesAndValuesUniformly) {
  rt::Rng rng(2);
  const Sampler binary(rt::binary_trees(), Options().nodes(2, 8));
  EXPECT_LT(
      deviation({{"3", 1}, {"5", 1}, {"7", 1}}, [&] { return std::to_string(binary(rng).size()); }),
      support::sound);
  const Sampler shallow(rt::Signature({{"x", 0}, {"f", 3}}),
                        Options().max_depth(3).nodes(0, 1'000'000));
  EXPECT_LT(deviation({{"1", 1}, {"4", 1}, {"7", 1}, {"10", 1}, {"13", 1}},
                      [&] { return std::to_string(shallow(rng).size()); }),
            support::sound);
  const Sampler valued(rt::Signature({rt::Symbol("n", 0).values(rt::Integers{-1, 1}),
                                      rt::Symbol("s", 0).values(rt::Strings{"a", "b"})}));
  EXPECT_LT(deviation({{"-1", 2}, {"0", 2}, {"1", 2}, {"s=\"a\"", 3}, {"s=\"b\"", 3}},
                      [&] { return to_string(valued(rng, 1)); }),
            support::sound);
  const Sampler real(rt::Signature({rt::Symbol("r", 0).values(rt::Reals{2, 5})}));
  EXPECT_LT(deviation({{"2", 1}, {"3", 1}, {"4", 1}},
                      [&] { return to_string(real(rng, 1)).substr(0, 1); }),
            support::sound);
}

TEST(TableSampler, IsUniformOverWellSortedAndDepthLimitedTrees) {
  struct Case {
    rt::Signature signature;
    std::size_t nodes;
    std::size_t depth;
  };
  rt::Rng rng(3);
  for (const Case& each :
       {Case{support::typed_signature(), 1, 99}, Case{support::typed_signature(), 6, 99},
        Case{support::typed_signature(), 7, 3}, Case{rt::motzkin_trees(), 10, 5},
        Case{rt::binary_trees(), 15, 5}, Case{rt::Signature({{"x", 0}, {"f", 1}, {"g", 4}}), 9, 99},
        Case{rt::RegexOptions::paper().no_stacked_quantifiers().language().signature(), 5, 99},
        Case{rt::LtlOptions()
                 .atoms({"p"})
                 .operators({"not", "next", "and"})
                 .negation_normal_form()
                 .language()
                 .signature(),
             7, 99}}) {
    const Sampler sampler(each.signature, Options().max_depth(each.depth));
    EXPECT_LT(deviation(support::all_trees(each.signature, each.nodes, each.depth),
                        [&] { return names_of(sampler(rng, each.nodes)); }),
              support::sound);
  }
}

// Its groups have too much weight to be listed.
rt::Signature heavy_signature() {
  return rt::Signature::unary_binary({{"x", 300}, {"y", 500}}, {{"f", 700}},
                                     {{"g", 400}, {"h", 900}});
}

// With four bits, entries are rounded up by as much as an eighth: only the rejections keep it
// exact.
TEST(TableSampler, StaysExactWhenItsRoundingIsCoarse) {
  constexpr std::size_t nodes = 6;
  const rt::Signature signature = support::typed_signature();
  const rt::detail::Specification spec(rt::detail::data_of(signature));
  rt::detail::SymbolGroups groups;
  groups.weigh(spec, rt::detail::data_of(signature).weights);
  const rt::detail::TableSampler<4> table(spec, groups.totals, nodes, 99);
  rt::Rng rng(4);
  const auto draw = [&] {
    std::vector<rt::detail::SymbolId> symbols;
    table.sample_uniform(rng, groups, nodes, symbols);
    return names_of(rt::detail::make_tree(rt::detail::data_with(signature, symbols.data(), nodes)));
  };
  EXPECT_LT(deviation(support::all_trees(signature, nodes), draw, 600), support::sound);
}

template <int Bits>
void expect_guides_change_no_tree(std::size_t nodes, std::optional<std::size_t> depth) {
  const rt::Signature signature = support::typed_signature();
  const rt::detail::Specification spec(rt::detail::data_of(signature));
  rt::detail::SymbolGroups groups;
  groups.weigh(spec, rt::detail::data_of(signature).weights);
  const rt::detail::TableSampler<Bits> guided(spec, groups.totals, nodes, depth);
  const rt::detail::TableSampler<Bits> unguided(spec, groups.totals, nodes, depth, 0);
  const auto draw = [&](const auto& sampler, std::uint64_t seed) {
    std::vector<rt::detail::SymbolId> symbols;
    sampler.sample_uniform(rt::Rng(seed), groups, nodes, symbols);
    return symbols;
  };
  for (std::uint64_t seed = 0; seed < 2000; ++seed)
    ASSERT_EQ(draw(guided, seed), draw(unguided, seed)) << Bits << " bits, seed " << seed;
}

TEST(TableSampler, GuidesChangeNoTree) {
  expect_guides_change_no_tree<31>(150, std::nullopt);
  expect_guides_change_no_tree<31>(50, 9);
  expect_guides_change_no_tree<8>(20, std::nullopt);  // a unit is about as wide as a slice
}

TEST(TableSampler, KeepsHeavyWeightsWithinAGroup) {
  const rt::Signature signature = heavy_signature();
  const Sampler sampler(signature, Options().sampler(rt::Algorithm::table));
  rt::Rng rng(5);
  EXPECT_LT(deviation(support::all_trees(signature, 4), [&] { return names_of(sampler(rng, 4)); }),
            support::sound);
}

TEST(TableSampler, GivesTheSameTreeWhateverWasDrawnBefore) {
  const Options options = Options().max_depth(14);
  const Sampler used(support::typed_signature(), options);
  const rt::Tree large = used(rt::Rng(1), 1000);
  EXPECT_LE(large.depth(), 14U);
  EXPECT_EQ(rt::parse(large.signature(), to_string(large)), large);  // parsing checks the sorts
  for (const std::size_t nodes : {9U, 14U, 15U, 60U})
    EXPECT_EQ(used(rt::Rng(2), nodes),
              Sampler(support::typed_signature(), options)(rt::Rng(2), nodes));
}

TEST(OtherDistributions, BstSplitsTheSizeUniformly) {
  rt::Rng rng(5);
  for (const Options& options : {Options(), Options().max_depth(8)}) {  // without and with tables
    const Sampler odd(rt::binary_trees(), options.distribution(Distribution::bst));
    const auto left = [&] { return std::to_string(odd(rng, 9).root().child(0).size()); };
    EXPECT_LT(deviation({{"1", 1}, {"3", 1}, {"5", 1}, {"7", 1}}, left), support::sound);
  }
  const Sampler any(rt::motzkin_trees(), Options().distribution(Distribution::bst));
  const auto left = [&] { return std::to_string(any(rng, 5).root().child(0).size()); };
  EXPECT_LT(deviation({{"1", 1}, {"2", 1}, {"3", 1}, {"4", 3}}, left), support::sound);
  EXPECT_LT(any(rng, 100'000).depth(), 150U);
}

TEST(OtherDistributions, SwarmUsesEachWorkableSubsetEquallyOften) {
  rt::Rng rng(6);
  const auto signature = rt::Signature::unary_binary({"x", "y"}, {"f"}, {"g"});
  const support::Distribution subsets{
      {"gx", 1},  {"gy", 1},   {"gxy", 1},  {"fgx", 1},
      {"fgy", 1}, {"fgxy", 1}, {"fx", 1.5}, {"fy", 1.5}};  // a chain shows one leaf
  const Sampler sampler(signature, Options().distribution(Distribution::swarm));
  const auto used = [&] {
    const std::string names = names_of(sampler(rng, 201));
    const std::set<char> letters(names.begin(), names.end());
    return std::string(std::next(letters.begin()), letters.end());
  };
  EXPECT_LT(deviation(subsets, used), support::sound);
}

TEST(OtherDistributions, KeepSizeSortsAndDepth) {
  rt::Rng rng(7);
  for (const Distribution distribution : {Distribution::bst, Distribution::swarm}) {
    const Sampler sampler(support::typed_signature(),
                          Options().distribution(distribution).max_depth(7));
    for (std::size_t nodes = 1; nodes < 80; ++nodes) {
      const rt::Tree tree = sampler(rng, nodes);
      EXPECT_LE(tree.depth(), 7U);
      EXPECT_EQ(rt::parse(tree.signature(), to_string(tree)).size(), nodes);
    }
  }
}

}  // namespace
