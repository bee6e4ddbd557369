#include <rapidtree/count.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/languages/inputs.hpp"
#include "tests/support/support.hpp"

namespace {

using rt::Ltl;
using Dialect = Ltl::Dialect;

std::string tree_of(const std::string& text, Dialect dialect = Dialect::spot) {
  return to_string(Ltl::parse(text, dialect).tree());
}

TEST(Ltl, ReadsFormulasAsPeopleWriteThem) {
  EXPECT_EQ(tree_of("GFa"), "(always (eventually a))");
  EXPECT_EQ(tree_of("[]<>a&&X!b"), "(and (always (eventually a)) (next (not b)))");
  EXPECT_EQ(tree_of(" ((req)) ->\tF ack_1 | XXo0"),
            "(implies req (or (eventually ack_1) (next (next o0))))");
  EXPECT_EQ(tree_of("a U b U c & d"), "(and (until a (until b c)) d)");
  EXPECT_EQ(tree_of("a -> b -> c"), "(implies a (implies b c))");
  EXPECT_EQ(tree_of("pUq V(F 1 R \"Fa\")"), "(release pUq (release (eventually true) Fa))");
  EXPECT_EQ(tree_of("□(é → ◇b)"), "(always (implies é (eventually b)))");
  EXPECT_EQ(Ltl::parse("next U until & X25").atoms(),
            (std::vector<std::string>{"X25", "next", "until"}));
  EXPECT_EQ(tree_of("<>R -> !P U R", Dialect::spin), "(implies (eventually R) (until (not P) R))");
  EXPECT_EQ(tree_of("p || q && r U s U t", Dialect::spin), "(and (or p q) (until (until r s) t))");
  EXPECT_EQ(tree_of("p || q && r", Dialect::promela), "(or p (and q r))");
  EXPECT_EQ(tree_of("U!p0 &t p12", Dialect::lbt), "(until (not p0) (and true p12))");
  EXPECT_EQ(tree_of("a-b.c -> TRUE", Dialect::nusmv), "(implies a-b.c true)");
}

TEST(Ltl, ReadsWhatSpotsScannerAndParserRead) {
  EXPECT_EQ(tree_of("G(X0 -> F X1)"), "(always (implies X0 (eventually X1)))");
  EXPECT_EQ(tree_of("a xor b | c"), "(or (xor a b) c)");
  EXPECT_EQ(tree_of("□(a̅∨◇b)", Dialect::unicode), "(always (or (not a) (eventually b)))");
  EXPECT_EQ(tree_of("tRuE U GFaLsE"), "(until true (always false))");
  EXPECT_EQ(tree_of("p=0Uq=1"), "(until (not p) q)");
  EXPECT_EQ(Ltl::parse(R"("a\n\"")").atoms().at(0), "an\"");
  EXPECT_EQ(Ltl::parse("\"tRUE\" U \"a\tb\"").str(), "\"tRUE\" U \"a\tb\"");
  EXPECT_REFUSED(Ltl::parse("Falsehood"), "Spot reads 'false'");
  EXPECT_EQ(Ltl::parse(std::string(1'000'000, 'G') + "a").tree().size(), 1'000'001U);
}

TEST(Ltl, FollowsTheScannersOfSpinAndNusmv) {
  EXPECT_EQ(tree_of("not p", Dialect::spin), "(not p)");
  EXPECT_EQ(Ltl::parse("a.b U c").str(Dialect::spin), "(a.b) U c");
  EXPECT_EQ(tree_of("a xnor b | c", Dialect::nusmv), "(or (iff a b) c)");
  EXPECT_REFUSED(Ltl::parse("a->b", Dialect::nusmv), "put a space");
  for (const Dialect dialect : {Dialect::spin, Dialect::promela, Dialect::nusmv}) {
    EXPECT_REFUSED(Ltl::parse("init", dialect), "reserved word");
    EXPECT_REFUSED(Ltl::parse("init").str(dialect), "reserved word");
  }
  EXPECT_REFUSED(Ltl::parse("p4294967296").str(Dialect::lbt), "the atom");
}

TEST(Ltl, ReadsBoundsWordsAndThePast) {
  const rt::Lasso third{{{}, {}, {"a"}}, {{}}};
  EXPECT_TRUE(Ltl::parse("X[2] a & F[1:2] a & G[0:1] !a").holds(third));
  EXPECT_FALSE(Ltl::parse("X[3] a | F[0:1] a | G[1:2] !a").holds(third));
  EXPECT_EQ(tree_of("X[!] a"), "(@strong_next a)");
  EXPECT_EQ(tree_of("X a & wX b", Dialect::black), "(and (@strong_next a) (next b))");
  EXPECT_EQ(tree_of("WX(a)", Dialect::ltlf2dfa), "(next a)");
  EXPECT_EQ(tree_of("Y a S H b", Dialect::nusmv), "(@since (@yesterday a) (@historically b))");
  EXPECT_REFUSED(Ltl::parse("Y a", Dialect::black).str(Dialect::spot), "yesterday");
}

TEST(Ltl, AtTheEndOfAFiniteTraceOnlyTheWeakNextHolds) {
  const rt::Lasso trace{{{"a"}}, {}};
  EXPECT_TRUE(Ltl::parse("X !a").holds(trace));
  EXPECT_FALSE(Ltl::parse("X[!] a").holds(trace));
  EXPECT_TRUE(Ltl::parse("G a").holds(trace));
}

TEST(Ltl, RefusesByNameWhatADialectLacks) {
  EXPECT_REFUSED(Ltl::parse("X p").str(Dialect::spin), "spin cannot write the operator 'next'");
  EXPECT_REFUSED(Ltl::parse("req").str(Dialect::lbt), "the atom 'req'");
  EXPECT_REFUSED(Ltl::parse("next p", Dialect::spin), "'next' is not supported");
  EXPECT_REFUSED(Ltl::parse("p q", Dialect::spin), "found 'q'");
  EXPECT_REFUSED(Ltl::parse("[](p || q && r)", Dialect::spin), "add brackets");
  EXPECT_REFUSED(Ltl::parse("{a;b}[]-> c"), "PSL");
  EXPECT_REFUSED(Ltl::parse("x > 3"), "comparison");
  EXPECT_FALSE(rt::LtlOptions().dialect(Dialect::spin).language().signature().find("next"));
  EXPECT_REFUSED(rt::LtlOptions().atoms({"a"}).dialect(Dialect::lbt).language(), "p0, p1");
}

TEST(Ltl, WritesEachDialect) {
  const Ltl formula = Ltl::parse("G(p0 -> !!p1 W (p0 & p1))");
  EXPECT_EQ(formula.str(), "G (p0 -> (!!p1 W (p0 & p1)))");
  EXPECT_EQ(formula.str(Dialect::spin), "[] (p0 -> ((p0 && p1) V (! ! p1 || (p0 && p1))))");
  EXPECT_EQ(formula.str(Dialect::promela), "[] (p0 -> (! ! p1 W (p0 && p1)))");
  EXPECT_EQ(formula.str(Dialect::lbt), "G i p0 V & p0 p1 | ! ! p1 & p0 p1");
  EXPECT_EQ(formula.str(Dialect::unicode), "□(p0 → (¬¬p1 W (p0 ∧ p1)))");
  EXPECT_EQ(Ltl::parse("p0 U a_b").str(Dialect::latex),
            "p_{0} \\mathbin{\\mathsf{U}} \\mathit{a\\_b}");
  EXPECT_EQ(Ltl::parse("\"Go\" & \"U\" & \"a b\" & next").str(),
            "((\"Go\" & \"U\") & \"a b\") & next");
  EXPECT_EQ(Ltl::parse("[]P", Dialect::spin).str(Dialect::spin), "[] (P)");
}

TEST(Ltl, HoldsOnLassos) {
  const rt::Lasso word{{{"a"}, {"a"}}, {{"b"}, {}}};
  for (const char* formula : {"a U b", "GFb", "GF!b", "FG!a", "X X b", "G(b -> X X b)", "a W b",
                              "b M !c", "c R !c", "!c W c", "a xor b", "X X X X b"}) {
    EXPECT_TRUE(Ltl::parse(formula).holds(word)) << formula;
  }
  for (const char* formula : {"FGb", "GFa", "!c U c", "c M !c", "b R a", "X b", "a <-> b", "false"})
    EXPECT_FALSE(Ltl::parse(formula).holds(word)) << formula;
  EXPECT_REFUSED(Ltl::parse("a").holds({}), "cycle");
  EXPECT_EQ(testing::PrintToString(word), "{a} {a} cycle({b} {})");
}

TEST(Ltl, PrintingThenParsingKeepsTheTreeOrWhereItIsRewrittenTheMeaning) {
  for (const Dialect dialect : {Dialect::spot, Dialect::spin, Dialect::promela, Dialect::lbt,
                                Dialect::nusmv, Dialect::unicode, Dialect::latex}) {
    const bool rewrites =
        dialect != Dialect::spot && dialect != Dialect::unicode && dialect != Dialect::latex;
    const rt::Sampler sampler(rt::LtlOptions().constants().dialect(dialect).language().signature());
    for (std::uint64_t seed = 0; seed < 400; ++seed) {
      rt::Rng rng(seed);
      const Ltl formula(sampler.up_to(rng, 12));
      const Ltl read = Ltl::parse(formula.str(dialect), dialect);
      const std::string names = support::names_of(formula.tree());
      if (!rewrites ||
          (names.find('_') == std::string::npos && names.find("xor") == std::string::npos)) {
        ASSERT_EQ(read, formula);
      }
      for (int i = 0; i < 4; ++i) {
        const rt::Lasso word = rt::detail::draw_lasso(formula, rng, 50);
        ASSERT_EQ(read.holds(word), formula.holds(word)) << formula << " on " << word;
      }
    }
  }
}

TEST(Ltl, RefusesARewriteThatWouldNotEnd) {
  std::string text = "p0";
  for (int i = 0; i < 60; ++i) text += " W p0";
  EXPECT_REFUSED(Ltl::parse(text).str(Dialect::lbt), "leave weak_until out");
}

TEST(LtlOptions, ChooseTheSignature) {
  EXPECT_EQ(rt::total_weight(rt::LtlOptions::paper().language().signature(), 7), 6753);
  const rt::Language normal = rt::LtlOptions().negation_normal_form().language();
  EXPECT_EQ(normal.str(normal.parse("G(!req | F ack)")), "G (!req | F ack)");
  EXPECT_REFUSED(normal.parse("!G p0"), "this place needs atom");
  EXPECT_REFUSED(normal.parse("a -> b"), "no symbol 'implies'");
}

TEST(Ltl, Ltlf2dfaEvaluatesThePastAtTheLastLetter) {
  constexpr auto dialect = rt::Ltl::Dialect::ltlf2dfa;
  const rt::Lasso trace{{{"a"}, {}}, {}};
  EXPECT_TRUE(rt::Ltl::parse("Y a", dialect).holds(trace, dialect));
  EXPECT_FALSE(rt::Ltl::parse("Y a", dialect).holds(trace, rt::Ltl::Dialect::black));
  EXPECT_TRUE(rt::Ltl::parse("a & X !a", dialect).holds(trace, dialect));
  EXPECT_REFUSED(rt::Ltl::parse("a", dialect).holds({{}, {{"a"}}}, dialect), "finite");

  const rt::Signature past = rt::LtlOptions().past().dialect(dialect).language().signature();
  EXPECT_TRUE(past.find("@since"));
  EXPECT_FALSE(past.find("until"));
  EXPECT_FALSE(
      rt::LtlOptions().past().language().for_dialect("ltlf2dfa").signature().find("@since"));
}

}  // namespace
