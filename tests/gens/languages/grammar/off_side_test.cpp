#include <rapidtree/shrink.hpp>

#include "tests/gens/languages/grammar/grammars.hpp"

namespace {

const rt::Language& blocks() {
  static const rt::Language language = rt::load_grammar(EXAMPLES "/grammars/Blocks.g4");
  return language;
}

std::string tokens_in(const std::string& text) { return grammars::tokens_of(blocks().parse(text)); }

TEST(OffSide, LayoutThatOpensNoBlockIsKeptAndMakesNoToken) {
  const std::string plain = "if a:\n if b:\n  c = [1]\nd = 2\n";
  for (const char* text :
       {"\n# top\nif a:  # why\n\n\tif b:\n # off\n\t  c = [\n1\n   ]\nd = 2\n  \n",
        "if a:\r\n    if b:\r\n        c = [1]\r\n\r\nd = 2"}) {
    EXPECT_EQ(tokens_in(text), tokens_in(plain));
    EXPECT_EQ(blocks().str(blocks().parse(text)), text);
  }
  EXPECT_NE(tokens_in(plain).find("NEWLINE DEDENT DEDENT NAME"), std::string::npos);
  EXPECT_EQ(tokens_in("if a:\n  pass"), "'if' NAME ':' NEWLINE INDENT 'pass' NEWLINE DEDENT ");
}

TEST(OffSide, AGrammarThatUsesIndentInAnotherWayIsLeftAsItIs) {
  const rt::Language language =
      grammars::grammar_of("s : NL ('a' | INDENT 'b' DEDENT) EOF ; NL : '\\n' ;");
  EXPECT_EQ(grammars::texts_of(language, 4), grammars::Texts{"\na"});
}

TEST(OffSide, AWrongIndentationGetsItsPlace) {
  EXPECT_REFUSED(blocks().parse("if a:\n    pass\n  pass\n"),
                 "line 3, column 3: this line is indented like no line above it");
  EXPECT_REFUSED(blocks().parse("pass\n  pass\n"), "line 2, column 1: INDENT cannot stand here");
}

TEST(OffSide, AStatementThatLeavesItsBlockIsIndentedAnew) {
  const auto fails = [](const rt::Tree& tree) {
    const std::string text = blocks().str(tree);
    return text.find("while") != std::string::npos && text.find("# kept") != std::string::npos;
  };
  const rt::Tree tree = blocks().parse("if a:\n  while b:\n      # kept\n      pass\n  c = 1\n");
  EXPECT_EQ(blocks().str(rt::shrink(tree, fails)), "while a:\n      # kept\n    pass\n");
}

}  // namespace
