#include "gens/base/warning.hpp"
#include "tests/gens/languages/grammar/grammars.hpp"

namespace {

using namespace grammars;

class Predicates : public testing::Test {
 protected:
  std::vector<std::string> warnings;

 private:
  rt::detail::WarningScope scope_{
      [this](const rt::detail::Warning& warning) { warnings.push_back(warning.reason); }};
};

constexpr const char* templates = R"(
  s : item+ EOF ;
  item : ID | '{' item* '}' | TICK (HOLE item END)* TICK ;
  TICK : '`' -> pushMode(T) ;
  OPEN : '{' ;
  END : {inTemplate()}? '}' -> popMode ;
  CLOSE : '}' ;
  ID : 'a' ;
  mode T;
  LAST_TICK : '`' -> type(TICK), popMode ;
  HOLE : '${' -> pushMode(DEFAULT_MODE) ;)";

TEST_F(Predicates, AGuardedTokenCompetesOnlyWhereItFits) {
  const rt::Language language = grammar_of(templates);
  EXPECT_EQ(tokens_of(language.parse("{a}`${{}}`")),
            "OPEN ID CLOSE TICK HOLE OPEN CLOSE END TICK ");
  const Texts texts = texts_of(language, 6);
  for (const char* text : {"{a}", "`${a}`", "`${{}}`"}) {
    EXPECT_EQ(texts.count(text), 1U) << text;
    EXPECT_EQ(language.str(language.parse(text)), text);
  }
}

TEST_F(Predicates, AReadingIsTakenBackWhenALaterTokenDoesNotFit) {
  const rt::Language language = grammar_of(R"(
    s : e+ EOF ;
    e : e DIV e | L e R | ID | REGEX ;
    REGEX : {canBeRegex()}? '/' ~'/'+ '/' ;
    DIV : '/' ; L : '(' ; R : ')' ; ID : [a-z] ;)");
  EXPECT_EQ(tokens_of(language.parse("/(/")), "REGEX ");
  EXPECT_EQ(tokens_of(language.parse("a/(b/c)")), "ID DIV L ID DIV ID R ");
  std::string many;
  for (int i = 0; i < 1000; ++i) many += "a/(b/c)";
  EXPECT_EQ(language.str(language.parse(many)), many);
  EXPECT_REFUSED(language.parse(many + ")"), "column 7001: ')' cannot stand here");
}

TEST_F(Predicates, AGuardedHiddenTokenIsTheLastResort) {
  const rt::Language language = grammar_of(R"(
    s : (HASH? ID)+ EOF ;
    HASH : '#' ; ID : [a-z]+ ;
    SHEBANG : '#' {atStart()}? ~'\n'* -> skip ;
    COMMENT : '--' {readComment();} -> skip ;
    WS : [ \n] -> skip ;)");
  const std::string text = "#!/bin/lua\n#t -- a note!\nu";
  EXPECT_EQ(tokens_of(language.parse(text)), "HASH ID ID ");
  EXPECT_EQ(language.str(language.parse(text)), text);
}

TEST_F(Predicates, ASpaceSeparatesThoughAGuardedRuleCouldTakeIt) {
  EXPECT_EQ(texts_of(grammar_of(R"(s : 'a' 'a' EOF ; LEADING : {atStart()}? ' '+ ;
                                   WS : (' '+ | '\\' '\f') -> skip ;)"),
                     2),
            Texts{"a a"});
}

TEST_F(Predicates, AGuardedTokenIsWrittenThoughAHiddenRuleCouldTakeIt) {
  EXPECT_EQ(texts_of(grammar_of("s : 'a' B EOF ; B : 'b' {ok()}? ; OTHER : . -> skip ;"), 2),
            Texts{"a b"});
}

TEST_F(Predicates, AnAlternativeThatIsOnlyAPredicateIsReadButNotGenerated) {
  const std::string rules = "s : 'a' end EOF ; end : ';' | { atLineEnd() }? ;";
  const rt::Language language = grammar_of(rules);
  EXPECT_EQ(texts_of(language, 2), Texts{"a;"});
  EXPECT_EQ(language.str(language.parse("a")), "a");
  EXPECT_NE(warnings.back().find("never generated, in these rules: end"), std::string::npos);
  EXPECT_EQ(texts_of(grammar_of(rules, "predicate atLineEnd() true"), 2), (Texts{"a", "a;"}));
  EXPECT_EQ(texts_of(grammar_of("s : 'a' end EOF ; end : {a()}? | {b()}? ;"), 2), Texts{"a"});
  EXPECT_EQ(texts_of(grammar_of("s : 'a' end 'a' EOF ; end : EOF | {b()}? ;"), 2), Texts{"aa"});
  EXPECT_EQ(texts_of(grammar_of(rules, "off ';'"), 2), Texts{"a"});
}

TEST_F(Predicates, TheSettingsFixAValueAndItsNegation) {
  const std::string rules = R"(
    s : ({strict()}? 'x' | {!strict()}? 'y' | OCTAL) EOF ;
    OCTAL : '07' {!strict()}? ;)";
  EXPECT_EQ(texts_of(grammar_of(rules), 1), (Texts{"x", "y", "07"}));
  EXPECT_EQ(texts_of(grammar_of(rules, "predicate strict() true"), 1), Texts{"x"});
  EXPECT_EQ(texts_of(grammar_of(rules, "predicate strict() false"), 1), (Texts{"y", "07"}));
  EXPECT_REFUSED(grammar_of(rules, "predicate strict() true").parse("07"), "no token starts here");
  EXPECT_REFUSED(grammar_of(rules, "predicate strikt() true"), "did you mean 'strict()'?");
  EXPECT_REFUSED(grammar_of(rules, "predicate strict()"), "line 1: predicate takes");
}

TEST_F(Predicates, ACommentThatCodeReadsMayRunToAClosingMark) {
  const rt::Language language =
      grammar_of(R"(s : (ID | LONG)* EOF ; ID : [a-z]+ ; LONG : '[[' .*? ']]' ;
      COMMENT : '--' { read(); } -> skip ; WS : [ \n] -> skip ;)");
  EXPECT_EQ(tokens_of(language.parse("a --[[ b?\n c! ]] d -- e\n f")),
            tokens_of(language.parse("a d f")));
}

}  // namespace
