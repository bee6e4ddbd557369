#include <unistd.h>

#include <csignal>

#include <rapidtree/isolate.hpp>

#include "gens/system/posix/linux.hpp"
#include "tests/support/support.hpp"

namespace {

using namespace std::chrono_literals;
using Kind = rt::Ending::Kind;

constexpr rt::Budget patient{60s};

TEST(Isolate, ReturnsValuesOfManyTypes) {
  using Mixed = std::pair<std::vector<std::string>, std::optional<double>>;
  const Mixed mixed{{"a", std::string(200'000, 'b')}, 1.5};
  EXPECT_TRUE(rt::isolate([&] { return Mixed(mixed); }, patient).value() == mixed);
  int untouched = 1;
  EXPECT_TRUE(rt::isolate([&] { untouched = 2; }, patient).finished());
  EXPECT_EQ(untouched, 1);
}

TEST(Isolate, ReportsEachOtherEnding) {
  EXPECT_REFUSED(rt::isolate([]() -> int { throw std::runtime_error("no luck"); }, patient).value(),
                 "threw: no luck");
  EXPECT_REFUSED(rt::isolate([] { return std::raise(SIGSEGV); }, patient).value(), "signal 11");
  EXPECT_REFUSED(rt::isolate([] { _exit(0); }, patient).value(), "exited with status 0");
  EXPECT_EQ(rt::isolate([] { return pause(); }, {20ms}).ending().kind, Kind::timed_out);
}

TEST(Isolate, LimitsMemory) {
  const auto gigabyte = [] {
    std::string big(std::size_t{1} << 30, 'x');
    return big.find('y');
  };
  const rt::Budget budget{60s, std::size_t{64} << 20};
  if (rt::detail::has_linux_extras()) {
    EXPECT_FALSE(rt::isolate(gigabyte, budget).finished());
  } else {
    EXPECT_REFUSED(rt::isolate(gigabyte, budget), "needs Linux");
  }
}

TEST(RunProgram, PassesTextWithoutAShell) {
  const std::string input(1'000'000, 'x');
  EXPECT_TRUE(rt::run_program({"cat"}, input, patient).output == input);
  EXPECT_TRUE(rt::run_program({"true"}, input, patient).finished());
  EXPECT_EQ(rt::run_program({"echo", "$HOME; *"}, "", patient).output, "$HOME; *\n");
  const rt::ProgramRun run = rt::run_program({"sh", "-c", "echo oops >&2; exit 3"}, "", patient);
  EXPECT_EQ(to_string(run.ending), "exited with status 3");
  EXPECT_EQ(run.errors, "oops\n");
  EXPECT_EQ(rt::run_program({"sleep", "100"}, "", {20ms}).ending.kind, Kind::timed_out);
  EXPECT_REFUSED(rt::run_program({"no-such-program"}, "", patient),
                 "cannot start 'no-such-program': No such file");
}

TEST(RunProgram, WorksWithClosedStreamsAndChildrenIgnored) {
  const auto work = [] {
    for (const int stream : {0, 1, 2}) close(stream);
    std::signal(SIGCHLD, SIG_IGN);
    const rt::ProgramRun run =
        rt::run_program({"sh", "-c", "cat; echo b >&2; exit 3"}, "a", patient);
    const int inner = rt::isolate([] { return 4; }, patient).value();
    return run.output + run.errors + std::to_string(run.ending.code) + std::to_string(inner);
  };
  EXPECT_EQ(rt::isolate(work, patient).value(), "ab\n34");
}

TEST(RunProgram, HasItsMemoryBudgetInAll) {
  EXPECT_EQ(rt::run_program({"sh", "-c", "ulimit -v"}, "", {60s, std::size_t{64} << 20}).output,
            "65536\n");
}

TEST(RunProgram, RefusesAnArgumentThatWouldBeCutShort) {
  EXPECT_REFUSED(rt::run_program({"echo", std::string("a\0b", 3)}), "holds a NUL");
}

}  // namespace
