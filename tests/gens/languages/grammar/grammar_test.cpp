#include <filesystem>
#include <sstream>

#include <rapidtree/count.hpp>
#include <rapidtree/coverage.hpp>
#include <rapidtree/grammar.hpp>
#include <rapidtree/limits.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/base/warning.hpp"
#include "gens/mutate/mutations.hpp"
#include "tests/gens/languages/grammar/grammars.hpp"

namespace {

using namespace grammars;

TEST(Grammar, WhatIsDrawnOrMutatedLexesBackToItsTokens) {
  for (const std::string name : {"Json", "SqlParser", "TemplateParser", "SmtLib", "Blocks"}) {
    const rt::Language language = rt::load_grammar(EXAMPLES "/grammars/" + name + ".g4");
    const rt::Sampler sampler(language.signature(), rt::Options().nodes(1, 80));
    const rt::detail::Mutations mutations(language.signature());
    rt::Coverage coverage(language.signature());
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
      rt::Rng rng(seed);
      const rt::Tree tree = sampler(rng);
      coverage.add(tree);
      const rt::Tree read = language.parse(language.str(tree));
      ASSERT_EQ(tokens_of(read), tokens_of(tree)) << language.str(tree);
      const rt::Tree edited = mutations.mutate(rng, read).value_or(read);
      ASSERT_EQ(tokens_of(language.parse(language.str(edited))), tokens_of(edited));
    }
    EXPECT_EQ(coverage.constructors().missed, std::vector<std::string>()) << name;
  }
}

TEST(Grammar, CountsDerivationsByTokens) {
  EXPECT_EQ(rt::count(grammar_of("s : p* EOF ; p : '(' p* ')' ;").signature(), 20),
            16796);  // OEIS A000108
  EXPECT_EQ(rt::count(grammar_of("s : e EOF ; e : e '+' e | N ; N : [0-9]+ ;").signature(), 9), 14);
}

TEST(Grammar, UniformIsExactOverDerivations) {
  const rt::Language language = grammar_of("s : a? b* EOF ; a : 'x' | 'y' 'y' ; b : 'z' | 'w' a ;");
  const rt::Sampler sampler(language.signature(),
                            rt::Options().distribution(rt::Distribution::uniform));
  rt::Rng rng(1);
  support::Distribution distribution;
  for (const char* text : {"xzz", "xwx", "yyz", "zzz", "zwx", "wxz", "wyy"}) distribution[text] = 1;
  EXPECT_LT(support::deviation(
                distribution, [&] { return language.str(sampler(rng, 3)); }, 500),
            support::sound);
}

TEST(Grammar, ANameIsNeverAKeywordAndASeparatorStandsOnlyWhereOneIsSkipped) {
  EXPECT_EQ(texts_of(grammar_of("s : N EOF ; K : 'a' | 'bb' ; N : [ab] [ab]? ;"), 1),
            (Texts{"b", "aa", "ab", "ba"}));
  EXPECT_EQ(texts_of(grammar_of("s : '-' '-' EOF ; D : '--' ; T : '\\t' -> skip ;"), 2),
            Texts{"-\t-"});
  EXPECT_EQ(texts_of(grammar_of("s : ('-' | '+') '-' EOF ; D : '--' ;"), 2), Texts{"+-"});
}

TEST(Grammar, MostNamesArePlainAndSomeAreKeywords) {
  const rt::Language language = grammar_of(R"(
    s : name+ EOF ; name : ID | 'K1' | 'K2' | 'K3' | 'K4' | more ; more : 'K5' | 'K6' ;
    ID : [a-z]+ ; B : ' ' -> skip ;)");
  const rt::Sampler sampler(language.signature());
  int keywords = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    std::istringstream names(language.str(sampler(rt::Rng(seed), 40)));
    for (std::string name; names >> name;) {
      keywords += name[0] == 'K' ? 1 : 0;
    }
  }
  EXPECT_GT(keywords, 200);  // of 4,000
  EXPECT_LT(keywords, 800);
}

TEST(Grammar, TokensTouchInADoubledSignAndInAPushedMode) {
  EXPECT_EQ(texts_of(grammar_of("s : 'a' '<' '<' '-' 'a' EOF ; A : '<<=' ; B : ' ' -> skip ;"), 5),
            Texts{"a << - a"});
  const rt::Language tags = grammar_of(R"(
    s : OPEN SLASH NAME NAME CLOSE EOF ; OPEN : '<' -> pushMode(TAG) ;
    mode TAG; CLOSE : '>' -> popMode ; SLASH : '/' ; NAME : [ab] ; B : ' ' -> skip ;)");
  EXPECT_EQ(texts_of(tags, 5), (Texts{"</a a>", "</a b>", "</b a>", "</b b>"}));
}

