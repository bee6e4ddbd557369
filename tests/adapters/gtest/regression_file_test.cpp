#include <thread>

#include <rapidtree/arith.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/regression_file.hpp>

#include "tests/support/support.hpp"

namespace {

using rt::gtest::RegressionFile;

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

TEST(RegressionFile, MayHaveANameInAnyScript) {
  const support::TemporaryFolder folder;
  const RegressionFile file(folder.file("é日/😀.txt"));
  file.add("T", "x");
  file.add("T", "y");
  EXPECT_EQ(support::read_file(file.path()), "rapidtree regressions 1\n\"T\" x\n\"T\" y\n");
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
  const RegressionFile newer(folder.write("newer", "rapidtree regressions 3\n"));
  EXPECT_REFUSED(newer.add("T", "x"), "from a newer rapidtree");
  EXPECT_EQ(support::read_file(newer.path()), "rapidtree regressions 3\n");
  EXPECT_REFUSED(RegressionFile(folder.write("foreign", "int main() {}\n")).add("T", "x"),
                 "not a regression file");
  EXPECT_REFUSED(
      RegressionFile(folder.write("torn", "rapidtree regressions 1\n\"T\n\"T\" x\n")).cases("T"),
      "torn: line 2");
}

}  // namespace
