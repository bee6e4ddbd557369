// An Ast with cases that are given as text, and with all the small ones.
#include <gtest/gtest-spi.h>

#include <rapidtree/gtest.hpp>
#include <rapidtree/regressions.hpp>

#include "tests/support/properties.hpp"
#include "tests/support/support.hpp"

namespace {

namespace gen = rt::gen;

struct Sum {
  std::int64_t value;
};

Sum number(std::int64_t value) { return {value}; }

template <class... More>
rt::Ast<Sum> sums(rc::Gen<int> numbers, More... more) {
  return rt::Ast<Sum>(gen::leaf("num", std::move(numbers), number),
                      gen::binary("add", [](Sum a, Sum b) { return Sum{a.value + b.value}; }),
                      more...);
}

TEST(AstCases, BuildsAText) {
  const rt::Ast<Sum> ast = sums(rc::gen::inRange(0, 10));
  EXPECT_EQ(ast.build("(add 1 2)").value, 3);
  EXPECT_EQ(ast.build(" (add num=1\r\n  (add 20 300))\n").value, 321);
  EXPECT_REFUSED(ast.build("(add 1 (mul 2 3))"), "column 9");
  EXPECT_REFUSED(ast.build("(add 1 y)"), "'y' is not a value of 'num'");
  EXPECT_REFUSED(ast.build("4294967296"), "not a value of 'num'");
}

enum class Colour { red, green };
std::ostream& operator<<(std::ostream& stream, Colour colour) {
  return stream << (colour == Colour::red ? "bright red" : "green");
}

template <class Value>
void expect_logs_to_read_back(const rc::Gen<Value>& values) {
  struct Items {
    std::vector<Value> all;
  };
  const auto join = [](Items a, const Items& b) {
    a.all.insert(a.all.end(), b.all.begin(), b.all.end());
    return a;
  };
  const rt::Ast<Items> ast(rt::Options().nodes(9), gen::binary("join", join),
                           gen::leaf("v", values, [](Value each) { return Items{{each}}; }));
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    std::vector<Value> built;
    const std::string report = support::failure_of(seed, [&] {
                                 built = (*rc::gen::noShrink(rc::gen::resize(30, ast.gen()))).all;
                                 return false;
                               }).description;
    const std::size_t start = report.find("generated: ") + 11;
    EXPECT_EQ(ast.build(report.substr(start, report.find('\n', start) - start)).all, built)
        << report;
  }
}

TEST(AstCases, EveryKindOfPayloadIsReadBackFromALog) {
  expect_logs_to_read_back(rc::gen::arbitrary<std::uint64_t>());
  expect_logs_to_read_back(rc::gen::arbitrary<std::int8_t>());
  expect_logs_to_read_back(rc::gen::arbitrary<char>());
  expect_logs_to_read_back(rc::gen::arbitrary<bool>());
  expect_logs_to_read_back(rc::gen::arbitrary<double>());
  expect_logs_to_read_back(rc::gen::arbitrary<std::string>());
  expect_logs_to_read_back(rc::gen::element(Colour::red, Colour::green));
  expect_logs_to_read_back(rc::gen::arbitrary<std::set<std::string>>());
}

TEST(AstCases, ShrinksAGivenCaseWithinItsGenerators) {
  const auto is_large = [](const Sum& sum) { return sum.value >= 1234; };
  EXPECT_EQ(sums(rc::gen::arbitrary<int>()).shrink("(add 3 (add 999999 7))", is_large), "1234");
  EXPECT_EQ(sums(rc::gen::inRange(700, 1000)).shrink("(add 900 800)", is_large), "(add 700 700)");
  const auto even = rc::gen::map(rc::gen::inRange(0, 5000), [](int half) { return 2 * half; });
  EXPECT_EQ(sums(even).shrink("9000", [](const Sum& sum) { return sum.value > 100; }), "102");
  EXPECT_REFUSED(sums(even).shrink("2", is_large), "does not fail");
}

TEST(AstCases, AGivenStringIsCutOnlyIfAnyValueWillDo) {
  const auto word = gen::value("word", rc::gen::element<std::string>("if", "else"));
  const auto has_w = [](const std::string& text) { return text.find('w') != std::string::npos; };
  const std::string given = R"("hello world")";
  EXPECT_EQ(rt::Ast<std::string>(word).shrink(given, has_w), given);
  EXPECT_EQ(rt::Ast<std::string>(word.any_value()).shrink(given, has_w), R"("w")");
}

TEST(AstCases, OnlyShrinkingFoldsASubtree) {
  int folded = 0;
  const auto ast =
      sums(rc::gen::inRange(0, 10), gen::folded(
                                        "sum", [](const Sum& sum) { return sum.value; },
                                        [&](std::int64_t value) { return ++folded, Sum{value}; }));
  support::failure_of(
      1, [&] { return (*ast.gen()).value >= 0; }, 100);
  EXPECT_EQ(folded, 0);
  const auto is_exact = [](const Sum& sum) { return sum.value == 1'000'003; };
  EXPECT_EQ(ast.shrink("(add num=999999 (add num=1 num=3))", is_exact), "sum=1000003");
}

TEST(AstCases, ChecksAllSmallTrees) {
  const rt::Ast<Sum> ast = sums(rc::gen::inRange(0, 4));
  EXPECT_EQ(rt::gtest::check_all(ast, 5, [](const Sum& sum) { return sum.value <= 9; }),
            4U + 4 * 4 + 2 * 4 * 4 * 4);
  EXPECT_NONFATAL_FAILURE(
      rt::gtest::check_all(ast, 5, [](const Sum& sum) { return sum.value < 5; }), "(add 2 3)");
}

TEST(AstCases, ListsClosedLambdaTerms) {
  const rt::Ast<Sum> terms(gen::leaf("var", [](const rt::Variable<Sum>&) { return Sum{}; }),
                           gen::node("lambda", [](rt::Scoped<Sum>) { return Sum{}; }).fresh_names(),
                           gen::binary("apply", [](Sum, Sum) { return Sum{}; }));
  std::vector<int> counts;
  for (std::size_t nodes = 1; nodes <= 8; ++nodes) {
    int& count = counts.emplace_back();
    terms.enumerate(nodes, [&](const std::string& /*text*/) { return ++count > 0; });
  }
  EXPECT_EQ(counts, (std::vector{0, 1, 2, 4, 13, 42, 139, 506}));  // OEIS A135501
}

TEST(AstCases, ACaseAddedByHandIsShrunk) {
  static const rt::gtest::RegressionFile file(testing::TempDir() + "rapidtree_by_hand.txt");
  std::remove(file.path().c_str());
  file.add("AstCases.ACaseAddedByHandIsShrunk", "(add 1 (add 500 2))");
  EXPECT_FATAL_FAILURE(rt::gtest::check(file, sums(rc::gen::inRange(0, 1000)).gen(),
                                        [](const Sum& sum) { return sum.value < 77; }),
                       "It shrinks to: num=77");
  std::remove(file.path().c_str());
}

}  // namespace