TEST(Grammar, TheValuesOfASkippedTokenAreTheSeparators) {
  const std::string rules = "s : 'a' 'a' EOF ; B : [ \\t]+ -> skip ;";
  EXPECT_EQ(texts_of(grammar_of(rules, R"(values B "\t")"), 2), Texts{"a\ta"});
  EXPECT_REFUSED(grammar_of(rules, "values B a"), "does not read 'a' as B");
}

TEST(Grammar, ACarriageReturnIsWrittenOnlyWhereATokenNeedsOne) {
  const rt::Language rows = grammar_of(R"(s : 'a' '\r\n' EOF ;)");
  EXPECT_EQ(texts_of(rows, 2), Texts{"a\r\n"});
  EXPECT_EQ(rows.str(rows.parse("a\r\n")), "a\r\n");
  EXPECT_EQ(texts_of(grammar_of(R"(s : 'a' END EOF ; END : '\r'? '\n' ;)"), 2), Texts{"a\n"});
}

TEST(Grammar, LexesAsAntlrDoes) {
  const rt::Language language = grammar_of(
      "options { caseInsensitive = true; } s : .* EOF ; IF : 'if' ; N : [a-z]+ ; Q : '\"' .*? '\"' "
      ";"
      "NEST : '<' (NEST | ~[<>])* '>' ; OLD : '#' -> type(N) ; C : '%' ~'\\n'* ('\\n' | EOF) -> "
      "channel(HIDDEN) ;"
      "B : ' ' -> skip ;");
  EXPECT_EQ(tokens_of(language.parse("If iffy \"a\"\"b\" <a<b>c> # % note")), "IF N Q Q NEST N ");
}

TEST(Grammar, AFileKeepsItsLayoutUntilThatIsFoundNotToMatter) {
  const rt::Language sql = rt::load_grammar(EXAMPLES "/grammars/SqlParser.g4");
  for (const std::string text :
       {"-- first\nselect  total /* kept */, 12\n\tFROM orders where x<3;\n-- last\n",
        " SELECT*FROM a;"}) {
    EXPECT_EQ(sql.str(sql.parse(text)), text);
  }
  const rt::Language letters = grammar_of("s : 'a'* EOF ; B : ' ' -> skip ;");
  EXPECT_EQ(letters.str(letters.parse("  ")), "  ");
  const auto fails = [&](const rt::Tree& tree) {
    return sql.str(tree).find("/* kept */ total") != std::string::npos;
  };
  const rt::Tree tree =
      sql.parse("delete from t; select 1, 2 + /* kept */ total /* gone */ from orders limit 3;");
  EXPECT_EQ(sql.str(rt::shrink(tree, fails)), "SELECT /* kept */ total FROM t;");
}

TEST(Grammar, TokensFromTwoPlacesShrinkIntoOne) {
  const rt::Language json = rt::load_grammar(EXAMPLES "/grammars/Json.g4");
  const auto fails = [&](const rt::Tree& tree) {
    const std::string text = json.str(tree);
    return text.find("null") != std::string::npos && text.find(']') != std::string::npos;
  };
  EXPECT_EQ(json.str(rt::shrink(json.parse(R"({"a": null, "b": []})"), fails)), "[null]");
}

TEST(Grammar, ATextHasTheTokensAskedForHoweverLongItsForcedStretches) {
  std::string keywords;
  std::string choices;
  std::string chain;
  for (int i = 0; i < 300; ++i) {
    keywords += " 'k'";
    choices += i < 20 ? " ('a' | 'b')" : "";
    chain += "r" + std::to_string(i) + " : r" + std::to_string(i + 1) + " ;\n";
  }
  const rt::Language language =
      grammar_of("s : r0 EOF ;\n" + chain + "r300 : 'a'*" + keywords + choices + " ('c' 'c')* ;");
  const rt::Sampler sampler(language.signature());
  for (std::size_t tokens = 320; tokens < 360; ++tokens) {
    const rt::Tree tree = sampler(rt::Rng(tokens), tokens);
    ASSERT_EQ(language.str(tree).size(), tokens);
    ASSERT_EQ(support::names_of(language.parse(language.str(tree))), support::names_of(tree));
  }
}

