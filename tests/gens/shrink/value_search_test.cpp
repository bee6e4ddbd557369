// Failures that need one exact result.
#include <rapidtree/notation.hpp>
#include <rapidtree/shrink.hpp>

#include "tests/support/support.hpp"

namespace {

const rt::Signature sums({{"x", 0},
                          rt::Symbol("n", 0).values(rt::Integers{0, 100}),
                          {"neg", 1},
                          {"add", 2},
                          {"mul", 2}});

std::int64_t result_of(const rt::Tree& tree) {
  return rt::fold<std::int64_t>(tree, [](const rt::Node& node, rt::Operands<std::int64_t> below) {
    if (node.arity() == 0) return node.name() == "x" ? 3 : std::get<std::int64_t>(node.value());
    if (node.arity() == 1) return -below[0];
    return node.name() == "add" ? below[0] + below[1] : below[0] * below[1];
  });
}

std::string least_with_the_result_of(const std::string& text) {
  const rt::Tree start = rt::parse(sums, text);
  const auto has_it = [&](const rt::Tree& each) { return result_of(each) == result_of(start); };
  return rt::to_string(rt::shrink(start, has_it));
}

TEST(ValueSearch, ReachesTheLeastSize) {
  EXPECT_EQ(least_with_the_result_of("(neg (add x 35))"), "(neg 38)");
  EXPECT_EQ(least_with_the_result_of("(add (mul 50 40) 37)"), "(mul 21 97)");
}

TEST(ValueSearch, IsShortWhereNumbersDoNotMatter) {
  int calls = 0;
  const auto is_deep = [&](const rt::Tree& each) { return ++calls, each.depth() >= 7; };
  rt::shrink(rt::parse(sums, "(add 77 (mul 91 (neg (add 5 (mul 63 (add x 48))))))"), is_deep);
  EXPECT_LT(calls, 150);
}

}  // namespace
