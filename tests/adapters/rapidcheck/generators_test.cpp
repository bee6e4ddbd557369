#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <csignal>
#include <set>

#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>

#include "tests/support/properties.hpp"
#include "tests/support/support.hpp"

namespace {

namespace gen = rt::gen;
using support::counterexample;
using support::failure_of;

bool has(const rt::Tree& tree, const std::string& names) {
  return support::names_of(tree).find(names) != std::string::npos;
}

template <class Value, class Describe>
double deviation_of(const support::Distribution& distribution, const rc::Gen<Value>& generator,
                    int size, Describe describe) {
  std::uint64_t seed = 0;
  return support::deviation(distribution,
                            [&] { return describe(generator(rc::Random(seed++), size).value()); });
}

TEST(Generators, AreUniformThroughRapidCheck) {
  const auto weighted = rt::Signature::unary_binary({{"x", 2}, "y"}, {"f"}, {{"g", 3}});
  for (const rt::Signature& signature :
       {weighted, rt::motzkin_trees(), support::typed_signature()}) {
    EXPECT_LT(deviation_of(support::all_trees(signature, 6),
                           gen::tree(signature, rt::Options().nodes(6)), 0, support::names_of),
              support::sound);
  }
  const auto size = [](const rt::Tree& tree) { return std::to_string(tree.size()); };
  EXPECT_LT(deviation_of({{"1", 1}, {"3", 1}, {"5", 1}, {"7", 1}}, gen::tree(rt::binary_trees()), 6,
                         size),
            support::sound);
  EXPECT_LT(deviation_of({{"1", 1}, {"2", 1}, {"3", 1}}, rc::gen::scale(0.1, gen::tree(weighted)),
                         20, size),
            support::sound);
  const rt::Signature comparisons(
      {rt::Symbol("x", "int", {}), rt::Symbol("less", "bool", {"int", "int"})}, "bool");
  EXPECT_EQ(gen::tree(comparisons)(rc::Random(1), 0).value().size(), 3U);
}

TEST(Generators, NestInRapidChecksCombinatorsAndPrintReadably) {
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    EXPECT_EQ(counterexample(seed,
                             [](const rt::Ltl& formula, const rt::Arith& sum) {
                               return !has(formula.tree(), "until") || !has(sum.tree(), "sub");
                             }),
              "(p0 U p0, x - x)");
    EXPECT_EQ(
        counterexample(seed,
                       [] {
                         const auto all = *rc::gen::container<std::vector<rt::Regex>>(gen::regex());
                         return std::none_of(all.begin(), all.end(), [](const rt::Regex& each) {
                           return has(each.tree(), "plus");
                         });
                       }),
        "[a+]");
    EXPECT_EQ(counterexample(seed,
                             [] {
                               return (*rc::gen::suchThat(gen::ltl(),
                                                          [](const rt::Ltl& each) {
                                                            return has(each.tree(), "next");
                                                          }))
                                          .tree()
                                          .size() < 3;
                             }),
              "!X p0");
  }
}

TEST(Generators, ReplayFromASeedAndFromAReproduceString) {
  const auto property = [](const rt::Regex& regex) {
    const std::string text = *gen::input_for(regex);
    return !has(regex.tree(), "concat") || !regex.matches(text) || text.size() < 3;
  };
  const rc::detail::FailureResult first = failure_of(7, property);
  ASSERT_FALSE(first.reproduce.shrinkPath.empty());
  EXPECT_EQ(failure_of(7, property), first);

  rc::detail::Configuration configuration;
  configuration.reproduce.emplace("id", first.reproduce);
  rc::detail::TestListenerAdapter listener;
  const rc::detail::TestResult replayed = rc::detail::checkTestable(
      property, rc::detail::TestMetadata{"id", ""}, rc::detail::TestParams(), listener,
      rc::detail::configFromString(configToString(configuration)).reproduce);
  EXPECT_EQ(replayed.get<rc::detail::FailureResult>().counterExample, first.counterExample);
}

TEST(Generators, ErrorsReachTheUserAsText) {
  const std::string report =
      failure_of(1, [] { *gen::tree(rt::binary_trees(), rt::Options().nodes(4)); }).description;
  EXPECT_NE(report.find("try 3 or 5"), std::string::npos) << report;
}

template <class Property>
std::set<std::string> shrunk_picks(Property property) {
  std::set<std::string> found;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    std::string picks;
    for (const auto& pick : failure_of(seed, property).counterExample) picks += pick.second + ";";
    found.insert(picks);
  }
  return found;
}

using One = std::set<std::string>;

TEST(InputFor, ShrinksTogetherWithItsExpression) {
  EXPECT_EQ(shrunk_picks([] {
              const rt::Regex regex = *gen::regex();
              const std::string text = *gen::input_for(regex);
              return !regex.matches(text) || text.size() < 2;
            }),
            One{"a*;\"aa\";"});
  EXPECT_EQ(shrunk_picks([] {
              const rt::Ltl formula = *gen::ltl();
              const rt::Lasso word = *gen::input_for(formula);
              return !has(formula.tree(), "always") || !formula.holds(word);
            }),
            One{"G p0;cycle({p0});"});
  EXPECT_EQ(shrunk_picks([] {
              const rt::Arith sum =
                  *gen::arith(rt::ArithOptions().over(rt::Arith::Numbers::integers));
              return sum.evaluate_integer(*gen::integer_input_for(sum)) != 0;
            }),
            One{"x;{(\"x\", 0)};"});
  EXPECT_EQ(shrunk_picks([] {
              const rt::Arith sum = *gen::arith();
              return sum.evaluate(*gen::input_for(sum)).value_or(1) >= 0;
            }),
            One{"x;{(\"x\", -1)};"});
}

TEST(Generators, OfTheFamiliesShrinkWithinThem) {
  EXPECT_EQ(shrunk_picks([] { return !has(*gen::tree(rt::Schroeder{}), "node3"); }),
            One{"(node3 leaf leaf leaf);"});
  EXPECT_EQ(shrunk_picks([] {
              return (*gen::tree(rt::Degrees{{3, 1, 2}})).size() == 0;
            }),
            One{"(node1 (node2 leaf (node2 leaf leaf)));"});
  EXPECT_EQ(shrunk_picks([] {
              return to_string(*gen::path(rt::Prefixes{1})).find('0') == std::string::npos;
            }),
            One{"20;"});
  EXPECT_EQ(shrunk_picks([] {
              const std::vector<std::uint32_t> images = (*gen::injection()).images;
              for (std::uint32_t point = 1; point <= images.size(); ++point) {
                std::uint32_t at = images[point - 1];
                while (at != 0 && at != point) at = images[at - 1];
                if (at == point && images[point - 1] != point) return false;  // a cycle
              }
              return true;
            }),
            One{"2 1;"});
}

TEST(Generators, ACrashIsAFailureThatShrinks) {
  EXPECT_EQ(
      counterexample(1,
                     [](const rt::Ltl& formula) {
                       rt::isolate(
                           [&] { return has(formula.tree(), "release") ? std::raise(SIGSEGV) : 0; },
                           {std::chrono::seconds(60)})
                           .value();
                     }),
      "(p0 R p0)");
}

}  // namespace