TEST(Grammar, DeepAndLongTextsNeedNoStack) {
  const rt::Language json = rt::load_grammar(EXAMPLES "/grammars/Json.g4");
  const std::string deep = std::string(50'000, '[') + std::string(50'000, ']');
  EXPECT_EQ(json.str(json.parse(deep)), deep);
  const rt::Language chain = grammar_of("s : r EOF ; r : 'a' r | ;");
  EXPECT_EQ(without_links(chain.parse(std::string(50'000, 'a'))).size(), 50'001U);
}

TEST(Grammar, AnEarlierOperatorBindsTighterAndEveryTextIsStillRead) {
  const rt::Language language =
      grammar_of("s : e EOF ; e : e '*' e | '-' e | e '+' e | e '!' | '~' e | 'a' ;");
  const auto root_of = [&](const std::string& text) {
    const std::string names = support::names_of(language.parse(text));
    return names.substr(names.find("e#"), 3);
  };
  for (const char* sum : {"a+a*a", "a*a+a", "-a+a"}) EXPECT_EQ(root_of(sum), "e#3") << sum;
  for (const std::string& text : texts_of(language, 12))
    EXPECT_EQ(language.str(language.parse(text)), text);
  std::string chain = "a";
  for (int i = 0; i < 10'000; ++i) chain += "+a*a";
  EXPECT_EQ(language.str(language.parse(chain)), chain);  // in cubic time, it is past the limit
}

TEST(Grammar, ImportsGiveWayToTheImporter) {
  const support::TemporaryFolder folder;
  folder.write("Base.g4", "grammar Base; word : 'old' ; mark : '!' ;");
  const std::string path =
      folder.write("G.g4", "grammar G; import Base; s : word mark EOF ; word : 'new' ;");
  EXPECT_EQ(texts_of(rt::load_grammar(path), 2), Texts{"new!"});
  EXPECT_EQ(texts_of(rt::load_grammar(path, "word"), 2), Texts{"new"});
}

TEST(Grammar, ImportsAreFoundInOtherFolders) {
  const support::TemporaryFolder folder;
  const std::string path = folder.write("G.g4", "grammar G; import A, B; s : a b EOF ;");
  for (const char* name : {"imports", "common"})
    std::filesystem::create_directory(std::filesystem::path(path).replace_filename(name));
  folder.write("imports/A.g4", "grammar A; a : 'a' ;");
  folder.write("common/B.g4", "grammar B; b : 'b' ;");
  EXPECT_REFUSED(rt::load_grammar(path), "B.g4");
  folder.write("G.rapidtree", "lib common");
  EXPECT_EQ(texts_of(rt::load_grammar(path), 2), Texts{"ab"});
}

TEST(Grammar, RareFormsAreReadAsAntlrReadsThem) {
  for (const char* rules :
       {"s : private EOF ; private : public ; public returns [int n] : t ; protected t : 'a' ;",
        "s : {ok()}?<fail={this->why()}> 'a' EOF ;",
        "@members { String t = \"\"\"\n}\n\"\"\"; } s : 'a' EOF ;", "// caf\xE9\ns : 'a' EOF ;"}) {
    EXPECT_EQ(texts_of(grammar_of(rules), 1), Texts{"a"}) << rules;
  }
  EXPECT_EQ(texts_of(grammar_of("s : C EOF ; A : 'a' ; B : 'b' -> type(2) ; C : 'c' ;"), 1),
            (Texts{"b", "c"}));
}

TEST(Grammar, CodeIsSkippedWithOneWarning) {
  std::vector<std::string> warnings;
  const rt::detail::WarningScope scope(
      [&](const rt::detail::Warning& warning) { warnings.push_back(warning.reason); });
  EXPECT_EQ(texts_of(grammar_of("@header { a } s[int n] returns [int m] : {\"}\" != x}? x=t[1] EOF "
                                "; t : 'a' { f('}'); } ;"),
                     1),
            Texts{"a"});
  ASSERT_EQ(warnings.size(), 1U);
  EXPECT_NE(warnings[0].find("skipped: s, t"), std::string::npos);
}

TEST(Grammar, SettingsListValuesAndSwitchRulesOff) {
  const std::string rules =
      "s : (N | a | b) EOF ; a : '1' ; b : '2' # Two | '3' # Three ; N : [a-z]+ ;";
  EXPECT_EQ(
      texts_of(grammar_of(rules, "# a note\r\nvalues N x \"yz\"\r\n\r\n  off a Three \r\n"), 1),
      (Texts{"x", "yz", "2"}));
  EXPECT_REFUSED(grammar_of(rules, "\nvalues N 1"), "line 2: the lexer does not read '1' as N");
  EXPECT_REFUSED(grammar_of(rules, "off Twoo"), "did you mean 'Two'?");
  EXPECT_REFUSED(grammar_of(rules, "weight a 0"), "from 1 to 1000");
}

TEST(Grammar, AMistakeGetsItsLineAndCause) {
  for (const auto& [rules, cause] : std::vector<std::pair<std::string, std::string>>{
           {"s : valeu EOF ;\nvalue : 'a' ;",
            "line 2: there is no rule 'valeu'; did you mean 'value'?"},
           {"s : 'a'\nt : 'b' ;", "line 3, column 3: the rule 's' before this one has no ';'"},
           {"s : ('a' ;", "expected an element or ')'"},
           {"s : 'a ;", "not closed"},
           {"s : A ;\nA : B ;", "line 3: there is no lexer rule 'B'"},
           {"s : A ;\nA : 'a' -> pushMode(M) ;", "line 3: there is no mode 'M'"},
           {"s : A ;\nA : [z-a] ;", "reversed"},
           {"s : 'a' ;\ns : 'b' ;", "line 3: the rule 's' is defined twice"},
           {"s : 'a' EOF ; t : 'b' EOF ;", "choose with --start among: s, t"},
           {"s : t EOF ; t : 'a' t ;", "'t' has no alternative that ends in tokens alone"},
           {"s : A ; A : A 'a' | 'b' ;", "it may call itself"},
           {"import Missing; s : 'a' ;", "Missing.g4"},
           {"s : " + std::string(rt::limits::grammar_nesting + 1, '('), "nested past the limit"}}) {
    EXPECT_TRUE(support::refuses([text = rules] { grammar_of(text); }, cause))
        << rules.substr(0, 40);
  }
  const rt::Language json = rt::load_grammar(EXAMPLES "/grammars/Json.g4");
  EXPECT_REFUSED(json.parse("{\"a\"\n 1}"),
                 "line 2, column 2: '1' cannot stand here; expected ':'");
  EXPECT_REFUSED(json.parse("[1, ?]"), "column 5: no token starts here");
}

TEST(Grammar, TheTreeOfATextReadsBackFromAnSExpression) {
  const rt::Language language =
      grammar_of("s: ID '=' NUM EOF; ID: [a-z]+; NUM: [0-9]+; WS: ' ' -> skip;");
  for (const char* plain : {"sexpr", "prefix"}) {
    const std::string tree = language.str(language.parse("total = 2026"), plain);
    EXPECT_NE(tree.find(R"(ID="total")"), std::string::npos) << tree;
    const rt::Language another =
        grammar_of("s: ID '=' NUM EOF; ID: [a-z]+; NUM: [0-9]+; WS: ' ' -> skip;");
    EXPECT_EQ(another.str(another.parse(tree, plain)), "total=2026");
  }
}

// The trees and their texts were written by release 1.1.0.
TEST(Grammar, AStoredTreeKeepsTheTextsOfItsTokens) {
  const rt::Language json = rt::load_grammar(EXAMPLES "/grammars/Json.g4");
  for (
      const auto& [tree, text] : std::vector<std::pair<std::string, std::string>>{
          {"(@file (document#1 (value#5 STRING=7330241957086600477) EOF) @end=7032293512448291530)",
           R"("\t")"},
          {"(@file (document#1 (value#5 STRING=1805034757621551982) EOF) @end=7221868823208606588)",
           R"("zvd\t")"},
          {"(@file (document#1 (value#5 STRING=5946355206839594380) EOF) @end=1511103351056950712)",
           R"("\ubfec")"},
          {"(@file (document#1 (value#4 NUMBER=222712798752640444) EOF) @end=3489411124304456894)",
           R"(6.167)"}}) {
    EXPECT_EQ(json.str(json.parse(tree, "sexpr")), text);
  }
}

TEST(Grammar, ShrinkingBringsInNothingThatIsSwitchedOff) {
  const rt::Language language =
      grammar_of("s: ('off' | 'x' '=' 'y' | 'z' 'z' 'z' 'z') EOF;", "off 'off'");
  const auto always = [](const rt::Tree& /*tree*/) { return true; };
  EXPECT_EQ(language.str(rt::shrink(language.parse("zzzz"), always)), "x=y");
}

}  // namespace
