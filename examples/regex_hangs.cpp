// Finds hangs in glibc and in std::regex with the default generator, and shrinks them. Each test
// passes only if it finds one; a crash, a refusal or a wrong answer is no hang, and fails it.
#include <gtest/gtest.h>
#include <regex.h>

#include <regex>

#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>

#include "known_faults.hpp"

namespace {

namespace rt = rapidtree;
using namespace std::chrono_literals;

using Matcher = bool (*)(const rt::Regex&, const std::string&);

// Cases on which `control` is slow too are discarded, or shrinking could slip to another fault.
void report_hangs(const std::string& engine, const std::string& claim, Matcher matches,
                  Matcher control = nullptr) {
  bool hangs = false;
  rc::check(claim, [&](const rt::Regex& regex) {
    const std::string text = *rt::gen::input_for(regex);
    const auto outcome = rt::isolate([&] { return matches(regex, text); }, {100ms});
    if (outcome.ending().kind != rt::Ending::Kind::timed_out) {
      EXPECT_TRUE(outcome.finished() && outcome.value() == regex.matches(text))
          << regex << " on " << text << ": it " << outcome.ending();
      return;
    }
    if (control != nullptr)
      RC_PRE(rt::isolate([&] { return control(regex, text); }, {50ms}).finished());
    hangs = true;
    RC_FAIL("it hangs");
  });
  EXPECT_TRUE(hangs || !has_known_faults(engine)) << "no hang was found";
}

template <bool with_submatches>
bool glibc(const rt::Regex& regex, const std::string& text) {
  regex_t compiled;
  if (regcomp(&compiled, regex.str(rt::Regex::Dialect::posix).c_str(), REG_EXTENDED) != 0)
    throw std::runtime_error("refused");
  std::vector<regmatch_t> matches(with_submatches ? compiled.re_nsub + 1 : 1);
  const bool found = regexec(&compiled, text.c_str(), matches.size(), matches.data(), 0) == 0;
  regfree(&compiled);
  return found && matches[0].rm_so == 0 && matches[0].rm_eo == static_cast<regoff_t>(text.size());
}

bool standard(const rt::Regex& regex, const std::string& text) {
  return std::regex_match(text, std::regex(regex.str()));
}

TEST(Hangs, Glibc) {
  report_hangs("glibc", "regexec answers when asked for submatches", glibc<true>, glibc<false>);
}

TEST(Hangs, StdRegex) { report_hangs("libstdc++", "std::regex_match answers", standard); }

}  // namespace
