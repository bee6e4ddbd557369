// A client of release 1.1.0, through what that release added. This file is never edited.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <rapidtree/language_file.hpp>
#include <rapidtree/libfuzzer.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/rapidtree.hpp>
#include <rapidtree/regressions.hpp>

namespace {

namespace rt = rapidtree;
namespace gen = rt::gen;
using Text = std::string;

TEST(Released110, Regexes) {
  using Dialect = rt::Regex::Dialect;
  const rt::Regex regex = rt::Regex::parse("(?<=x)(a|ab)(c)?", Dialect::pcre2).with_flags("i");
  const std::optional<rt::Match> match = regex.search("xAB", Dialect::pcre2);
  EXPECT_EQ(to_string(match), "[[1,2],[1,2],null]");
  EXPECT_EQ(match.value().span, (rt::Span{1, 2}));
  EXPECT_EQ(regex.flags(Dialect::ecmascript), "i");
  EXPECT_THROW(regex.search("xÉ", Dialect::pcre2), rt::GaveUp);
  EXPECT_EQ(rt::isolate([&] { return regex.search("xAB", Dialect::pcre2); }).value(), match);
}

TEST(Released110, LtlAndArithmetic) {
  const rt::Ltl past = rt::Ltl::parse("X Y a", rt::Ltl::Dialect::black);
  EXPECT_TRUE(past.holds(rt::Lasso{{{"a"}, {}}, {}}));
  EXPECT_TRUE(rt::LtlOptions::full(rt::Ltl::Dialect::black).language().signature().find("@since"));
  EXPECT_TRUE(
      rt::LtlOptions::full(rt::Ltl::Dialect::ltlf2dfa).language().signature().find("until"));
  EXPECT_TRUE(rt::LtlOptions().past().strong_next().language().signature().find("@strong_next"));
  EXPECT_EQ(rt::Arith::parse("x < 2 ? max(x, 5) : 0").evaluate({{"x", 1}}), 5.0);
}

TEST(Released110, ListsGrammarsAndCoverage) {
  const rt::Signature signature({{"x", "e", {}}, {"call", "e", {rt::Sort("e").list(1, 3)}}}, "e");
  const rt::Tree tree = rt::parse(signature, "(call [x x])");
  EXPECT_EQ(rt::without_links(tree).size(), 3U);
  rt::Coverage coverage(signature);
  coverage.add(tree);
  EXPECT_EQ(coverage.constructors().met.size(), 2U);
  EXPECT_FALSE(coverage.list_lengths().missed.empty());
  EXPECT_EQ(rt::load_language(FIXTURES "/language-v2.toml").signature().symbols()[1].name(),
            "call");

  const rt::Language list = rt::load_grammar(FIXTURES "/List.g4");
  EXPECT_EQ(list.str(list.parse("drop  a;")), "drop  a;");
  EXPECT_NO_THROW(list.parse(rt::Mutator(list).mutate("a = [1];", 100, 1)));
  EXPECT_NO_THROW(rt::load_grammar(FIXTURES "/List.g4", "value").parse("[a]"));
}

rc::Gen<Text> programs() {
  return gen::ast<Text>(
      rt::Options().distribution(rt::Distribution::cover),
      gen::leaf("n", rc::gen::inRange(0, 9), [](int n) { return std::to_string(n); }),
      gen::leaf("char", rc::gen::element('-', 'a'), [](char c) { return Text(1, c); }),
      gen::leaf("var", [](rt::Variable<Text> variable) { return variable.name(); }),
      gen::node("let",
                [](const rt::Scoped<Text>& body) {
                  return "let " + body.variable.name() + " in " + body.body;
                }),
      gen::node("call", [](const std::vector<Text>& items, const std::optional<Text>& last) {
        return std::to_string(items.size()) + ":" + last.value_or("none");
      }).items(0, 3));
}

RC_GTEST_PROP(Released110, Generators, ()) {
  const rt::Regex regex = *gen::regex(
      rt::RegexOptions::full(rt::Regex::Dialect::python).without(rt::Regex::Feature::lookbehind));
  RC_ASSERT(rt::Regex::parse(regex.str(rt::Regex::Dialect::python), rt::Regex::Dialect::python)
                .tree()
                .size() > 0U);
  const rt::Ltl formula = *gen::ltl();
  RC_ASSERT((*gen::finite_input_for(formula)).cycle.empty());
  const rt::Arith sum = *gen::arith(rt::ArithOptions::full(rt::Arith::Dialect::c).edge_constants());
  RC_ASSERT(!sum.str(rt::Arith::Dialect::c).empty());

  static const rt::Language list = rt::load_grammar(FIXTURES "/List.g4");
  RC_ASSERT((*gen::text(list)).find(';') != Text::npos);
  const auto trees = *gen::related_trees(rt::binary_trees());
  RC_ASSERT(trees.first.size() % 2 == trees.second.size() % 2);

  RC_ASSERT(!(*programs()).empty());
  RC_ASSERT(rt::Coverage(gen::last_ast_tree()).constructors().met.empty());
  const auto leaf = gen::leaf("x", [] { return 1; });
  const auto pair = *gen::related_asts<int>(leaf, gen::unary("f", [](int n) { return n + 1; }));
  RC_ASSERT(pair.first > 0 && pair.second > 0);
  const auto recipe = *gen::recipe<int, int>(gen::leaf("x", [](int& made) { return ++made; }));
  int made = 0;
  const int built = recipe.build(made);
  RC_ASSERT(built == 1 && recipe.tree().size() == 1U);
}

// Each property notes what it is given. A stored case comes before any new one.
TEST(Released110, StoredCaseOfSeveralValues) {
  std::vector<Text> seen;
  rt::gtest::check(FIXTURES "/regressions-v2.txt", programs(), [&](const Text& program) {
    const rt::Regex regex = *gen::regex();
    seen.push_back(program + " " + regex.str() + " " + *gen::input_for(regex));
  });
  EXPECT_EQ(seen.at(0), "let v0 in 2:- a* aa");
}

TEST(Released110, StoredTextOfAGrammar) {
  std::vector<Text> seen;
  rt::gtest::check(FIXTURES "/regressions-v2.txt", gen::text(rt::load_grammar(FIXTURES "/List.g4")),
                   [&](const Text& text) { seen.push_back(text); });
  EXPECT_EQ(seen.at(0), "left=[right];");
}

}  // namespace
