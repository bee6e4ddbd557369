// An engine may give up on a hard case, and such a case proves nothing. So they are counted, and a
// run with too many fails.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <functional>

enum class Verdict { judged, gave_up };

inline void check_with_a_ceiling(int most_percent, const std::function<Verdict()>& property) {
  int cases = 0;
  int given_up = 0;
  const bool holds = rc::check([&] {
    const bool gave_up = property() == Verdict::gave_up;
    RC_CLASSIFY(gave_up, "gave up");
    ++cases;
    given_up += gave_up ? 1 : 0;
  });
  ASSERT_TRUE(holds);
  EXPECT_LE(100 * given_up, most_percent * cases) << given_up << " of " << cases << " given up";
}
