#include <rapidtree/isolate.hpp>

#include "tests/support/support.hpp"

namespace {

TEST(Windows, SaysThatChildProcessesAreMissing) {
  EXPECT_REFUSED(rt::isolate([] { return 1; }), "missing on Windows");
  EXPECT_REFUSED(rt::run_program({"cmd"}), "missing on Windows");
}

}  // namespace
