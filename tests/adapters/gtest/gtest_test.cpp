#include <gtest/gtest-spi.h>

#include <rapidtree/gtest.hpp>
#include <rapidtree/isolate.hpp>
#include <rapidtree/regressions.hpp>

#include "tests/support/statements.hpp"
#include "tests/support/support.hpp"

namespace {

namespace gen = rt::gen;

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
  bool repaired = false;
  const auto run = [&] {
    seen.clear();
    rt::gtest::check(path, gen::ltl(), [&](const rt::Ltl& formula) {
      seen.push_back(formula.str());
      RC_ASSERT(repaired || !holds(formula.str(), "U"));
    });
  };
  const std::string saved =
      "rapidtree regressions 1\n\"Regressions.AShrunkFailureIsSavedAndReplayedFirst\" (until p0 "
      "p0)\n";
  EXPECT_TRUE(holds(failures_of(run), "Saved to"));
  EXPECT_EQ(support::read_file(path), saved);
  EXPECT_TRUE(holds(failures_of(run), "The case on line 2"));
  repaired = true;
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
}

// Saves a failure. Returns the first case that a second run tries, and that run's messages.
template <class Value, class Property>
std::pair<std::string, std::string> replay_of(const rc::Gen<Value>& generator, Property fails) {
  const support::TemporaryFolder folder;
  std::vector<std::string> seen;
  const auto run = [&] {
    rt::gtest::check(folder.file("r"), generator, [&](const Value& value) {
      seen.push_back(rc::toString(value));
      return !fails(value);
    });
  };
  EXPECT_TRUE(holds(failures_of(run), "Saved to"));
  const std::string saved = seen.back();
  seen.clear();
  const std::string messages = failures_of(run);
  EXPECT_EQ(seen.at(0), saved);
  EXPECT_TRUE(holds(messages, "Falsifiable after 1 tests")) << messages;
  EXPECT_TRUE(holds(messages, ":\n" + saved + "\n")) << messages;
  return {saved, support::read_file(folder.file("r"))};
}

template <class Value>
rc::Gen<Value> as_payload(rc::Gen<Value> payload) {
  return gen::ast<Value>(gen::leaf("value", std::move(payload), [](Value value) { return value; }));
}

TEST(Regressions, ReadBackEveryPayload) {
  const auto always = [](const auto&) { return true; };
  using Limits = std::numeric_limits<double>;
  for (const double real : {Limits::infinity(), -Limits::infinity(), Limits::quiet_NaN(),
                            -Limits::quiet_NaN(), Limits::denorm_min(), -0.0}) {
    replay_of(as_payload(rc::gen::just(real)), always);
  }
  replay_of(as_payload(rc::gen::just(std::string("nan(1)"))), always);
  const auto has_a_large_item = [](const std::vector<int>& list) {
    return std::any_of(list.begin(), list.end(), [](int item) { return item > 40; });
  };
  EXPECT_EQ(replay_of(as_payload(rc::gen::arbitrary<std::vector<int>>()), has_a_large_item).first,
            "[41]");
}

TEST(Regressions, ReadAnInfinityAsTheFirstReleaseWroteIt) {
  const support::TemporaryFolder folder;
  const std::string path =
      folder.write("r",
                   "rapidtree regressions "
                   "1\n\"Regressions.ReadAnInfinityAsTheFirstReleaseWroteIt\" value=inf\n");
  std::vector<double> seen;
  rt::gtest::check(path, as_payload(rc::gen::just(1.0)),
                   [&](double real) { seen.push_back(real); });
  EXPECT_EQ(seen.at(0), std::numeric_limits<double>::infinity());
}

TEST(Regressions, ReplayTheStoredValueUnderAnyCombinator) {
  const auto has_until = [](const rt::Ltl& formula) { return holds(formula.str(), "U"); };
  replay_of(rc::gen::exec([] { return *gen::ltl(); }), has_until);
  replay_of(rc::gen::mapcat(rc::gen::just(0), [](int) { return gen::ltl(); }), has_until);
  const auto both = replay_of(rc::gen::pair(gen::ltl(), gen::ltl()), [&](const auto& pair) {
    return has_until(pair.first) && holds(pair.second.str(), "X");
  });
  EXPECT_TRUE(holds(both.second, "regressions 2\n"));
  // They stand in the order of drawing, which for a pair is the compiler's choice.
  for (const char* part : {" (until p0 p0)\n", " (next p0)\n", "\n+ tree "})
    EXPECT_TRUE(holds(both.second, part));
}

TEST(Regressions, KeepListsScopesAndTextsOfAGrammar) {
  const auto fails = [](const statements::Stmt& program) {
    return !statements::is_right(program, statements::empty_block);
  };
  EXPECT_TRUE(holds(replay_of(statements::programs(), fails).second,
                    "(block [(block []) (print number=0)])"));
  const auto has_null = [](const std::string& text) {
    return holds(text, "null") && holds(text, "]");
  };
  EXPECT_TRUE(
      holds(replay_of(gen::text(rt::load_grammar(EXAMPLES "/grammars/Json.g4")), has_null).second,
            "[null]"));
}

TEST(Regressions, KeepTheInputsTooAndRaiseTheVersionOfAnOlderFile) {
  const support::TemporaryFolder folder;
  const std::string path = folder.write("r", "rapidtree regressions 1\n\"Old.Test\" x\n");
  std::vector<std::string> seen;
  const auto run = [&] {
    rt::gtest::check(path, gen::regex(), [&](const rt::Regex& regex) {
      const std::string text = *gen::input_for(regex);
      const auto others = *rc::gen::tuple(
          gen::input_for(rt::Ltl::parse("a U b")), gen::input_for(rt::Arith::parse("x")),
          gen::integer_input_for(rt::Arith::parse("y")), gen::path({1}), gen::injection());
      seen.push_back(regex.str() + " " + text + " " + rc::toString(others));
      return !holds(text, "abb") || std::get<0>(others).prefix.empty();
    });
  };
  EXPECT_TRUE(holds(failures_of(run), "Saved to"));
  const std::string saved = seen.back();
  for (int replay = 0; replay < 20; ++replay) {
    seen.clear();
    EXPECT_TRUE(holds(failures_of(run), "The case on line 3"));
    EXPECT_EQ(seen.at(0), saved);
  }
  EXPECT_TRUE(holds(support::read_file(path), "regressions 2\n\"Old.Test\" x\n"));
  for (const char* line : {"\n+ text \"abb\"\n", "\n+ lasso { } | { }\n"})
    EXPECT_TRUE(holds(support::read_file(path), line));
}

TEST(CheckAll, ShowsTheTreeOnWhichARapidCheckAssertionFails) {
  const std::string messages = failures_of([] {
    rt::gtest::check_all(rt::motzkin_trees(), 7, [](const rt::Tree& tree) {
      RC_PRE(tree.size() != 2U);
      RC_ASSERT(tree.size() < 2U);
    });
  });
  EXPECT_TRUE(holds(messages, "(node1 (node1 leaf))")) << messages;
  EXPECT_TRUE(holds(messages, "3 < 2")) << messages;
}

}  // namespace
