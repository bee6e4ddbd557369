// A client of release 1.0.0, through each of its public headers. This file is never edited.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cmath>
#include <random>
#include <unordered_set>

#include <rapidtree/gtest.hpp>
#include <rapidtree/language_file.hpp>
#include <rapidtree/libfuzzer.hpp>
#include <rapidtree/rapidcheck.hpp>
#include <rapidtree/rapidtree.hpp>
#include <rapidtree/regressions.hpp>

namespace {

namespace rt = rapidtree;
using namespace std::chrono_literals;

TEST(Released, Trees) {
  const rt::Signature signature(
      {rt::Symbol("n", "int", {}).values(rt::Integers{0, 3}), rt::Symbol("p", "bool", {}),
       rt::Symbol("if", "int", {"bool", "int", rt::Sort("int") | "bool"}).weight(2)},
      "int");
  const rt::Options options = rt::Options().nodes(4, 40).max_depth(6).keep_min_nodes();
  std::mt19937 engine(1);
  const rt::Tree tree = rt::Sampler(signature, options.sampler(rt::Algorithm::table))(engine);
  EXPECT_EQ(rt::parse(signature, to_string(tree, rt::Notation::prefix()), rt::Notation::prefix()),
            tree);
  EXPECT_EQ(rt::unrank(signature, tree.size(), rt::rank(tree)), tree);
  EXPECT_EQ(rt::count(signature, 4), 20);
  EXPECT_EQ(rt::total_weight(signature, 4), 4);
  const rt::Tree least = rt::shrink(
      tree, [](const rt::Tree&) { return true; }, options);
  EXPECT_EQ(to_string(least), "(if p 0 0)");
  EXPECT_EQ(*rt::enumerate(signature, 4).begin(), least);
  EXPECT_EQ(std::get<std::int64_t>(least.root().child(1).value()), 0);
  EXPECT_TRUE(rt::simpler(least[2].subtree(), least));
  EXPECT_EQ(rt::size_tag(least) + rt::depth_tag(least), "size 4-7depth 2-3");
  EXPECT_EQ(rt::fold<int>(least,
                          [](rt::Node node, rt::Operands<int> below) {
                            return node.arity() == 0 ? 1 : below[0] + below[1] + below[2];
                          }),
            3);
  EXPECT_THROW(rt::Options().nodes(rt::limits::nodes + 1).nodes(), rt::LimitError);
}

TEST(Released, Notations) {
  rt::Spelling add("add", "{} + {}", 1, rt::Associativity::right, {"{} plus {}"});
  add.brackets_up_to = 1;
  const rt::NotationTable table{"mine", {add}, "[{}]", "[-{}]", false};
  const rt::Language language("sums", rt::Signature::unary_binary({"x"}, {}, {{"add", 2}}),
                              {rt::Notation(table)});
  EXPECT_EQ(language.str(language.parse("x plus x + x")), "x + [x + x]");
  EXPECT_EQ(rt::parse_language(rt::describe(language)).dialect().name(), "mine");
  EXPECT_THROW(language.parse("x +"), rt::ParseError);
  EXPECT_NO_THROW(language.parse(rt::Mutator(language).mutate("x + x", 99, 1)));
  EXPECT_EQ(to_string(rt::parse(rt::binary_trees(), "(())", notation(rt::Code::brackets)),
                      notation(rt::Code::zaks)),
            "1100");
}

TEST(Released, Languages) {
  rt::Regex (*const read)(std::string_view, rt::Regex::Dialect) = &rt::Regex::parse;
  const rt::Regex regex = read("(a*)+[[:digit:]]", rt::Regex::Dialect::posix);
  EXPECT_EQ(regex.str(rt::Regex::Dialect::python), "(?:a*)+[0-9]");
  EXPECT_TRUE(regex.matches("aa1"));
  EXPECT_EQ(testing::PrintToString(regex), "(?:a*)+[0-9]");
  EXPECT_EQ(std::unordered_set<rt::Regex>({regex, rt::Regex(regex.tree())}).size(), 1U);

  const rt::Ltl formula = rt::Ltl::parse("G(H -> Y U O)");
  EXPECT_EQ(formula.atoms(), (std::vector<std::string>{"H", "O", "Y"}));
  EXPECT_TRUE(formula.holds({{{"H", "Y"}}, {{"O"}}}));
  EXPECT_THROW(formula.holds({}), rt::Error);
  EXPECT_EQ(rt::Ltl::parse("and U not").atoms().size(), 2U);

  EXPECT_EQ(rt::Arith::parse("min * tan + pi").evaluate({{"min", 2}, {"tan", 3}, {"pi", 1}}), 7);
  EXPECT_EQ(rt::Arith::parse("-7 // 2", rt::Arith::Dialect::python, rt::Arith::Numbers::integers)
                .evaluate_integer(),
            -4);
}

TEST(Released, FamiliesAndProcesses) {
  EXPECT_EQ(sample(rt::Schroeder{rt::Algorithm::foata_zeilberger}, rt::Rng(1), 2).size(), 3U);
  EXPECT_EQ(count(rt::Degrees{{3, 1, 2}}), 10);
  EXPECT_EQ(count(rt::Injections{}, 3), 34);
  EXPECT_EQ(sample(rt::Prefixes{1}, rt::Rng(1, 2), 9).steps.size(), 9U);
  EXPECT_EQ(rt::isolate([] { return 7; }, {60s, 0}).value(), 7);
  const auto [ending, output, errors] = rt::run_program({"cat"}, "text", rt::Budget{60s});
  const auto [kind, code, message] = ending;
  EXPECT_EQ(kind, rt::Ending::Kind::finished);
  EXPECT_EQ(output + errors + message + std::to_string(code), "text0");
}

RC_GTEST_PROP(Released, Generators, (const rt::Regex& regex, const rt::Ltl& formula)) {
  RC_ASSERT(rt::Regex::parse(regex.str()) == regex);
  RC_ASSERT(!(*rt::gen::input_for(formula)).cycle.empty());
  const rt::Regex chosen = *rt::gen::regex(rt::RegexOptions::paper()
                                               .alphabet("xy")
                                               .any_character()
                                               .classes()
                                               .repeats()
                                               .groups()
                                               .no_stacked_quantifiers()
                                               .weight("x", 2)
                                               .dialect(rt::Regex::Dialect::re2),
                                           rt::Options().nodes(9));
  RC_ASSERT(rt::Regex::parse(chosen.str()) == chosen);
  const rt::Arith sum = *rt::gen::arith(
      rt::ArithOptions().over(rt::Arith::Numbers::integers).operators({"add"}).variables({"v"}));
  RC_ASSERT(sum.evaluate_integer(*rt::gen::integer_input_for(sum)).has_value());
}

// A vector that a constructor returns is an ordinary sort.
rc::Gen<double> totals() {
  using namespace rt::gen;
  using List = std::vector<double>;
  return ast<double>(leaf("real", rc::gen::arbitrary<double>(), [](double real) { return real; }),
                     leaf("text", rc::gen::arbitrary<std::string>(),
                          [](const std::string& text) { return static_cast<double>(text.size()); }),
                     unary("neg", std::negate<>()), binary("add", std::plus<>()).weight(2),
                     node("pair",
                          [](double a, double b) {
                            return List{a, b};
                          }),
                     node("first", [](const List& list) { return list.at(1) * 0 + list.at(0); }));
}

TEST(Released, StoredCasesAreReplayed) {
  std::vector<double> seen;
  rt::gtest::check("regressions.txt", totals(), [&](double total) { seen.push_back(total); });
  EXPECT_EQ(seen.at(0), -2.5);
  EXPECT_EQ(rt::gtest::RegressionFile("regressions.txt").cases("Released.Other").size(), 2U);
  EXPECT_EQ(rt::gtest::check_all(rt::LtlOptions::paper(), 2, [](const rt::Ltl&) {}), 6U);
  EXPECT_EQ(rt::gtest::sample(rt::LtlOptions(), rt::Options().nodes(3), 1, 1).at(0).str(),
            "p2 -> p0");
}

}  // namespace
