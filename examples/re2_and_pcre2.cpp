// RE2 and PCRE2 against the reference matcher, and against each other.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <re2/re2.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <rapidtree/rapidcheck.hpp>

#include "give_ups.hpp"

namespace {

namespace rt = rapidtree;
using Dialect = rt::Regex::Dialect;

// Nothing if PCRE2 gives up: it backtracks, and nested stars would take it for ever.
std::optional<bool> pcre2_matches(const std::string& pattern, const std::string& text) {
  int error = 0;
  PCRE2_SIZE offset = 0;
  const std::string limited = "(*LIMIT_MATCH=100000)" + pattern;
  const std::shared_ptr<pcre2_code> code(
      pcre2_compile(reinterpret_cast<PCRE2_SPTR>(limited.data()), limited.size(),
                    PCRE2_ANCHORED | PCRE2_ENDANCHORED | PCRE2_UTF, &error, &offset, nullptr),
      pcre2_code_free);
  if (!code) RC_FAIL("PCRE2 refuses the pattern, with error " + std::to_string(error));
  const std::shared_ptr<pcre2_match_data> data(pcre2_match_data_create(1, nullptr),
                                               pcre2_match_data_free);
  const int result = pcre2_match(code.get(), reinterpret_cast<PCRE2_SPTR>(text.data()), text.size(),
                                 0, 0, data.get(), nullptr);
  if (result == PCRE2_ERROR_MATCHLIMIT) return std::nullopt;
  RC_ASSERT(result >= PCRE2_ERROR_NOMATCH);
  return result != PCRE2_ERROR_NOMATCH;
}

// Metacharacters and UTF-8 as letters, and every construct. Both engines unroll repeats and limit
// the result, so these stay small.
rc::Gen<rt::Regex> awkward_regexes() {
  return rt::gen::regex(
      rt::RegexOptions().alphabet("ab*]\\é").any_character().classes().repeats().groups(),
      rt::Options().nodes(1, 20));
}

RC_GTEST_PROP(Re2, AgreesWithTheReference, (const rt::Regex& regex)) {
  const std::string text = *rt::gen::input_for(regex);
  const RE2 compiled(regex.str(Dialect::re2));
  RC_ASSERT(compiled.ok());
  RC_ASSERT(RE2::FullMatch(text, compiled) == regex.matches(text));
  RC_TAG(regex.matches(text) ? "matches" : "does not match");
}

TEST(Pcre2, AgreesWithTheReference) {
  check_with_a_ceiling(12, [] {
    const rt::Regex regex = *rt::gen::regex();
    const std::string text = *rt::gen::input_for(regex);
    const std::optional<bool> answer = pcre2_matches(regex.str(Dialect::pcre2), text);
    if (!answer) return Verdict::gave_up;
    RC_ASSERT(*answer == regex.matches(text));
    return Verdict::judged;
  });
}

TEST(Re2AndPcre2, AgreeOnAwkwardPatterns) {
  check_with_a_ceiling(5, [] {
    const rt::Regex regex = *awkward_regexes();
    const std::string text = *rt::gen::input_for(regex);
    const RE2 compiled(regex.str(Dialect::re2));
    RC_ASSERT(compiled.ok());
    RC_ASSERT(RE2::FullMatch(text, compiled) == regex.matches(text));
    const std::optional<bool> answer = pcre2_matches(regex.str(Dialect::pcre2), text);
    if (!answer) return Verdict::gave_up;
    RC_ASSERT(*answer == RE2::FullMatch(text, compiled));
    return Verdict::judged;
  });
}

}  // namespace
