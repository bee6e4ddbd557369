#include <rapidtree/enumerate.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/notation.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/syntax/printer.hpp"
#include "gens/system/text_file.hpp"
#include "tests/support/support.hpp"

namespace {

using namespace std::string_literals;
using rt::Associativity;
using rt::Notation;
using rt::Signature;
using rt::Symbol;

Notation notation_of(std::vector<rt::Spelling> spellings) {
  rt::NotationTable table;
  table.spellings = std::move(spellings);
  return Notation(table);
}

// Every kind of operator, a loose prefix and a loose postfix among them.
Signature mixed_signature() {
  return Signature({{"x", 0},
                    {"neg", 1},
                    {"not", 1},
                    {"null", 1},
                    {"add", 2},
                    {"pow", 2},
                    {"less", 2},
                    {"and", 2},
                    {"at", 2},
                    {"if", 3},
                    {"between", 3}});
}

Notation mixed_notation() {
  return notation_of({{"neg", "-{}", 7},
                      {"not", "not {}", 3},
                      {"null", "{} is null", 4},
                      {"add", "{} + {}", 6},
                      {"pow", "{} ^ {}", 8, Associativity::right},
                      {"less", "{} < {}", 5, Associativity::none},
                      {"and", "{} and {}", 2},
                      {"at", "{}[{}]", 9},
                      {"if", "{} ? {} : {}", 1, Associativity::right},
                      {"between", "{} between {} and {}", 5, Associativity::none}});
}

TEST(Notation, TheBranchlessPrinterAgreesWithTheGeneralWalk) {
  std::vector<Symbol> symbols = mixed_signature().symbols();
  while (symbols.back().arity() > 2) symbols.pop_back();
  const Signature mixed(symbols);
  const Signature chains({{"x", 0}, {"null", 1}});
  const rt::Language regex = rt::RegexOptions().groups().repeats().language();
  const rt::Language ltl = rt::LtlOptions().language();
  const Notation longest =
      notation_of({{"add", "[[[[[[[[[[[[[[[{}|||||||||||||||{}]]]]]]]]]]]]]]]"}});
  constexpr std::size_t limit = rt::detail::BranchlessPrinter::max_nodes;
  rt::Rng rng(1);
  for (const auto& [signature, notation] : {std::pair{mixed, mixed_notation()},
                                            {mixed, longest},
                                            {chains, mixed_notation()},
                                            {regex.signature(), regex.dialect()},
                                            {ltl.signature(), ltl.dialect()},
                                            {ltl.signature(), ltl.dialect("unicode")}}) {
    const rt::detail::Printer printer(signature, notation);
    const rt::Sampler sampler(signature);
    for (std::size_t i = 0; i < 10 * (limit + 2); ++i) {
      const rt::Tree tree = sampler(rng, 1 + i % (limit + 2));
      std::string tuned = "before";
      std::string plain = tuned;
      printer.append(tree, tuned);
      printer.append_plainly(tree, plain);
      ASSERT_EQ(tuned, plain);
    }
  }
}

TEST(Notation, PlainOnesWriteAndReadEachKindOfValue) {
  const Signature signature({Symbol("n", 0).values(rt::Integers{-5, 5}),
                             Symbol("r", 0).values(rt::Reals{-1, 1}),
                             Symbol("call", 2).values(rt::Strings{"f g"})});
  const rt::Tree tree = rt::parse(signature, " ( call=\"f g\"\n n=-3  .5)");
  EXPECT_EQ(rt::to_string(tree), "(call=\"f g\" -3 0.5)");
  EXPECT_EQ(rt::to_string(tree, Notation::prefix()), "call=\"f g\" -3 0.5");
  EXPECT_EQ(std::get<std::string_view>(tree.root().value()), "f g");
  EXPECT_EQ(std::get<std::int64_t>(tree[1].value()), -3);
  EXPECT_REFUSED(rt::parse(signature, "6"), "outside the range");
  EXPECT_REFUSED(rt::parse(signature, "(call 1 2)"), "needs a value");
  EXPECT_REFUSED(rt::parse(signature, "1 2"), "column 3: expected the end");
  EXPECT_REFUSED(rt::parse(signature, "x", Notation::dot()), "not read back");
}

TEST(Notation, AwkwardNamesStayText) {
  const Signature signature({{"a b", 0},
                             {"\"", 0},
                             {"(", 0},
                             {"\\", 0},
                             {"two\nlines", 0},
                             {"é", 0},
                             {"{}", 0},
                             {"7", 0},
                             {"k=v", 0},
                             {"<=", 2},
                             {"{value}", 1},
                             Symbol("n", 0).values(rt::Integers{0, 9}),
                             Symbol("=", 0).values(rt::Strings{"", "\"\n"})});
  for (const rt::Tree& tree : rt::enumerate(signature, 3)) {
    for (const Notation& notation : {Notation::sexpr(), Notation::prefix()}) {
      const std::string text = rt::to_string(tree, notation);
      EXPECT_EQ(text.find('\n'), std::string::npos);
      ASSERT_EQ(rt::parse(signature, text, notation), tree) << text;
    }
  }
}

TEST(Notation, KeepsEveryTreeWithNoBracketToSpare) {
  const Signature signature = mixed_signature();
  const Notation notation = mixed_notation();
  const auto reads_as = [&](const std::string& text, const rt::Tree& tree) {
    try {
      return rt::parse(signature, text, notation) == tree;
    } catch (const rt::ParseError&) {
      return false;
    }
  };
  for (std::size_t nodes = 1; nodes <= 7; ++nodes) {
    for (const rt::Tree& tree : rt::enumerate(signature, nodes)) {
      const std::string text = rt::to_string(tree, notation);
      ASSERT_TRUE(reads_as(text, tree)) << text << " for " << tree;
      // Beside an operator that does not associate, brackets are kept for the reader.
      if (text.find_first_of("<b") != std::string::npos) continue;
      std::vector<std::size_t> open;
      for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '(') open.push_back(at);
        if (text[at] != ')') continue;
        ASSERT_FALSE(reads_as(std::string(text).erase(at, 1).erase(open.back(), 1), tree)) << text;
        open.pop_back();
      }
    }
  }
}

