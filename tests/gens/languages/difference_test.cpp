#include <rapidtree/difference.hpp>
#include <rapidtree/enumerate.hpp>
#include <rapidtree/sampler.hpp>

#include "gens/languages/inputs.hpp"
#include "gens/languages/ltl/tableau.hpp"
#include "gens/languages/ltl/truth.hpp"
#include "tests/support/support.hpp"

namespace {

using rt::Arith;
using rt::Lasso;
using rt::Ltl;
using rt::Regex;
using rt::Words;

template <class Options>
std::vector<typename Options::Value> all_up_to(const Options& options, std::size_t nodes) {
  std::vector<typename Options::Value> all;
  for (std::size_t size = 1; size <= nodes; ++size) {
    for (const rt::Tree& tree : rt::enumerate(options.language().signature(), size))
      all.emplace_back(tree);
  }
  return all;
}

template <class Word>
std::vector<Word> all_words(const Word& letters, std::size_t longest) {
  std::vector<Word> words(1);
  for (std::size_t next = 0; words[next].size() < longest; ++next) {
    for (const auto& letter : letters) {
      words.push_back(words[next]);
      words.back().push_back(letter);
    }
  }
  return words;
}

// `behaviour` tells by brute force what an expression does. All the pairs that it cannot tell apart
// are decided, through the first of their class, and so are all pairs of classes.
template <class Expression, class Behaviour, class Check>
void for_all_pairs(const std::vector<Expression>& all, Behaviour behaviour, Check check) {
  std::map<decltype(behaviour(all[0])), Expression> classes;
  for (const Expression& each : all)
    check(classes.emplace(behaviour(each), each).first->second, each, false);
  EXPECT_GT(classes.size(), 20U);
  EXPECT_LT(classes.size(), all.size() * 3 / 4);
  for (auto a = classes.begin(); a != classes.end(); ++a) {
    for (auto b = std::next(a); b != classes.end(); ++b) check(a->second, b->second, true);
  }
}

std::vector<Lasso> short_lassos(Words words, const std::vector<Lasso::Letter>& letters,
                                std::size_t longest) {
  std::vector<Lasso> lassos;
  for (const auto& word : all_words(letters, longest)) {
    if (words == Words::finite && !word.empty()) lassos.push_back({word, {}});
    for (auto loop = word.begin(); words == Words::infinite && loop != word.end(); ++loop)
      lassos.push_back({{word.begin(), loop}, {loop, word.end()}});
  }
  return lassos;
}

TEST(Difference, OfFormulasAgreesWithBruteForce) {
  const auto options = rt::LtlOptions().atoms({"a", "b"}).past().strong_next();
  for (const Words words : {Words::infinite, Words::finite}) {
    const std::vector<Lasso> lassos = short_lassos(words, {{}, {"a"}, {"b"}, {"a", "b"}}, 3);
    const auto behaviour = [&](const Ltl& formula) {
      std::string truths;
      for (const Lasso& word : lassos) truths += formula.holds(word) ? '1' : '0';
      return truths;
    };
    for_all_pairs(all_up_to(options, 3), behaviour, [&](const Ltl& a, const Ltl& b, bool differ) {
      const rt::Decision<Lasso> decision = rt::decide_difference(a, b, words);
      EXPECT_TRUE(decision.is_proved);
      ASSERT_EQ(decision.witness.has_value(), differ) << a << " and " << b;
      if (!differ) return;
      EXPECT_NE(a.holds(*decision.witness), b.holds(*decision.witness));
      EXPECT_EQ(decision.witness->cycle.empty(), words == Words::finite);
    });
  }
}

// The quick search finds most witnesses, so here the tableau is asked directly.
TEST(Difference, TheTableauAgreesWithEvaluation) {
  const rt::Sampler sampler(rt::LtlOptions().past().strong_next().language().signature());
  int unsatisfiable = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Ltl formula(sampler(rt::Rng(seed), 20));
    const Words words = seed % 2 == 0 ? Words::infinite : Words::finite;
    rt::detail::Subformulas all;
    const auto goal = rt::detail::interpret(formula.tree(), all);
    const rt::Decision<Lasso> decision = rt::detail::decide_by_tableau(all, goal, words);
    ASSERT_TRUE(decision.is_proved);
    ASSERT_TRUE(!decision.witness || formula.holds(*decision.witness)) << formula;
    if (decision.witness) continue;
    ++unsatisfiable;
    const auto& kind = words == Words::finite ? rt::detail::finite_traces : rt::detail::lassos;
    for (std::uint64_t i = 0; i < 200; ++i)
      ASSERT_FALSE(formula.holds(kind.draw(formula, rt::Rng(i), 50))) << formula;
  }
  EXPECT_GT(unsatisfiable, 10);
}

TEST(Difference, FindsAWordThatNoSearchWould) {
  const Ltl counting = Ltl::parse("a & G(a -> X(G[0:7] !a & X[8] a)) & G(b <-> X[3] a)");
  const rt::Decision<Lasso> decision = rt::decide_satisfiability(counting);
  EXPECT_TRUE(counting.holds(decision.witness.value()));
  EXPECT_EQ(decision.witness->cycle.size(), 9U);
  const Ltl endless = Ltl::parse("G F a & G F !a");
  EXPECT_TRUE(rt::decide_satisfiability(endless).witness);
  EXPECT_FALSE(rt::decide_satisfiability(endless, Words::finite).witness);
  EXPECT_TRUE(rt::decide_satisfiability(endless, Words::finite).is_proved);
}

