#include <gtest/gtest.h>

#include <rapidtree/count.hpp>
#include <rapidtree/error.hpp>
#include <rapidtree/shrink.hpp>

#include "tests/gens/languages/grammar/grammars.hpp"

namespace grammars {
namespace {

const std::string spaces = "WS : ' ' -> skip ;";
const std::string assignment =
    "s : e '=' e EOF # Assign ; e : 'x' | '1' # One | '(' e ')' ;" + spaces;

std::string refusal_of(const std::string& rules, const std::string& settings) {
  try {
    grammar_of(rules, settings);
  } catch (const rt::Error& error) {
    return error.what();
  }
  return "";
}

TEST(Steering, OffInOneOperand) {
  EXPECT_EQ(texts_of(grammar_of(assignment, "in Assign:1 off One"), 5),
            (Texts{"x = x", "x = 1", "x = ( x )", "x = ( 1 )", "( x ) = x", "( x ) = 1",
                   "( 1 ) = x", "( 1 ) = 1"}));
}

TEST(Steering, OffAtAnyDepth) {
  EXPECT_EQ(texts_of(grammar_of(assignment, "under s:1 off '1'\nunder s#1:3 off e#1"), 5),
            (Texts{"x = 1", "x = ( 1 )", "( x ) = 1"}));
}

TEST(Steering, OffOutsideARule) {
  const std::string rules = "s : t EOF ; t : 'go' | 'break' | loop | 'if' t ; loop : 'loop' t ;";
  EXPECT_EQ(texts_of(grammar_of(rules + spaces, "outside loop off 'break'"), 2),
            (Texts{"go", "if go", "loop go", "loop break"}));
}

TEST(Steering, InReachesThroughBracketsAndListsButNotOtherRules) {
  const std::string rules = "s : ('a' (n | m))+ EOF ; m : '-' n ; n : '0' | '1' ;";
  EXPECT_EQ(texts_of(grammar_of(rules + spaces, "in s off '0' n#1"), 3),
            (Texts{"a 1", "a - 0", "a - 1"}));
}

TEST(Steering, RequireAnOptionalPartOrAnItem) {
  const std::string rules = "s : 'a' ('b' 'c')? 'd'* t? EOF ; t : 'e' 'b'? ;" + spaces;
  EXPECT_EQ(texts_of(grammar_of(rules, "in s require 'b' 'd'"), 5),
            (Texts{"a b c d", "a b c d d", "a b c d e"}));
}

TEST(Steering, OnceLimitsAList) {
  EXPECT_EQ(texts_of(grammar_of("s : 'a' (',' 'b')* 'c'+ ;" + spaces, "once 'b' 'c'"), 9),
            (Texts{"a c", "a , b c"}));
}

TEST(Steering, ValuesOfARuleCountTheirTokensAndKeepTheirLayout) {
  const std::string rules = "s : t t EOF ; t : ID ('.' ID)* ; ID : [a-z]+ ;" + spaces;
  const rt::Language language = grammar_of(rules, "in s:1 values t first\nvalues t int std.size");
  EXPECT_EQ(texts_of(language, 9), (Texts{"first int", "first std.size"}));
  EXPECT_EQ(language.str(rt::Sampler(language.signature())(rt::Rng(1), 4)), "first std.size");
  EXPECT_EQ(language.str(language.parse("any . thing else")), "any . thing else");
}

TEST(Steering, ValuesOfATokenInOnePlace) {
  const std::string rules = "s : ID ':' ID EOF ; ID : [a-z]+ ;" + spaces;
  EXPECT_EQ(texts_of(grammar_of(rules, "values ID v\nin s:3 values ID const close"), 3),
            (Texts{"v : const", "v : close"}));
}

TEST(Steering, EveryDistributionAndTheCountKeepToIt) {
  const rt::Language language = grammar_of(assignment, "under s:1 off One");
  EXPECT_EQ(rt::count(language.signature(), 7), 6);
  for (const auto each : {rt::Distribution::uniform, rt::Distribution::swarm}) {
    const rt::Sampler sampler(language.signature(), rt::Options().distribution(each));
    for (std::uint64_t seed = 0; seed < 50; ++seed) {
      const std::string text = language.str(sampler(rt::Rng(seed), 7));
      EXPECT_GT(text.find('1'), text.find('=')) << text;
    }
  }
}

TEST(Steering, ShrinkingKeepsToIt) {
  const rt::Language language = grammar_of(assignment, "in s:1 off e#1");
  EXPECT_EQ(
      language.str(rt::shrink(language.parse("((x))=(1)"), [](const rt::Tree&) { return true; })),
      "1=x");
}

TEST(Steering, TwoPlacesHoldTheSameText) {
  const std::string rules = "s : 'begin' n s? 'fin' n ; n : A | 'k' | A A ; A : [x-z] ;" + spaces;
  const rt::Language language = grammar_of(rules, "in s same n\nvalues A x y");
  EXPECT_EQ(texts_of(language, 4), (Texts{"begin x fin x", "begin y fin y", "begin k fin k"}));
  EXPECT_GT(texts_of(grammar_of(rules, "values A x y"), 4).size(), 3U);
}

TEST(Steering, AClosingNameIsTheOpeningOneUnasked) {
  const std::string name = "A : [a-z]+ ;" + spaces;
  EXPECT_EQ(texts_of(grammar_of("s : '<' A '>' '<' '/' A '>' ;" + name, "values A a b"), 7),
            (Texts{"< a > < / a >", "< b > < / b >"}));
  EXPECT_EQ(texts_of(grammar_of("s : A '*' A '/' A ;" + name, "values A a b"), 5).size(), 8U);
}

TEST(Steering, APreludeAndAnEndingWrapEachText) {
  const rt::Language language = grammar_of(assignment, "prelude \"{\\n\"\nending \" }\"\noff One");
  EXPECT_EQ(texts_of(language, 3), (Texts{"{\nx = x }"}));
  EXPECT_EQ(language.parse("{\nx=1 }"), language.parse("x=1"));
}

TEST(Steering, BytesInPlaceOfUtf8) {
  const std::string rules = R"(s : MAGIC B EOF ; MAGIC : '\u0089P' ; B : [\u0000\u00ff\u0100] ;)";
  const rt::Language language = grammar_of(rules, "encoding bytes");
  EXPECT_EQ(texts_of(language, 2), (Texts{std::string("\x89P\0", 3), "\x89P\xFF"}));
  EXPECT_EQ(language.str(language.parse("\x89P\xFF")), "\x89P\xFF");
}

TEST(Steering, AMistakeIsNamedWithItsLine) {
  for (const auto& [settings, cause] : std::vector<std::pair<std::string, std::string>>{
           {"in Asign off One", "did you mean 'Assign'"},
           {"in s:9 off One", "no such operand"},
           {"in s:0 off One", "from 1"},
           {"in s weight One 2", "holds everywhere"},
           {"same e", "needs 'in RULE'"},
           {"values e ?", "does not read '?'"},
           {"values One 1", "nor a rule of the parser"},
           {"ordinary 101", "from 0 to 100"},
           {"encoding latin1", "bytes or utf-8"}}) {
    const std::string message = refusal_of(assignment, "\n" + settings);
    EXPECT_NE(message.find("line 2: "), std::string::npos) << message;
    EXPECT_NE(message.find(cause), std::string::npos) << message;
  }
}

}  // namespace
}  // namespace grammars