TEST(Notation, ReportsThePlaceWithACaret) {
  EXPECT_REFUSED(rt::parse(mixed_signature(), "x +\n x ? ) : x", mixed_notation()),
                 "line 2, column 6: expected an operand, found ')'\n   x ? ) : x\n       ^");
  EXPECT_REFUSED(rt::parse(mixed_signature(), "x < x < x", mixed_notation()), "do not associate");
  EXPECT_REFUSED(rt::parse(mixed_signature(), "notx", mixed_notation()), "found 'notx'");
}

TEST(Notation, ChecksSortsAndTellsOverloadsApartByThem) {
  const Signature signature(
      {Symbol("x", "int", {}), Symbol("p", "bool", {}), Symbol("same", "bool", {"int", "int"}),
       Symbol("iff", "bool", {"bool", "bool"})},
      "bool");
  const Notation notation = notation_of({{"same", "{} = {}", 1}, {"iff", "{} = {}", 1}});
  EXPECT_EQ(rt::to_string(rt::parse(signature, "x = x = p", notation)), "(iff (same x x) p)");
  EXPECT_REFUSED(rt::parse(signature, "p = x", notation),
                 "column 5: 'x' has the sort int, and this place needs bool");
  EXPECT_REFUSED(rt::parse(signature, "x"), "needs bool");
}

TEST(Notation, KeepsANegativeNumberApartFromANegation) {
  const Signature signature(
      {Symbol("n", 0).values(rt::Integers{-2, 2}), {"neg", 1}, {"sub", 2}, {"f", 3}});
  const Notation notation = notation_of({{"neg", "-{}", 2}, {"sub", "{}-{}", 1}});
  for (std::size_t nodes = 1; nodes <= 5; ++nodes) {
    for (const rt::Tree& tree : rt::enumerate(signature, nodes))
      ASSERT_EQ(rt::parse(signature, rt::to_string(tree, notation), notation), tree);
  }
  EXPECT_EQ(rt::to_string(rt::parse(signature, "(f -1 (neg 1) 0)"), notation), "f((-1), - 1, 0)");
}

TEST(Notation, AnEnclosedOperandNeedsNoBrackets) {
  const Signature signature({{"a", 0}, {"list", 2}, {"in", 2}});
  const Notation notation =
      notation_of({{"list", "{}, {}", 1}, {"in", "{} IN ({})", 2, Associativity::none}});
  EXPECT_EQ(to_string(rt::parse(signature, "(in a (list a a))"), notation), "a IN (a, a)");
}

TEST(Notation, ReadsASurrogatePairAsOneCodePoint) {
  const Signature signature({{"😀", 0}, {"😀/", 0}});
  EXPECT_EQ(rt::parse(signature, R"("\ud83d\ude00")").root().name(), "😀");
  EXPECT_EQ(rt::parse(signature, R"("\ud83d\ude00\/")").root().name(), "😀/");
  EXPECT_REFUSED(rt::parse(signature, R"("\ud83d")"), "half of a surrogate pair");
}

TEST(Notation, RefusesSpellingsThatDoNotFit) {
  const Signature signature({{"x", 0}, {"f", 1}});
  const rt::Tree tree = rt::parse(signature, "(f x)");
  EXPECT_REFUSED(rt::to_string(tree, notation_of({{"f", "{} + {}"}})), "room for 2 operands");
  EXPECT_REFUSED(rt::to_string(tree, notation_of({{"f", "{}"}})), "no text of its own");
  EXPECT_REFUSED(rt::to_string(tree, notation_of({{"f", "f{value}{}"}})), "carries none");
  EXPECT_REFUSED(notation_of({{"f", "f{}"}, {"f", "g{}"}}), "two spellings");
}

TEST(TextFile, ReadsFilesAsPeopleSaveThem) {
  using rt::detail::decode_text;
  const std::string clean = "é\n\xF0\x9D\x94\xB8\n";
  EXPECT_EQ(decode_text("\xEF\xBB\xBF" + clean), clean);
  EXPECT_EQ(decode_text("é\r\n\xF0\x9D\x94\xB8\r"), clean);
  EXPECT_EQ(decode_text("\xFF\xFE\xE9\0\r\0\n\0\x35\xD8\x38\xDD\n\0"s), clean);
  EXPECT_EQ(decode_text("\0\xE9\0\n\xD8\x35\xDD\x38\0\n"s), clean);
  EXPECT_EQ(decode_text("\xFF\xFE\0\0\xE9\0\0\0"s), "é");
  EXPECT_REFUSED(decode_text("a\ncaf\xE9\n"), "line 2, column 4: this is not UTF-8");
  EXPECT_REFUSED(decode_text("\xFF\xFEx"), "middle of a character");
}

}  // namespace
