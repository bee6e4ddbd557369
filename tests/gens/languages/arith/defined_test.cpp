#include <set>

#include <rapidtree/arith.hpp>
#include <rapidtree/count.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/languages/arith/estimate.hpp"
#include "gens/languages/inputs.hpp"
#include "tests/support/support.hpp"

namespace {

using rt::Arith;
using rt::ArithOptions;

std::string shape_of(const rt::Tree& tree) {
  std::string arities;
  for (std::size_t i = 0; i < tree.size(); ++i) arities += std::to_string(tree[i].arity());
  return arities;
}

bool has_a_value(const Arith& expression, std::uint64_t seed) {
  if (expression.numbers() == Arith::Numbers::integers) {
    const auto bindings = rt::detail::draw_integer_bindings(expression, rt::Rng(seed), 50);
    return expression.evaluate_integer(bindings).has_value();
  }
  const rt::Bindings bindings = rt::detail::draw_bindings(expression, rt::Rng(seed), 50);
  return expression.evaluate(bindings) && rt::detail::is_well_conditioned(expression, bindings);
}

std::vector<ArithOptions> some_options() {
  const ArithOptions full = ArithOptions::full(Arith::Dialect::infix);
  const Arith::Numbers integers = Arith::Numbers::integers;
  return {ArithOptions(), full.rationals().edge_constants(), ArithOptions().over(integers),
          full.over(integers).edge_constants()};
}

TEST(Defined, KeepsTheShapeThatTheSeedGivesAndHasAValue) {
  for (const ArithOptions& options : some_options()) {
    const rt::Sampler plain(options.language().signature());
    const rt::Sampler defined(options.defined().language().signature());
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
      const rt::Tree tree = defined(rt::Rng(seed), 1 + 2 * seed);
      ASSERT_EQ(shape_of(tree), shape_of(plain(rt::Rng(seed), 1 + 2 * seed)));
      ASSERT_TRUE(has_a_value(Arith(tree), seed)) << Arith(tree);
    }
  }
}

TEST(Defined, ServesAHugeTree) {
  const rt::Sampler sampler(ArithOptions().defined().language().signature());
  EXPECT_TRUE(has_a_value(Arith(sampler(rt::Rng(1), 100'000)), 1));
}

TEST(Defined, KeepsPartialOperatorsCommonAndResultsVaried) {
  std::map<std::string, int> plain;
  std::map<std::string, int> defined;
  std::set<double> results;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const rt::Tree before = rt::Sampler(ArithOptions().language().signature())(rt::Rng(seed), 100);
    const Arith after(
        rt::Sampler(ArithOptions().defined().language().signature())(rt::Rng(seed), 100));
    for (std::size_t i = 0; i < before.size(); ++i) {
      ++plain[before[i].name()];
      ++defined[after.tree()[i].name()];
    }
    results.insert(after.evaluate(rt::detail::draw_bindings(after, rt::Rng(seed), 50)).value());
  }
  for (const char* name : {"div", "mod", "sqrt", "log", "pow"})
    EXPECT_GT(defined[name], plain[name] / 2) << name;
  EXPECT_GT(results.size(), 190U);
}

TEST(Defined, StaysSoInShrinking) {
  for (const ArithOptions& options : some_options()) {
    const rt::Sampler sampler(options.defined().language().signature());
    for (std::uint64_t seed = 0; seed < 5; ++seed) {
      rt::shrink(sampler(rt::Rng(seed), 60), [&](const rt::Tree& tree) {
        EXPECT_TRUE(has_a_value(Arith(tree), seed)) << Arith(tree);
        return to_string(tree).find("div") != std::string::npos && tree.size() > 6;
      });
    }
  }
}

TEST(Defined, SaysWhatItCannotDo) {
  const ArithOptions logarithms = ArithOptions().operators({"log"}).defined();
  EXPECT_REFUSED(rt::Sampler(logarithms.language().signature())(rt::Rng(1), 100'000),
                 "cannot give it a value");
  EXPECT_REFUSED(rt::count(ArithOptions().defined().language().signature(), 5), "`defined`");
}

TEST(Estimate, TellsWhereRoundingDecides) {
  const auto is_sure = [](const char* text) {
    return rt::detail::is_well_conditioned(Arith::parse(text), {{"x", 0.1}});
  };
  for (const char* text :
       {"x * 3", "1 / (2 - 2)", "log(-x)", "7 % 3 == 1", "(-2) ^ 3", "x < 1 || 1 / 0"})
    EXPECT_TRUE(is_sure(text)) << text;
  for (const char* text :
       {"floor(x * 10)", "1 / (x * 3 - 0.3)", "sqrt(x - 0.1)", "x * 3 == 0.3 ? 1 : 2",
        "sin(exp(50))", "1 % x", "0 ^ 0", "(-2) ^ (x * 30)", "atan2(0, -1)"})
    EXPECT_FALSE(is_sure(text)) << text;
}

}  // namespace
