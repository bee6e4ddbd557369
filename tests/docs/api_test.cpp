// The examples of docs/api.md.
#include <gtest/gtest.h>

#include <rapidtree/gtest.hpp>
#include <rapidtree/language_file.hpp>
#include <rapidtree/libfuzzer.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/rapidtree.hpp>

namespace rt = rapidtree;

namespace {

TEST(Api, SignaturesAndSamplers) {
  const rt::Signature signature({rt::Symbol("n", 0).values(rt::Integers{1, 9}), {"add", 2}});
  const rt::Sampler sampler(signature, rt::Options().nodes(3, 9).max_depth(4));
  rt::Rng rng(42);
  EXPECT_EQ(sampler(rng, 7).size(), 7U);
  EXPECT_LE(sampler(rng).depth(), 4U);
  EXPECT_LE(sampler.up_to(rng, 5).size(), 5U);
  EXPECT_FALSE(sampler.has_size(4));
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
  const rt::Notation infix(rt::NotationTable{"infix", {{"add", "{} + {}", 1}}});
  const rt::Language language("sums", signature, {infix});
  const rt::Tree tree = language.parse("x + x + x");
  EXPECT_EQ(language.str(tree, "sexpr"), "(add (add x x) x)");
  EXPECT_EQ(rt::to_string(tree, rt::notation(rt::Code::zaks)), "1100");
}

TEST(Api, TheBuiltInLanguages) {
  const rt::Regex regex = rt::Regex::parse("a|ab");
  EXPECT_EQ(to_string(regex.search("xab", rt::Regex::Dialect::posix)), "[[1,3]]");
  EXPECT_TRUE(regex.with_flags("i").matches("AB"));
  EXPECT_EQ(rt::difference(regex, rt::Regex::parse("a")), "ab");

  const rt::Ltl formula = rt::Ltl::parse("G F a");
  EXPECT_TRUE(formula.holds(rt::decide_satisfiability(formula).witness.value()));

  EXPECT_EQ(rt::Arith::parse("1 / x").evaluate({{"x", 4}}), 0.25);
  const rt::Language sums = rt::ArithOptions().operators({"add"}).language();
  EXPECT_EQ(sums.str(sums.parse("x+y")), "x + y");
}

TEST(Api, GrammarsAndFiles) {
  const rt::Language sql = rt::load_grammar("examples/grammars/SqlParser.g4");
  EXPECT_NO_THROW(sql.parse(rt::Mutator(sql).mutate("SELECT a FROM t;", 100, 1)));

  const auto has_b = [](const std::string& text) { return text.find('b') != std::string::npos; };
  EXPECT_EQ(rt::reduce("f(a, [b, c])", has_b), "b");

  const std::string file = rt::describe(rt::LtlOptions().language());
  EXPECT_EQ(rt::parse_language(file).parse("G p0").size(), 2U);
}

TEST(Api, GeneratorsForRapidCheck) {
  EXPECT_TRUE(rc::check([] {
    const rt::Ltl formula = *rt::gen::ltl(rt::Options().nodes(1, 20));
    const rt::Lasso word = *rt::gen::input_for(formula);
    RC_ASSERT(rt::Ltl::parse(formula.str()).holds(word) == formula.holds(word));
  }));
}

TEST(Api, InATestSuite) {
  const auto is_odd = [](const rt::Tree& tree) { return tree.size() % 2 == 1; };
  EXPECT_EQ(rt::gtest::check_all(rt::binary_trees(), 5, is_odd), 4U);

  const rt::Budget budget{std::chrono::minutes(1)};
  EXPECT_EQ(rt::isolate([] { return 7; }, budget).value(), 7);
  EXPECT_EQ(rt::run_program({"cat"}, "text", budget).output, "text");
}

TEST(Api, TheOtherFamilies) {
  rt::Rng rng(1);
  EXPECT_EQ(rt::sample(rt::Degrees{{3, 1, 2}}, rng).size(), 6U);
  EXPECT_EQ(rt::sample(rt::Injections{}, rng, 100).images.size(), 100U);
  EXPECT_EQ(rt::count(rt::Schroeder{}, 5), 45);

  std::string words;
  rt::visit(rt::Prefixes{0}, 3, [&](const rt::Path& path) { words += rt::to_string(path) + " "; });
  EXPECT_EQ(words, "101 110 111 ");
}

TEST(Api, RandomNumbers) {
  rt::Rng rng(1);
  const rt::Random random(rng);
  EXPECT_LT(random.below(6), 6U);
  EXPECT_TRUE(random.coin({3, 3}));
  EXPECT_LE(random.binomial(10, {1, 3}), 10U);
}

}  // namespace
