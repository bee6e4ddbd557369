#include <algorithm>
#include <set>

#include <rapidtree/codes.hpp>
#include <rapidtree/count.hpp>
#include <rapidtree/sampler.hpp>

#include "tests/support/support.hpp"

namespace {

TEST(Prefixes, TheVisitorAndTheRangeAgreeAndKeepOneBuffer) {
  for (const unsigned colors : {0U, 1U, 3U}) {
    const auto range = rt::enumerate(rt::Prefixes{colors}, 7);
    auto next = range.begin();
    const std::uint8_t* const buffer = next->steps.data();
    rt::visit(rt::Prefixes{colors}, 7, [&](const rt::Path& path) {
      ASSERT_EQ(*next, path);
      ASSERT_EQ(next->steps.data(), buffer);
      ++next;
    });
    EXPECT_TRUE(next == range.end());
  }
}

TEST(Codes, ConvertBothWays) {
  using rt::Code;
  for (const Code code : {Code::brackets, Code::zaks, Code::right_distance, Code::grafting,
                          Code::rotation, Code::motzkin_word}) {
    const rt::Signature& signature =
        code == Code::motzkin_word ? rt::motzkin_trees() : rt::binary_trees();
    for (const std::size_t nodes : {1U, 3U, 11U}) {
      for (const rt::Tree& tree : rt::enumerate(signature, nodes))
        ASSERT_EQ(rt::parse(signature, to_string(tree, notation(code)), notation(code)), tree);
    }
  }
  // The sample tree of Mäkinen's survey, Figures 2 and 3.
  const rt::Tree tree = rt::parse(rt::binary_trees(), "11001110010010", notation(Code::zaks));
  EXPECT_EQ(to_string(tree, notation(Code::right_distance)), "0 1 0 1 2 1 0");
  EXPECT_EQ(to_string(tree, notation(Code::brackets)), "(())((())())()");
  EXPECT_EQ(to_string(tree, notation(Code::grafting)), "0 0 2 0 0 2 2");
  EXPECT_NE(rt::parse(rt::binary_trees(), "0 0 1", notation(Code::grafting)),
            rt::parse(rt::binary_trees(), "0 0 1", notation(Code::rotation)));
  EXPECT_REFUSED(rt::parse(rt::binary_trees(), "0 2", notation(Code::rotation)),
                 "column 3: expected a number from 0 to 1");
  EXPECT_REFUSED(rt::parse(rt::binary_trees(), "())", notation(Code::brackets)), "nothing is open");
  EXPECT_REFUSED(to_string(rt::parse(rt::motzkin_trees(), "(node1 leaf)"), notation(Code::zaks)),
                 "arity 1");
}

}  // namespace
