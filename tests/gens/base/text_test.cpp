#include "gens/base/text.hpp"

#include <gtest/gtest.h>

#include <cmath>

namespace {

using rapidtree::detail::to_real;

TEST(Text, RealsAreReadAsFromCharsReadsThem) {
  EXPECT_EQ(to_real("-1.25e2"), -125.0);
  EXPECT_EQ(to_real(".5"), 0.5);
  EXPECT_EQ(to_real("5e-324"), 5e-324);
  EXPECT_EQ(to_real("-inf"), -HUGE_VAL);
  for (const char* text : {"", "-", "+1", " 1", "1 ", "1,5", "0x10", "1e", "1e999", "1e-999", "."})
    EXPECT_EQ(to_real(text), std::nullopt) << text;
}

}  // namespace