TEST(Difference, SaysWhenItOnlySearched) {
  const auto same = rt::decide_difference(Ltl::parse("X[40] !!a"), Ltl::parse("X[40] a"));
  EXPECT_FALSE(same.witness || same.is_proved);
  EXPECT_TRUE(rt::decide_difference(Ltl::parse("X[40] a"), Ltl::parse("X[41] a")).witness);
  for (const auto& [a, b] : {std::pair{"[ab]*a[ab]{30}", "[ab]*a(?:a|b){30}"}, {"(?=a)a", "a"}}) {
    const auto decision = rt::decide_difference(Regex::parse(a), Regex::parse(b));
    EXPECT_FALSE(decision.witness || decision.is_proved) << a;
  }
}

TEST(Difference, OfRegexesAgreesWithBruteForce) {
  const auto anchors =
      rt::RegexOptions().alphabet("a").any_character().with(Regex::Feature::anchors);
  for (const auto& [options, letters] :
       {std::pair{rt::RegexOptions(), "ab"},
        {anchors.with(Regex::Feature::word_boundaries).dialect(Regex::Dialect::pcre2), "ab-\n"}}) {
    const std::vector<std::string> texts = all_words(std::string(letters), letters[2] == 0 ? 6 : 4);
    const auto behaviour = [&](const Regex& regex) {
      std::string truths;
      for (const std::string& text : texts) truths += regex.matches(text) ? '1' : '0';
      return truths;
    };
    for_all_pairs(
        all_up_to(options, letters[2] == 0 ? 5 : 4), behaviour,
        [&](const Regex& a, const Regex& b, bool differ) {
          const rt::Decision<std::string> decision = rt::decide_difference(a, b);
          EXPECT_TRUE(decision.is_proved);
          ASSERT_EQ(decision.witness.has_value(), differ) << a << " and " << b;
          EXPECT_TRUE(!differ || a.matches(*decision.witness) != b.matches(*decision.witness));
        });
  }
}

TEST(Difference, OfRegexesSeesSpansGroupsAndDialects) {
  const auto in = [](Regex::Dialect dialect, const char* a, const char* b) {
    return rt::difference(Regex::parse(a, dialect), Regex::parse(b, dialect), dialect);
  };
  const Regex::Dialect js = Regex::Dialect::ecmascript;
  EXPECT_FALSE(rt::difference(Regex::parse("a|ab"), Regex::parse("ab|a")));
  EXPECT_EQ(in(js, "a|ab", "ab|a"), "ab");
  EXPECT_EQ(in(Regex::Dialect::posix, "a|ab", "ab|a"), std::nullopt);
  EXPECT_EQ(in(js, "(a*)a*", "a*(a*)"), "a");
  EXPECT_EQ(in(js, "(a)b", "ab"), std::nullopt);
  EXPECT_EQ(in(js, "(a|b)\\1", "(a|b)[ab]"), "ab");
  EXPECT_EQ(in(js, "a{40}b?", "a{40}b??"), std::string(40, 'a') + "b");
  EXPECT_EQ(rt::difference(Regex::parse("."), Regex::parse("[^\\n\\r]")), "\u2028");
  EXPECT_EQ(rt::difference(Regex::parse("[^a]"), Regex::parse("[^a]", Regex::Dialect::re2)),
            "\U00010000");
  const Regex any(rt::RegexOptions().any_character().language().parse("any", "sexpr"));
  EXPECT_FALSE(rt::difference(any, Regex::parse(any.str())));
}

TEST(Difference, OfIntegersAgreesWithBruteForce) {
  const auto options =
      rt::ArithOptions().over(Arith::Numbers::integers).integers(rt::Integers{1, 2});
  const std::vector<Arith> all = all_up_to(options, 3);
  std::vector<std::vector<std::optional<std::int64_t>>> values;
  for (const Arith& each : all) {
    values.emplace_back();
    for (int i = 0; i < 21 * 21; ++i)
      values.back().push_back(each.evaluate_integer({{"x", i / 21 - 10}, {"y", i % 21 - 10}}));
  }
  for (std::size_t a = 0; a < all.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      const bool agree = std::equal(values[a].begin(), values[a].end(), values[b].begin(),
                                    [](auto x, auto y) { return !x || !y || x == y; });
      ASSERT_EQ(!rt::difference(all[a], all[b]), agree) << all[a] << " and " << all[b];
    }
  }
}

TEST(Difference, OfRealsAllowsForRounding) {
  const auto between = [](const std::string& a, const std::string& b) {
    return rt::difference(Arith::parse(a), Arith::parse(b));
  };
  EXPECT_EQ(between("sqrt(x^2)", "x"), (rt::Bindings{{"x", -1}}));
  EXPECT_EQ(between("x == 77 ? 1 : 0", "0"), (rt::Bindings{{"x", 77}}));
  EXPECT_TRUE(between("x / 3", "0.33333 * x"));
  EXPECT_TRUE(between("x * 1e-30", "x * 2e-30"));
  EXPECT_FALSE(between("x / x", "1"));
  EXPECT_FALSE(between("(x + 1e17) - 1e17", "x"));
  EXPECT_FALSE(between("floor(x / 3 * 3)", "floor(0.333333333333333 * x * 3)"));
  EXPECT_REFUSED(rt::difference(Arith::parse("x"), Arith::parse("x", {}, Arith::Numbers::integers)),
                 "over the integers");

  const rt::Sampler sampler(rt::ArithOptions::full(Arith::Dialect::infix).language().signature());
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const std::string e = Arith(sampler(rt::Rng(seed), 1 + seed % 9)).str();
    for (const char* outer : {"floor", "tan", "1 / ", "7 % "}) {
      const std::string roundabout = "log(exp((" + e + ") * 0.1)) * 10 + sin(y)^2 + cos(y)^2 - 1";
      EXPECT_FALSE(between(outer + ("(" + e + ")"), outer + ("(" + roundabout + ")")))
          << outer << e;
    }
  }
}

}  // namespace
