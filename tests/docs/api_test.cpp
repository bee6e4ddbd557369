// The examples of docs/api.md.
#include <gtest/gtest.h>

#include <rapidtree/binomial_rejection.hpp>
#include <rapidtree/gtest.hpp>
#include <rapidtree/language_file.hpp>
#include <rapidtree/libfuzzer.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/rapidtree.hpp>
#include <rapidtree/regression_file.hpp>

#include "tests/support/support.hpp"

namespace {

TEST(Api, SignaturesAndSamplers) {
  const rt::Signature signature({rt::Symbol("n", 0).values(rt::Integers{1, 9}), {"add", 2}});
  const rt::Sampler sampler(signature, rt::Options().nodes(3, 9).max_depth(4));
  rt::Rng rng(42);
  EXPECT_EQ(sampler(rng, 7).size(), 7U);
  EXPECT_LE(sampler(rng).depth(), 4U);
  EXPECT_LE(sampler.up_to(rng, 5).size(), 5U);
  EXPECT_FALSE(sampler.has_size(4));

  const rt::Signature calls({{"x", "term", {}}, {"f", "term", {rt::Sort("term").list(1, 3)}}});
  EXPECT_EQ(calls.symbols().at(calls.find("f").value()).arity(), 1U);
}

TEST(Api, Trees) {
  const auto signature = rt::Signature::unary_binary({"x", "y"}, {"neg"}, {{"add", 3}, "mul"});
  const rt::Tree tree = rt::parse(signature, "(add x (neg y))");
  EXPECT_EQ(tree.root().child(1).name(), "neg");
  const int leaves = rt::fold<int>(tree, [](const rt::Node& node, rt::Operands<int> below) {
    return node.arity() == 0 ? 1 : node.arity() == 1 ? below[0] : below[0] + below[1];
  });
  EXPECT_EQ(leaves, 2);

  const rt::Tree smallest = rt::shrink(tree, [](const rt::Tree& t) { return t.depth() > 2; });
  EXPECT_EQ(rt::to_string(smallest), "(neg (neg x))");
  EXPECT_TRUE(rt::simpler(smallest, tree));
  EXPECT_EQ(rt::without_links(tree), tree);
  EXPECT_EQ(rt::size_tag(tree), "size 4-7");
  EXPECT_EQ(rt::depth_tag(tree), "depth 2-3");

  rt::Coverage coverage(signature);
  coverage.add(tree);
  EXPECT_EQ(coverage.constructors().missed, std::vector<std::string>{"mul"});
  rt::track_coverage(tree);
}

TEST(Api, CountingAndListing) {
  const auto signature = rt::Signature::unary_binary({"x"}, {"neg"}, {{"add", 3}});
  EXPECT_EQ(rt::count(signature, 3), 2);
  EXPECT_EQ(rt::total_weight(signature, 3), 4);
  for (const rt::Tree& tree : rt::enumerate(signature, 5))
    EXPECT_EQ(rt::unrank(signature, 5, rt::rank(tree)), tree);
}

TEST(Api, WritingAndReading) {
  const auto signature = rt::Signature::unary_binary({"x"}, {}, {"add"});
  const rt::Spelling plus("add", "{} + {}", 1, rt::Associativity::left);
  const rt::Notation infix(rt::NotationTable{"infix", {plus}});
  const rt::Language language("sums", signature, {infix});
  const rt::Tree tree = language.parse("x + x + x");
  EXPECT_EQ(language.str(tree, "sexpr"), "(add (add x x) x)");
  EXPECT_EQ(language.for_dialect("prefix").str(tree), "add add x x x");
  EXPECT_EQ(rt::parse(signature, "(x + x) + x", language.dialect("infix")), tree);
  EXPECT_EQ(rt::to_string(tree, rt::notation(rt::Code::zaks)), "1100");
}

TEST(Api, TheBuiltInLanguages) {
  const rt::Regex regex = rt::Regex::parse("a|ab");
  EXPECT_EQ(to_string(regex.search("xab", rt::Regex::Dialect::posix)), "[[1,3]]");
  EXPECT_TRUE(regex.with_flags("i").matches("AB"));
  EXPECT_EQ(regex.with_flags("i").flags(), "i");
  EXPECT_EQ(regex.with_flags("i").str(rt::Regex::Dialect::pcre2), "(?i)a|ab");
  EXPECT_EQ(rt::difference(regex, rt::Regex::parse("a")), "ab");
  EXPECT_TRUE(rt::decide_difference(regex, rt::Regex::parse("ab?")).is_proved);

  const rt::Ltl formula = rt::Ltl::parse("G F a");
  EXPECT_EQ(formula.atoms(), std::vector<std::string>{"a"});
  EXPECT_TRUE(formula.holds(rt::decide_satisfiability(formula).witness.value()));

  const rt::Arith ratio = rt::Arith::parse("9 / x");
  EXPECT_EQ(ratio.variables(), std::vector<std::string>{"x"});
  EXPECT_EQ(ratio.evaluate({{"x", 4}}), 2.25);
  EXPECT_EQ(ratio.evaluate_integer({{"x", 4}}), 2);

  const rt::Language sums = rt::ArithOptions().operators({"add"}).language();
  EXPECT_EQ(sums.str(sums.parse("x+y")), "x + y");
  EXPECT_TRUE(rt::RegexOptions().alphabet("xy").language().signature().find("y"));
  EXPECT_TRUE(rt::LtlOptions().constants().language().signature().find("true"));
}

TEST(Api, GrammarsAndFiles) {
  const rt::Language sql = rt::load_grammar("examples/grammars/SqlParser.g4");
  const rt::Mutator mutator(sql);
  EXPECT_NO_THROW(sql.parse(mutator.mutate("SELECT a FROM t;", 100, 1)));
  EXPECT_NO_THROW(
      sql.parse(mutator.cross_over("SELECT a FROM t;", "SELECT 1 + 2 FROM u;", 100, 1)));

  const rt::Samples samples(rt::load_grammar("examples/grammars/Json.g4"), "examples/samples/json");
  EXPECT_FALSE(samples.trees().empty());

  const auto has_b = [](const std::string& text) { return text.find('b') != std::string::npos; };
  EXPECT_EQ(rt::reduce("f(a, [b, c])", has_b), "b");

  const std::string file = rt::describe(rt::LtlOptions().language());
  EXPECT_EQ(rt::parse_language(file).parse("G p0").size(), 2U);
  EXPECT_EQ(rt::load_language("examples/languages/logic.toml").name(), "logic");
}

TEST(Api, GeneratorsForRapidCheck) {
  EXPECT_TRUE(rc::check([] {
    const rt::Options small = rt::Options().nodes(1, 9);
    RC_ASSERT((*rt::gen::tree(rt::motzkin_trees(), small)).size() <= 9U);
    RC_ASSERT(!(*rt::gen::text(rt::LtlOptions().language(), small)).empty());
    const auto [first, second] = *rt::gen::related_trees(rt::motzkin_trees());
    RC_ASSERT((first == second) == (rt::to_string(first) == rt::to_string(second)));

    const rt::Regex regex = *rt::gen::regex(small);
    const std::string text = *rt::gen::input_for(regex);
    RC_ASSERT(!regex.matches(text) || regex.search(text).has_value());
    const rt::Ltl formula = *rt::gen::ltl(small);
    RC_ASSERT((*rt::gen::finite_input_for(formula)).cycle.empty());
    const rt::Arith sum =
        *rt::gen::arith(rt::ArithOptions().defined().over(rt::Arith::Numbers::integers));
    RC_ASSERT(sum.evaluate_integer(*rt::gen::integer_input_for(sum)).has_value());

    RC_ASSERT((*rt::gen::path(rt::Prefixes{1}, rt::SizeRange{5, 5})).steps.size() == 5U);
    RC_ASSERT((*rt::gen::injection(rt::SizeRange{5, 5})).images.size() == 5U);
  }));
}

TEST(Api, YourOwnAst) {
  using Text = std::string;
  const auto digit =
      rt::gen::leaf("digit", rc::gen::inRange(0, 10), [](int n) { return std::to_string(n); });
  const auto negate = rt::gen::unary("neg", [](const Text& a) { return "-" + a; });
  const auto add = rt::gen::binary("add", [](const Text& a, const Text& b) { return a + "+" + b; });
  const rt::Ast<Text> sums(digit, negate, add);
  EXPECT_EQ(sums.build("(add 1 (neg 2))"), "1+-2");
  EXPECT_EQ(sums.shrink("(add 1 (neg 2))", [](const Text& text) { return text.size() > 1; }),
            "(neg 0)");
  EXPECT_TRUE(sums.enumerate(2, [&](const Text& tree) { return sums.build(tree)[0] == '-'; }));

  EXPECT_TRUE(rc::check([&] {
    const Text text = *rt::gen::ast<Text>(digit, negate, add);
    RC_ASSERT(rt::gen::last_ast_tree().size() == text.size());
    const auto [first, second] = *rt::gen::related_asts<Text>(digit, negate, add);
    RC_ASSERT(std::isdigit(first.back()) && std::isdigit(second.back()));
  }));
}

TEST(Api, Recipes) {
  using Pool = std::vector<char>;
  const auto leaves = rt::gen::recipe<char*, Pool>(
      rt::gen::leaf("x", [](Pool& pool) { return &pool.emplace_back('x'); }));
  EXPECT_TRUE(rc::check([&] {
    const rt::Recipe<char*, Pool> recipe = *leaves;
    Pool pool;
    RC_ASSERT(*recipe.build(pool) == 'x');
  }));
}

TEST(Api, InATestSuite) {
  const support::TemporaryFolder folder;
  const std::string path = folder.file("regressions.txt");

  const auto is_odd = [](const rt::Tree& tree) { return tree.size() % 2 == 1; };
  EXPECT_EQ(rt::gtest::check_all(rt::binary_trees(), 5, is_odd), 4U);
  EXPECT_EQ(rt::gtest::sample(rt::binary_trees(), rt::Options().nodes(7), 50, 42).size(), 50U);

  const rt::gtest::RegressionFile file(path);
  file.add("Suite.Test", "(node2 leaf leaf)");
  EXPECT_EQ(file.cases("Suite.Test").at(0).tree, "(node2 leaf leaf)");

  const rt::Budget budget{std::chrono::minutes(1)};
  EXPECT_EQ(rt::isolate([] { return 7; }, budget).value(), 7);
  EXPECT_EQ(rt::run_program({"cat"}, "text", budget).output, "text");
}

TEST(Api, TheOtherFamilies) {
  rt::Rng rng(1);
  EXPECT_EQ(rt::sample(rt::Degrees{{3, 1, 2}}, rng).size(), 6U);
  EXPECT_EQ(rt::sample(rt::Injections{}, rng, 100).images.size(), 100U);
  EXPECT_EQ(rt::count(rt::Schroeder{}, 5), 45);
  EXPECT_EQ(rt::count(rt::motzkin_trees(), 5), 9);
  EXPECT_EQ(rt::count(rt::binary_trees(), 7), 5);
  EXPECT_EQ(rt::to_string(*rt::enumerate(rt::Injections{}, 2).begin()), "- -");

  std::string words;
  rt::visit(rt::Prefixes{0}, 3, [&](const rt::Path& path) { words += rt::to_string(path) + " "; });
  EXPECT_EQ(words, "101 110 111 ");
}

// Ten fair coins, drawn again until the number of heads is even.
struct EvenHeads {
  static std::uint64_t trials() { return 10; }
  static rt::Chance success() { return {1, 2}; }
  template <class Coin>
  static bool accepts(std::uint64_t heads, Coin&& /*coin*/) {
    return heads % 2 == 0;
  }
};

TEST(Api, RandomNumbers) {
  rt::Rng rng(1);
  const rt::Random random(rng);
  EXPECT_LT(random.below(6), 6U);
  EXPECT_TRUE(random.coin({3, 3}));
  EXPECT_LE(random.binomial(10, {1, 3}), 10U);
  EXPECT_NE(random.word(), random.word());
  std::array<std::uint8_t, 16> bytes{};
  random.fill(bytes.data(), bytes.size());
  EXPECT_EQ(rt::binomial_rejection(random, EvenHeads()) % 2, 0U);
}

}  // namespace
