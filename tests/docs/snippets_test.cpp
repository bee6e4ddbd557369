// The code of the manual that stands in no example. manual_test.py holds the two together.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <rapidtree/gtest.hpp>
#include <rapidtree/isolate.hpp>
#include <rapidtree/language_file.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/rapidtree.hpp>

namespace {

namespace rt = rapidtree;
using namespace std::chrono_literals;

TEST(Manual, Difference) {
  EXPECT_EQ(rt::difference(rt::Regex::parse("a{0}"), rt::Regex::parse("a*")), "a");
  EXPECT_FALSE(rt::difference(rt::Ltl::parse("F F p"), rt::Ltl::parse("F p")));
  EXPECT_TRUE(rt::difference(rt::Arith::parse("sqrt(x^2)"), rt::Arith::parse("x")));

  const rt::Decision<rt::Lasso> decision = rt::decide_satisfiability(rt::Ltl::parse("G p & F !p"));
  EXPECT_FALSE(decision.witness);
  EXPECT_TRUE(decision.is_proved);
}

TEST(Manual, Languages) {
  EXPECT_TRUE(rt::Regex::parse("(a|b)*c").matches("abc"));

  const rt::Ltl formula = rt::Ltl::parse("G(req -> F ack)");
  EXPECT_EQ(formula.str(rt::Ltl::Dialect::spin), "[] (req -> <> ack)");
  EXPECT_TRUE(formula.holds(rt::Lasso{{{"req"}}, {{"ack"}}}));

  EXPECT_EQ(rt::Arith::parse("2 * (x + 1)").evaluate({{"x", 3}}), 8.0);
  EXPECT_EQ(rt::Arith::parse("1 / 0").evaluate(), std::nullopt);
}

RC_GTEST_PROP(Manual, SpinSyntaxKeepsTheMeaning, ()) {
  const rt::Ltl formula =
      *rt::gen::ltl(rt::LtlOptions().atoms({"req", "ack"}).dialect(rt::Ltl::Dialect::spin),
                    rt::Options().nodes(5, 30));
  const rt::Lasso word = *rt::gen::input_for(formula);
  const rt::Ltl read = rt::Ltl::parse(formula.str(rt::Ltl::Dialect::spin), rt::Ltl::Dialect::spin);
  RC_TAG(rt::size_tag(formula));
  RC_ASSERT(read.holds(word) == formula.holds(word));
}

RC_GTEST_PROP(Manual, AnswersInTime, (const rt::Regex& regex)) {
  const auto outcome = rt::isolate([&] { return regex.matches("abab"); }, {500ms});
  RC_PRE(outcome.ending().kind != rt::Ending::Kind::timed_out);  // or leave it out, to shrink hangs
  RC_ASSERT(outcome.value() == regex.matches("abab"));
}

class Formulas : public testing::TestWithParam<rt::Ltl> {};

TEST_P(Formulas, ReadBack) { EXPECT_EQ(rt::Ltl::parse(GetParam().str()), GetParam()); }

INSTANTIATE_TEST_SUITE_P(Sample, Formulas,
                         testing::ValuesIn(rt::gtest::sample(rt::LtlOptions(),
                                                             rt::Options().nodes(1, 20), 50, 42)),
                         rt::gtest::Name());

TEST(Manual, EverySmallRegexReadsBack) {
  rt::gtest::check_all(rt::RegexOptions(), 5, [](const rt::Regex& regex) {
    EXPECT_EQ(rt::Regex::parse(regex.str()), regex);
  });
}

RC_GTEST_PROP(Manual, MixedDistributions, ()) {
  const auto mixed = rc::gen::oneOf(
      rt::gen::ltl(rt::Options()), rt::gen::ltl(rt::Options().distribution(rt::Distribution::bst)),
      rt::gen::ltl(rt::Options().distribution(rt::Distribution::swarm)));
  const rt::Ltl formula = *mixed;
  RC_TAG(rt::size_tag(formula), rt::depth_tag(formula));
  RC_ASSERT(rt::Ltl::parse(formula.str()) == formula);
}

TEST(Manual, LanguageFile) {
  const rt::Language logic = rt::load_language("examples/languages/logic.toml");
  const rt::Tree tree = rt::Sampler(logic.signature())(rt::Rng(1), 9);
  EXPECT_EQ(logic.parse(logic.str(tree)), tree);
}

RC_GTEST_PROP(Manual, AMatchLiesWithinTheText, ()) {
  const auto dialect = rt::Regex::Dialect::ecmascript;
  const rt::Regex regex =
      *rt::gen::regex(rt::RegexOptions::full(dialect), rt::Options().nodes(1, 20));
  const std::string text = *rt::gen::input_for(regex);
  const std::optional<rt::Match> match = regex.search(text, dialect);
  if (match) RC_ASSERT(match->span.end <= text.size());
}

RC_GTEST_PROP(Manual, VariantsOfSamplesParse, ()) {
  static const rt::Language json = rt::load_grammar("examples/grammars/Json.g4");
  static const rt::Samples samples(json, "examples/samples/json");
  const std::string text = *rt::gen::text(samples);
  RC_ASSERT(json.str(json.parse(text)) == text);
}

RC_GTEST_PROP(Manual, EveryTextParses, ()) {
  static const rt::Language json = rt::load_grammar("examples/grammars/Json.g4");
  const std::string text = *rt::gen::text(json);
  RC_ASSERT(json.str(json.parse(text)) == text);
}

TEST(Manual, Reducing) {
  const auto still_fails = [](const std::string& text) { return text.find("/0") != text.npos; };
  EXPECT_EQ(rt::reduce("return twice(total)/0;", still_fails), "/0");
}

}  // namespace
