// The expected spans here are those of V8, PCRE2, RE2, Python and POSIX's text. The engines
// themselves are asked in tests/gens/languages/regex/meaning/regex_engines_test.py.
#include <rapidtree/regex.hpp>

#include "tests/support/support.hpp"

namespace {

using rt::Regex;
using Dialect = Regex::Dialect;

std::string spans(const char* pattern, const std::string& text, Dialect dialect,
                  const char* flags = "") {
  return to_string(Regex::parse(pattern, dialect, flags).search(text, dialect));
}

TEST(Search, TakesTheFirstTriedOrTheLongest) {
  EXPECT_EQ(spans("(a|ab)(c|bcd)?", "xabcd", Dialect::ecmascript), "[[1,5],[1,2],[2,5]]");
  EXPECT_EQ(spans("a|ab", "ab", Dialect::re2), "[[0,1]]");
  EXPECT_EQ(spans("a|ab", "ab", Dialect::posix), "[[0,2]]");
  EXPECT_EQ(spans("(a|ab)(c|bcd)(d*)", "abcd", Dialect::posix), "[[0,4],[0,2],[2,3],[3,4]]");
  EXPECT_EQ(spans("a+?", "aa", Dialect::python), "[[0,1]]");
  EXPECT_EQ(spans("b", "a", Dialect::pcre2), "null");
}

TEST(Search, CountsInBytes) { EXPECT_EQ(spans("(.)b", "éb", Dialect::pcre2), "[[0,3],[0,2]]"); }

TEST(Search, EcmascriptMatchesUtf16Units) {
  EXPECT_EQ(spans("^.$", "😀", Dialect::ecmascript), "null");
  EXPECT_EQ(spans("^.$", "😀", Dialect::pcre2), "[[0,4]]");
  EXPECT_EQ(spans("^(.)[^a]$", "😀", Dialect::ecmascript), "[[0,4],[0,2]]");
  EXPECT_EQ(spans("(?:a😀)+", "xa😀a😀", Dialect::ecmascript), "[[1,11]]");
  EXPECT_THROW(spans("[😀a]", "😀", Dialect::ecmascript), rt::GaveUp);
  EXPECT_EQ(spans("😀+", "😀😀", Dialect::ecmascript), "[[0,4]]");
  EXPECT_EQ(spans("😀+", "😀😀", Dialect::ecmascript, "u"), "[[0,8]]");
  EXPECT_EQ(spans("\\uD83D", "😀\xED\xA0\xBD", Dialect::ecmascript, "u"), "[[4,7]]");
}

TEST(Search, EachDialectFoldsCaseByItsOwnRule) {
  const char* kelvin = "\u212A";
  EXPECT_EQ(spans("k", kelvin, Dialect::ecmascript, "i"), "null");
  EXPECT_EQ(spans("k", kelvin, Dialect::ecmascript, "iu"), "[[0,3]]");
  EXPECT_EQ(spans("(?i)k", kelvin, Dialect::python), "null");
  EXPECT_EQ(spans("(?iu)i", "İ", Dialect::python), "[[0,2]]");
  EXPECT_EQ(spans("(*UTF)(*UCP)(?i)i", "İ", Dialect::pcre2), "null");
  EXPECT_EQ(spans("(?i)(σ)\\1", "Σς", Dialect::pcre2), "[[0,4],[0,2]]");
  EXPECT_EQ(spans("(?iu)(σ)\\1", "Σς", Dialect::python), "null");
  EXPECT_EQ(spans("\\P{Lu}", "A", Dialect::ecmascript, "iu"), "[[0,1]]");
  EXPECT_EQ(spans("(?i)\\P{Lu}", "a", Dialect::re2), "null");
  EXPECT_EQ(spans("(?i)\\p{Lu}", "a", Dialect::pcre2), "null");
}

TEST(Search, GivesUpWhereVersionsOrLocalesDiffer) {
  EXPECT_THROW(spans("\\p{L}", "\U00011F00", Dialect::pcre2), rt::GaveUp);  // new in Unicode 15
  EXPECT_THROW(spans("\\p{scx=Han}", "\u00B7", Dialect::ecmascript, "u"), rt::GaveUp);
  EXPECT_THROW(spans("a", "é", Dialect::posix, "i"), rt::GaveUp);
  EXPECT_THROW(spans("a", "é", Dialect::pcre2, "i"), rt::GaveUp);
  EXPECT_THROW(spans("(?R)a", "a", Dialect::pcre2), rt::GaveUp);
}

TEST(Search, KnowsTheSyntaxOfRealPatterns) {
  EXPECT_EQ(spans("(?x) a + # one\n b", "aab", Dialect::python), "[[0,3]]");
  EXPECT_EQ(spans("(<)?a(?(1)>|!)", "<a!", Dialect::pcre2), "[[1,3],null]");
  EXPECT_EQ(spans("(?(?<=a)b|c)", "ab", Dialect::pcre2), "[[1,2]]");
  EXPECT_EQ(spans("(\\((?1)*\\))$", "((()())", Dialect::pcre2), "[[1,7],[1,7]]");
  EXPECT_EQ(spans("\\Qa+\\E+", "a++", Dialect::re2), "[[0,3]]");
  EXPECT_EQ(spans("\\h\\R\\cJ\\X", "\t\r\n\ne\u0591", Dialect::pcre2), "[[0,7]]");
  EXPECT_EQ(spans("[^]a{,2}\\8\\1[]?", "\na{,2}8\1", Dialect::ecmascript), "[[0,8]]");
  EXPECT_EQ(spans("(a+)+\\1", "aaa", Dialect::posix), "[[0,3],[1,2]]");
}

TEST(Search, ThatSyntaxIsPrintedAsItWasRead) {
  for (const char* text :
       {"(?x) a + # one\n b #", "(*UTF)(*UCP)(?i)\\w(?#c){2}", "(?<n>a)(?(<n>)\\g{-1}|(?&n))"})
    EXPECT_EQ(Regex::parse(text, Dialect::pcre2).str(Dialect::pcre2), text);
}

TEST(Search, DialectsDifferOnLoopsAndUnsetGroups) {
  EXPECT_EQ(spans("(?:(a?)|b)+", "aa", Dialect::pcre2), "[[0,2],[2,2]]");
  EXPECT_EQ(spans("(?:(a?)|b)+", "aa", Dialect::re2), "[[0,2],[1,2]]");
  EXPECT_EQ(spans("(?:(a)|b)+", "ab", Dialect::ecmascript), "[[0,2],null]");
  EXPECT_EQ(spans("(?:(a)|b)+", "ab", Dialect::python), "[[0,2],[0,1]]");
  EXPECT_EQ(spans("(a)?\\1b", "b", Dialect::ecmascript), "[[0,1],null]");
  EXPECT_EQ(spans("(a)?\\1b", "b", Dialect::pcre2), "null");
}

TEST(Search, AnchorsAndFlags) {
  EXPECT_EQ(spans("a$", "a\n", Dialect::pcre2), "[[0,1]]");
  EXPECT_EQ(spans("a$", "a\n", Dialect::re2), "null");
  EXPECT_EQ(spans("a\\Z", "a\n", Dialect::pcre2), "[[0,1]]");
  EXPECT_EQ(spans("a\\Z", "a\n", Dialect::python), "null");
  EXPECT_EQ(spans("^B", "a\nb", Dialect::ecmascript, "im"), "[[2,3]]");
  EXPECT_EQ(spans("a(?i)b|c", "C", Dialect::pcre2), "[[0,1]]");
  EXPECT_EQ(spans("(?s:.).", "\n\na", Dialect::python), "[[1,3]]");
  EXPECT_EQ(spans("\\Bb\\b", "b ab", Dialect::re2), "[[3,4]]");
}

TEST(Search, LookaroundAndAtomicParts) {
  EXPECT_EQ(spans("(?<=(a+)(a+))b", "aaab", Dialect::ecmascript), "[[3,4],[0,1],[1,3]]");
  EXPECT_EQ(spans("(?<!a|bc)d", "bcd d", Dialect::pcre2), "[[4,5]]");
  EXPECT_EQ(spans("(?=(a+))a", "aa", Dialect::python), "[[0,1],[0,2]]");
  EXPECT_EQ(spans("a*+a", "aaa", Dialect::pcre2), "null");
  EXPECT_EQ(spans("(?>a|ab)c", "abc", Dialect::python), "null");
}

TEST(Search, GivesUpAndNeverGuesses) {
  const Regex regex = Regex::parse("((a*)*)*\\1b");
  EXPECT_THROW(regex.search(std::string(5000, 'a')), rt::GaveUp);
}

TEST(Search, NeedsNoStackForDepthOrLength) {
  const std::size_t depth = 100'000;
  std::string nested;
  for (std::size_t i = 0; i < depth; ++i) nested += "(?:";
  nested += "a" + std::string(depth, ')');
  EXPECT_EQ(spans(nested.c_str(), "ba", Dialect::ecmascript), "[[1,2]]");
  EXPECT_EQ(spans("(?:a|b)*", std::string(depth, 'a'), Dialect::pcre2), "[[0,100000]]");
}

}  // namespace
