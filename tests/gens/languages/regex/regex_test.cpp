#include <rapidtree/count.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/base/utf8.hpp"
#include "gens/languages/inputs.hpp"
#include "gens/languages/regex/meaning/matcher.hpp"
#include "tests/support/support.hpp"

namespace {

using rt::Regex;
using Dialect = Regex::Dialect;

rt::RegexOptions everything() {
  return rt::RegexOptions()
      .alphabet("a]^-[\\ é{}(.\t")
      .any_character()
      .classes({"[^a]", "[]^-]", "[\\^-]", "[+-\\]]"})
      .repeats({"{0}", "{2}", "{1,3}", "{2,}"});
}

TEST(Regex, MatchesWholeTexts) {
  struct Case {
    const char* pattern;
    const char* accepted;
    const char* rejected;
  };
  for (const Case& each :
       {Case{"(a|b)*c", "abc", "abcc"}, Case{"", "", "a"}, Case{"a||b", "", "ab"},
        Case{"(a*)*", "", "b"}, Case{"(a?)+b", "aab", "aa"}, Case{"x{2,}", "xxx", "x"},
        Case{"(a|bc){0,2}", "bca", "aaa"}, Case{"a{0}b", "b", "ab"}, Case{"[^a-c]", "d", "b"},
        Case{"[a-]+", "-a", "b"}, Case{"[a-c-]", "-", "d"}, Case{"a.c", "aéc", "a\nc"},
        Case{"é+", "éé", "\xC3"}, Case{"\\(\\\\\\}", "(\\}", "(\\"}, Case{"a b", "a b", "ab"},
        Case{"\\d\\w\\s", "1_ ", "a_ "}, Case{"[^\\W_]", "k", "_"}, Case{"\\x41\\u00e9", "Aé", "A"},
        Case{"a{x", "a{x", "a"}}) {
    EXPECT_TRUE(Regex::parse(each.pattern).matches(each.accepted)) << each.pattern;
    EXPECT_FALSE(Regex::parse(each.pattern).matches(each.rejected)) << each.pattern;
  }
}

TEST(Regex, ReadsEachDialectByItsOwnRules) {
  EXPECT_TRUE(Regex::parse("[\\n]", Dialect::posix).matches("\\"));
  EXPECT_TRUE(Regex::parse("[\\n]", Dialect::pcre2).matches("\n"));
  EXPECT_TRUE(Regex::parse("[]a[:digit:]]+", Dialect::posix).matches("]a7"));
  EXPECT_TRUE(Regex::parse("a+?", Dialect::posix).matches(""));
  EXPECT_TRUE(Regex::parse("a{,2}", Dialect::python).matches("aa"));
  EXPECT_FALSE(Regex::parse("\\s", Dialect::re2).matches("\v"));
  EXPECT_EQ(Regex::parse("(?:a*)+(?:)").str(Dialect::posix), "(a*)+()");
  EXPECT_EQ(Regex::parse("\\]\\}[\\]\\-^x]").str(Dialect::posix), "][}][]x^-]");
  EXPECT_EQ(to_string(Regex::parse("(a)|b").tree()), "(alt (group a) b)");
  EXPECT_REFUSED(Regex::parse("a{1001}").str(Dialect::re2), "above 1000");
}

TEST(Regex, RefusesByNameWhatItDoesNotSupport) {
  for (const auto& [pattern, cause] :
       std::vector<std::pair<std::string, std::string>>{{"a{2}+", "possessive"},
                                                        {"a**", "stacked"},
                                                        {"(?i)a", "inline flag"},
                                                        {"(?>a)", "atomic"},
                                                        {"[[:alpha:]]", "POSIX class"},
                                                        {"a{2,1}", "reversed"},
                                                        {"a{70000}", "past the limit"},
                                                        {"[z-a]", "lower first"},
                                                        {"[a", "never closed"},
                                                        {"a|*", "nothing to repeat"},
                                                        {"(a", "expected ')'"},
                                                        {"a)", "found ')'"},
                                                        {"a\\", "backslash"},
                                                        {"\xff", "not UTF-8"}}) {
    EXPECT_TRUE(support::refuses([text = pattern] { Regex::parse(text); }, cause)) << pattern;
  }
  EXPECT_REFUSED(Regex::parse("\\p{L}", Dialect::python), "Unicode property");
  EXPECT_REFUSED(Regex::parse("\\p{greek}", Dialect::re2), "property 'greek'");
  EXPECT_REFUSED(Regex::parse("(a)\\2", Dialect::pcre2), "group");
  EXPECT_REFUSED(Regex::parse("\\q", Dialect::ecmascript, "u"), "escape \\q");
  EXPECT_REFUSED(Regex::parse("a", Dialect::re2, "x"), "no flag 'x'");
  EXPECT_REFUSED(Regex::parse("a(?R)", Dialect::python), "recursion");
  EXPECT_REFUSED(Regex::parse("(a)(?(1)b)", Dialect::re2), "conditional");
  EXPECT_REFUSED(Regex::parse("(a)(?(1)b|c|d)", Dialect::pcre2), "too many branches");
  EXPECT_REFUSED(Regex::parse("a(*SKIP)", Dialect::pcre2), "verb");
  EXPECT_REFUSED(Regex::parse("(?<=a+)", Dialect::python), "lookbehind");
  EXPECT_REFUSED(Regex::parse("(?=a)", Dialect::re2), "lookahead");
  EXPECT_REFUSED(Regex::parse("(a)\\1", Dialect::re2), "backreference");
  EXPECT_REFUSED(Regex::parse("(?:a)", Dialect::posix), "non-capturing");
  EXPECT_REFUSED(Regex::parse("\\d", Dialect::posix), "escape \\d");
}

TEST(Regex, PrintingThenParsingGivesTheSameTree) {
  for (const Dialect dialect :
       {Dialect::ecmascript, Dialect::posix, Dialect::pcre2, Dialect::re2, Dialect::python}) {
    const rt::Sampler sampler(
        (dialect == Dialect::posix ? everything() : everything().groups()).language().signature());
    for (std::uint64_t seed = 0; seed < 500; ++seed) {
      const Regex regex(sampler.up_to(rt::Rng(seed), 20));
      ASSERT_EQ(Regex::parse(regex.str(dialect), dialect), regex) << regex.str(dialect);
    }
  }
}

TEST(Regex, ItsTwoMatchersAgreeAndHalfOfTheInputsMatch) {
  const rt::Sampler sampler(everything().alphabet("ab").groups().language().signature());
  int matched = 0;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    rt::Rng rng(seed);
    const Regex regex(sampler.up_to(rng, 25));
    const std::string text = rt::detail::draw_text(regex, rng, 50);
    ASSERT_EQ(rt::detail::match_by_relations({regex.tree(), {}}, rt::detail::decode(text)),
              regex.matches(text))
        << regex << " on " << text;
    matched += regex.matches(text) ? 1 : 0;
  }
  EXPECT_GT(matched, 900);
  EXPECT_LT(matched, 1200);
}

