#include <gtest/gtest-spi.h>

#include <thread>

#include <rapidtree/gtest.hpp>
#include <rapidtree/isolate.hpp>
#include <rapidtree/regressions.hpp>

#include "tests/support/support.hpp"

namespace {

namespace gen = rt::gen;
using rt::gtest::RegressionFile;

// The messages of the failures that `work` reports, which do not fail this test.
std::string failures_of(const std::function<void()>& work) {
  testing::TestPartResultArray results;
  {
    const testing::ScopedFakeTestPartResultReporter reporter(&results);
    work();
  }
  std::string messages;
  for (int i = 0; i < results.size(); ++i) messages += results.GetTestPartResult(i).message();
  return messages;
}

bool holds(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

class Sampled : public testing::TestWithParam<rt::Regex> {};

TEST_P(Sampled, HasTheSizeAskedFor) { EXPECT_EQ(GetParam().tree().size(), 7U); }

INSTANTIATE_TEST_SUITE_P(Seeded, Sampled,
                         testing::ValuesIn(rt::gtest::sample(rt::RegexOptions().alphabet("é*"),
                                                             rt::Options().nodes(7), 4, 1)),
                         rt::gtest::Name());

TEST(Printers, ShowExpressions) {
  EXPECT_EQ(testing::PrintToString(std::vector{rt::Ltl::parse("GFa")}), "{ G F a }");
  EXPECT_EQ(testing::PrintToString(rt::Arith::parse("1+x").tree()), "(add 1 x)");
}

TEST(CheckAll, CountsTheTreesAndStopsAtTheSimplestFailure) {
  EXPECT_EQ(
      rt::gtest::check_all(rt::motzkin_trees(), 7,
                           [](const rt::Tree& tree) { EXPECT_LE(tree.depth(), tree.size()); }),
      89U);
  std::size_t checked = 0;
  EXPECT_TRUE(holds(failures_of([&] {
                      checked = rt::gtest::check_all(
                          rt::RegexOptions::paper(), 9,
                          [](const rt::Regex& regex) { return !regex.matches("bb"); });
                    }),
                    "the simplest that does:\nb*"));
  EXPECT_EQ(checked, 5U);
  // A real failure must stay out of this test, so it happens in a child.
  const auto stopped_at = rt::isolate(
      [] {
        std::freopen("/dev/null", "w", stdout);
        return rt::gtest::check_all(rt::motzkin_trees(), 7,
                                    [](const rt::Tree& tree) { EXPECT_LT(tree.size(), 3U); });
      },
      {std::chrono::seconds(60)});
  EXPECT_EQ(stopped_at.value(), 3U);
}

TEST(Regressions, AShrunkFailureIsSavedAndReplayedFirst) {
  const support::TemporaryFolder folder;
  const std::string path = folder.file("new/regressions.txt");
  std::vector<std::string> seen;
  bool mended = false;
  const auto run = [&] {
    seen.clear();
    rt::gtest::check(path, gen::ltl(), [&](const rt::Ltl& formula) {
      seen.push_back(formula.str());
      RC_ASSERT(mended || !holds(formula.str(), "U"));
    });
  };
  const std::string saved =
      "rapidtree regressions 1\n\"Regressions.AShrunkFailureIsSavedAndReplayedFirst\" (until p0 "
      "p0)\n";
  EXPECT_TRUE(holds(failures_of(run), "Saved to"));
  EXPECT_EQ(support::read_file(path), saved);
  EXPECT_TRUE(holds(failures_of(run), "The case on line 2"));
  mended = true;
  EXPECT_EQ(failures_of(run), "");
  EXPECT_EQ(seen.at(0), "p0 U p0");
  EXPECT_EQ(support::read_file(path), saved);
}

TEST(Regressions, KeepThePayloadsOfAClientsAst) {
  const support::TemporaryFolder folder;
  const auto texts = gen::ast<std::string>(
      gen::leaf("n", rc::gen::inRange(7, 9), [](int n) { return std::to_string(n); }),
      gen::leaf("s", rc::gen::just(std::string("\"a b\"\n\xff")), [](std::string s) { return s; }),
      gen::binary("cat", std::plus<>()));
  std::vector<std::string> seen;
  const auto run = [&] {
    seen.clear();
    rt::gtest::check(folder.file("r"), texts, [&](const std::string& text) {
      return !holds(seen.emplace_back(text), "7\"");
    });
  };
  EXPECT_TRUE(holds(failures_of(run), "Saved to"));
  EXPECT_TRUE(holds(failures_of(run), "(cat n=7 s=\"\\\"a b\\\"\\n\\udcff\")"));
  EXPECT_EQ(seen.at(0), "7\"a b\"\n\xff");

  const auto lists =
      gen::ast<std::size_t>(gen::leaf("list", rc::gen::arbitrary<std::vector<int>>(),
                                      [](const std::vector<int>& list) { return list.size(); }));
  EXPECT_TRUE(holds(failures_of([&] {
                      rt::gtest::check(folder.file("other"), lists,
                                       [](std::size_t) { return false; });
                    }),
                    "Not saved: the payload of 'list'"));
}

TEST(RegressionFile, LosesNothingUnderParallelWriters) {
  const support::TemporaryFolder folder;
  const RegressionFile file(folder.write("r", "# kept\r\n"));
  std::vector<std::thread> writers;
  writers.reserve(4);
  for (int writer = 0; writer < 4; ++writer) {
    writers.emplace_back([&, writer] {
      for (int i = 0; i < 10; ++i) {
        file.add("T", "x" + std::to_string(10 * writer + i));
        file.add("T", "shared");
      }
    });
  }
  for (std::thread& writer : writers) writer.join();
  EXPECT_EQ(file.cases("T").size(), 41U);
  EXPECT_EQ(support::read_file(file.path()).substr(0, 7), "# kept\n");
}

TEST(RegressionFile, ReadsTheFirstFormatAndRefusesWhatItCannot) {
  const RegressionFile fixture(FIXTURES "/regressions-v1.txt");
  EXPECT_EQ(rt::LtlOptions().language().parse(fixture.cases("Ltl.Rewrites").at(1).tree, "sexpr"),
            rt::Ltl::parse("G(req -> F ack)").tree());
  EXPECT_EQ(rt::Arith(rt::ArithOptions().language().parse(
                          fixture.cases("Arith/\"odd\".Name").at(0).tree, "sexpr"))
                .evaluate(),
            -2.5);
  EXPECT_TRUE(rt::Regex(rt::RegexOptions().language().parse(
                            fixture.cases("Regex.Classes").at(0).tree, "sexpr"))
                  .matches("zz("));

  const support::TemporaryFolder folder;
  EXPECT_EQ(RegressionFile(
                folder.write("untidy",
                             "\xEF\xBB\xBF\r\n rapidtree  regressions 1 \r\n\r\n \"T\"\t x \r\n"))
                .cases("T")
                .at(0)
                .tree,
            "x");
  const RegressionFile newer(folder.write("newer", "rapidtree regressions 2\n"));
  EXPECT_REFUSED(newer.add("T", "x"), "from a newer rapidtree");
  EXPECT_EQ(support::read_file(newer.path()), "rapidtree regressions 2\n");
  EXPECT_REFUSED(RegressionFile(folder.write("foreign", "int main() {}\n")).add("T", "x"),
                 "not a regression file");
  EXPECT_REFUSED(
      RegressionFile(folder.write("torn", "rapidtree regressions 1\n\"T\n\"T\" x\n")).cases("T"),
      "torn: line 2");
}

}  // namespace
