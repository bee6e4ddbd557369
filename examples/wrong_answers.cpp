// Five engines against the reference, on all that their dialects have. Each gives a wrong answer
// for where a match lies, so here a test passes when it finds one and shrinks it. In a suite for
// your own engine, the body of `property` is an RC_GTEST_PROP.
#include <gtest/gtest.h>

#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>

#include "known_faults.hpp"
#include "regex_engines.hpp"

namespace {

namespace rt = rapidtree;
using namespace std::chrono_literals;
using Dialect = rt::Regex::Dialect;
using Feature = rt::Regex::Feature;
using Text = const std::string&;

/// Gives the spans as JSON, for a pattern, its flags and a text. It gives nothing where the engine
/// hangs, crashes or refuses: faults too, but not the ones looked for here.
using Engine = std::function<std::optional<std::string>(Text, Text, Text)>;

std::optional<std::string> guarded(const std::function<engines::Answer()>& search) {
  const auto answer = rt::isolate(search, {200ms});
  return answer.finished() ? std::optional(to_string(answer.value())) : std::nullopt;
}

// Engines differ on groups far more often than on the match, and not always wrongly.
std::string first_span(const std::string& spans) {
  return spans.substr(0, spans.find_first_of("]\n"));
}

void expect_a_wrong_answer(Text name, const rt::RegexOptions& syntax, Dialect dialect,
                           const Engine& engine) {
  std::size_t shrunk_size = 0;
  const auto property = [&] {
    const rt::Regex regex = *rt::gen::regex(syntax, rt::Options().nodes(1, 12));
    const std::string text = *rt::gen::input_for(regex);
    const auto answer = engine(regex.str(dialect), regex.flags(dialect), text);
    RC_PRE(answer.has_value());
    const std::string expected = to_string(regex.search(text, dialect));
    if (first_span(answer.value()) != first_span(expected)) {
      shrunk_size = regex.tree().size();
      RC_FAIL("the engine gives " + answer.value() + " in place of " + expected);
    }
  };
  rc::check(property);
  if (!has_known_faults(name)) return;
  EXPECT_GT(shrunk_size, 0U) << "no wrong answer was found";
  EXPECT_LE(shrunk_size, 8U);
}

TEST(Libstdcxx, GivesAWrongAnswer) {
  // The ECMAScript of C++ is that of 1999, which has none of these.
  const auto syntax = rt::RegexOptions::full(Dialect::ecmascript)
                          .without(Feature::lookbehind)
                          .without(Feature::named_groups)
                          .without(Feature::dot_all)
                          .without(Feature::octal_escapes);
  expect_a_wrong_answer(
      "libstdc++", syntax, Dialect::ecmascript, [](Text pattern, Text flags, Text text) {
        return guarded(
            [&] { return engines::standard(std::regex::ECMAScript, pattern, flags, text); });
      });
}

TEST(BoostRegex, GivesAWrongAnswer) {
  expect_a_wrong_answer("boost", rt::RegexOptions::full(Dialect::pcre2), Dialect::pcre2,
                        [](Text pattern, Text flags, Text text) {
                          // Boost has rules of its own for where a line ends.
                          RC_PRE(text.find_first_of("\n\r\f") == std::string::npos);
                          return guarded([&] { return engines::boost_perl(pattern, flags, text); });
                        });
}

// These have the same functions, so each is linked into a program of its own: posix_search.c.
void expect_a_wrong_posix_answer(Text library) {
  const Engine engine = [&](Text pattern, Text flags, Text text) {
    const rt::ProgramRun run =
        rt::run_program({PROGRAMS "/" + library + "_search", pattern, text, flags}, "", {200ms});
    return run.finished() ? std::optional(run.output) : std::nullopt;
  };
  expect_a_wrong_answer(library, rt::RegexOptions::full(Dialect::posix), Dialect::posix, engine);
}

TEST(Glibc, GivesAWrongAnswer) { expect_a_wrong_posix_answer("glibc"); }
TEST(Musl, GivesAWrongAnswer) { expect_a_wrong_posix_answer("musl"); }
TEST(Tre, GivesAWrongAnswer) { expect_a_wrong_posix_answer("tre"); }

}  // namespace