TEST(Regex, TheAutomatonLosesNothingByDroppingLaterCopiesOfARepeat) {
  const rt::Sampler sampler(rt::RegexOptions()
                                .repeats({"{0,2}", "{0,3}", "{1,3}", "{2,4}", "{3}", "{2,}"})
                                .with(rt::Regex::Feature::anchors)
                                .language()
                                .signature());
  for (std::uint64_t seed = 0; seed < 3000; ++seed) {
    rt::Rng rng(seed);
    const Regex regex(sampler.up_to(rng, 8));
    const rt::detail::Matcher matcher{regex.tree(), {}};
    const std::u32string text = rt::detail::decode(rt::detail::draw_text(regex, rng, 30));
    ASSERT_EQ(rt::detail::match_by_automaton(matcher, text, ~std::uint64_t{0}),
              rt::detail::match_by_relations(matcher, text))
        << regex << " from the seed " << seed;
  }
}

TEST(Regex, MatchesPatternsThatAreExponentialElsewhere) {
  EXPECT_FALSE(Regex::parse("((((((a*)*)*)*)*)*)*").matches(std::string(20'000, 'a') + "b"));
  const Regex towering = Regex::parse("((((a?){1000}){1000}){1000}){2,}b");
  EXPECT_TRUE(towering.matches(std::string(60, 'a') + "b"));
  EXPECT_FALSE(towering.matches(std::string(60, 'a')));
}

TEST(Regex, MatchesByTheRulesOfItsDialect) {
  EXPECT_FALSE(Regex::parse(".").matches("\r"));
  EXPECT_FALSE(Regex::parse(".").matches("\u2028"));
  EXPECT_TRUE(Regex::parse(".", Dialect::pcre2).matches("\r"));
  EXPECT_TRUE(Regex::parse("\\s").matches("\u00a0"));
  EXPECT_TRUE(Regex::parse("[\\b]").matches("\b"));
  EXPECT_EQ(Regex::parse("[\\s\\S]").str(), "[\\s\\S]");
}

TEST(Regex, LargeRepeatsAreMatchedWithinTheLimits) {
  EXPECT_FALSE(Regex::parse("(a{1000}){1000}").matches(std::string(300, 'a')));
  EXPECT_TRUE(Regex::parse("(a{1000}){1000}").matches(std::string(1'000'000, 'a')));
}

TEST(Regex, NestedBoundsDoNotMultiplyTheWorkForALetter) {
  EXPECT_TRUE(Regex::parse("(a{0,1000}){0,300}").matches(std::string(50'000, 'a')));
  EXPECT_TRUE(Regex::parse("(a{0,100}){0,30}").matches(std::string(3000, 'a')));
  EXPECT_FALSE(Regex::parse("(a{0,100}){0,30}").matches(std::string(3001, 'a')));
}

TEST(RegexOptions, ChooseTheSignature) {
  const rt::Signature paper = rt::RegexOptions::paper().language().signature();
  EXPECT_EQ(rt::total_weight(paper, 7), 6753);
  const rt::Signature chosen =
      rt::RegexOptions().operators({"*", {"|", 3}}).weight("a", 5).language().signature();
  EXPECT_EQ(support::all_trees(chosen, 3).at("alt a a "), 75);
  for (const rt::Tree& tree : rt::enumerate(
           rt::RegexOptions::paper().no_stacked_quantifiers().language().signature(), 6)) {
    ASSERT_EQ(support::names_of(tree).find("star star"), std::string::npos);
  }
  EXPECT_REFUSED(rt::RegexOptions().operators({"stra"}).language(), "did you mean 'star'?");
  EXPECT_REFUSED(rt::RegexOptions().alphabet("aa").language(), "repeated");
  EXPECT_REFUSED(rt::RegexOptions().repeats({"2"}).language(), "not a repeat");
}

}  // namespace
