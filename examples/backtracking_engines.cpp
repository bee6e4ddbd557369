// std::regex, Boost.Regex and glibc against the reference matcher. Each may hang on a small
// pattern, so each runs in a child process, and the cases on which it gives up are counted.
#include <gtest/gtest.h>
#include <regex.h>

#include <regex>

#include <boost/regex.hpp>

#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>

#include "give_ups.hpp"

namespace {

namespace rt = rapidtree;
using namespace std::chrono_literals;
using Dialect = rt::Regex::Dialect;

/// The answer, or nothing if the engine gives up. It throws if it refuses the pattern.
using Engine =
    std::function<std::optional<bool>(const std::string& pattern, const std::string& text)>;

void check_against_the_reference(Dialect dialect, const Engine& engine) {
  check_with_a_ceiling(10, [&] {
    const rt::Regex regex = *rt::gen::regex(
        rt::RegexOptions().alphabet("ab*]}").any_character().classes().repeats().groups(),
        rt::Options().nodes(1, 14));
    const std::string text = *rt::gen::input_for(regex);
    const auto outcome = rt::isolate([&] { return engine(regex.str(dialect), text); },
                                     {200ms, std::size_t{1} << 30});
    if (outcome.ending().kind == rt::Ending::Kind::timed_out || !outcome.value())
      return Verdict::gave_up;
    RC_ASSERT(*outcome.value() == regex.matches(text));
    return Verdict::judged;
  });
}

Engine standard(std::regex::flag_type syntax) {
  return [=](const std::string& pattern, const std::string& text) {
    return std::regex_match(text, std::regex(pattern, syntax));
  };
}

Engine boost_regex(boost::regex::flag_type syntax) {
  return [=](const std::string& pattern, const std::string& text) -> std::optional<bool> {
    const boost::regex compiled(pattern, syntax);
    try {
      return boost::regex_match(text, compiled);
    } catch (const std::runtime_error&) {  // its own limit on backtracking
      return std::nullopt;
    }
  };
}

std::optional<bool> glibc(const std::string& pattern, const std::string& text) {
  regex_t compiled;
  if (regcomp(&compiled, pattern.c_str(), REG_EXTENDED) != 0)
    throw std::runtime_error("regcomp refuses " + pattern);
  regmatch_t longest{};
  const bool found = regexec(&compiled, text.c_str(), 1, &longest, 0) == 0;
  regfree(&compiled);
  return found && longest.rm_so == 0 && longest.rm_eo == static_cast<regoff_t>(text.size());
}

TEST(StdRegex, EcmaScript) {
  check_against_the_reference(Dialect::ecmascript, standard(std::regex::ECMAScript));
}

TEST(StdRegex, Extended) {
  check_against_the_reference(Dialect::posix, standard(std::regex::extended));
}

TEST(BoostRegex, Perl) {
  check_against_the_reference(Dialect::pcre2, boost_regex(boost::regex::perl));
}

TEST(BoostRegex, Extended) {
  check_against_the_reference(Dialect::posix, boost_regex(boost::regex::extended));
}

TEST(Glibc, Extended) { check_against_the_reference(Dialect::posix, glibc); }

}  // namespace
