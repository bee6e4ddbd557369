#include <rapidtree/arith.hpp>
#include <rapidtree/gtest.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/regex.hpp>

#include "tests/support/support.hpp"

namespace {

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

}  // namespace
