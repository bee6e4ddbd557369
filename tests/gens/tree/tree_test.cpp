#include <pthread.h>

#include <cmath>
#include <unordered_set>

#include <rapidtree/arith.hpp>
#include <rapidtree/limits.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>
#include <rapidtree/tags.hpp>

#include "tests/support/support.hpp"

namespace {

using rt::Signature;
using rt::Symbol;

Signature arithmetic() { return Signature::unary_binary({"x", "y"}, {"neg"}, {"add", "mul"}); }

void on_small_stack(std::function<void()> work) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  ASSERT_EQ(pthread_attr_setstacksize(&attributes, std::size_t{256} * 1024), 0);
  const auto run = [](void* erased) -> void* {
    (*static_cast<std::function<void()>*>(erased))();
    return nullptr;
  };
  pthread_t thread{};
  ASSERT_EQ(pthread_create(&thread, &attributes, run, &work), 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

TEST(Signature, NamesTheCauseOfEachFault) {
  EXPECT_REFUSED(Signature::unary_binary({}, {"f"}, {"g"}), "no leaf");
  EXPECT_REFUSED(Signature::unary_binary({"x"}, {"x"}, {}), "'x' is repeated");
  EXPECT_REFUSED(Signature::unary_binary({""}, {}, {}), "empty name");
  EXPECT_REFUSED(Signature::unary_binary({"\xff"}, {}, {}), "UTF-8");
  EXPECT_REFUSED(Signature::unary_binary({{"x", 0}}, {}, {}), "weight 0");
  EXPECT_REFUSED(Signature::unary_binary({{"x", -1}}, {}, {}), "weight -1");
  EXPECT_REFUSED(Signature::unary_binary({{"x", rt::limits::total_weight}, "y"}, {}, {}), "add up");
  EXPECT_REFUSED(Signature({Symbol("n", 0).values(rt::Integers{2, 1})}), "empty range 2..1");
  EXPECT_REFUSED(Signature({Symbol("n", 0).values(rt::Reals{0, INFINITY})}), "finite");
  EXPECT_REFUSED(Signature({Symbol("n", 0).values(rt::Strings{})}), "empty list");
  EXPECT_REFUSED(Signature({Symbol("n", 0).values(rt::Strings{"a", "a"})}), "repeats");
  EXPECT_REFUSED(Signature({Symbol("x", "int", {}), Symbol("and", "bool", {"bool", "int"})}),
                 "'bool' has no finite tree");
  EXPECT_REFUSED(Signature({Symbol("x", "int", {})}, "real"), "'real' has no finite tree");
  EXPECT_REFUSED(Symbol("f", rt::limits::arity + 1), "past the limit");
}

TEST(Signature, HoldsAsManySymbolsAsTheLimitSays) {
  std::vector<Symbol> symbols{{"f", 2}};
  while (symbols.size() < rt::limits::symbols)
    symbols.emplace_back("x" + std::to_string(symbols.size()), 0);
  const Signature widest(symbols);
  const rt::Tree tree = rt::Sampler(widest)(rt::Rng(1), 2001);
  EXPECT_EQ(rt::parse(widest, rt::to_string(tree)), tree);
  EXPECT_EQ(rt::parse(widest, "x65535").root().symbol_index(), 65535U);
  symbols.emplace_back("one more", 0);
  EXPECT_REFUSED(Signature(symbols), "65537 symbols is past the limit");
}

TEST(Tree, ShowsItsParts) {
  const rt::Tree tree = rt::parse(arithmetic(), "(add (mul x x) (neg y))");
  EXPECT_EQ(tree.size(), 6U);
  EXPECT_EQ(tree.depth(), 3U);
  EXPECT_EQ(tree.root().name(), "add");
  EXPECT_EQ(tree.root().arity(), 2U);
  EXPECT_EQ(rt::to_string(tree.root().child(1).subtree()), "(neg y)");
  EXPECT_EQ(tree.root().child(1).child(0).subtree().depth(), 1U);
  EXPECT_REFUSED(tree.root().child(2), "no child 2");
  EXPECT_EQ(rt::fold<std::string>(tree,
                                  [](rt::Node node, rt::Operands<std::string> parts) {
                                    return node.arity() == 0   ? node.name()
                                           : node.arity() == 1 ? "-" + parts[0]
                                                               : parts[0] + parts[1];
                                  }),
            "xx-y");
  EXPECT_EQ(rt::size_tag(tree), "size 4-7");
  EXPECT_EQ(rt::depth_tag(tree), "depth 2-3");
}

TEST(Tree, EqualityAndHashGoByNamesAndValues) {
  const Signature one({Symbol("s", 0).values(rt::Strings{"a", "b"}), {"x", 0}, {"f", 2}});
  const Signature other({{"f", 2}, {"x", 0}, Symbol("s", 0).values(rt::Strings{"b", "a"})});
  const std::unordered_set<rt::Tree> trees{
      rt::parse(one, "(f x s=a)"), rt::parse(other, "(f x s=a)"), rt::parse(one, "(f x s=b)")};
  EXPECT_EQ(trees.size(), 2U);
  EXPECT_LT(rt::parse(one, "(f x s=a)"), rt::parse(other, "(f x s=b)"));
}

TEST(Tree, SimplerGoesBySizeThenSymbolsThenValues) {
  const Signature signature({Symbol("n", 0).values(rt::Integers{-9, 9}),
                             Symbol("r", 0).values(rt::Reals{-9, 9}),
                             {"a", 0},
                             {"f", 2}});
  const std::vector<std::string> in_order{"0",       "1",       "-1",     "2",    "1.0",
                                          "-1.0",    "7.0",     "0.5",    "0.25", "a",
                                          "(f 0 9)", "(f 1 0)", "(f 0 a)"};
  for (std::size_t i = 0; i < in_order.size(); ++i) {
    for (std::size_t j = 0; j < in_order.size(); ++j) {
      EXPECT_EQ(rt::simpler(rt::parse(signature, in_order[i]), rt::parse(signature, in_order[j])),
                i < j)
          << in_order[i] << " " << in_order[j];
    }
  }
}

TEST(SmallStack, HoldsHugeTreesAndLongChains) {
  on_small_stack([] {
    for (const auto& [signature, nodes] :
         {std::pair{arithmetic(), std::size_t{10'000'000}},
          {Signature::unary_binary({"x"}, {"neg"}, {}), 1'000'001}}) {
      const rt::Tree tree = rt::Sampler(signature)(rt::Rng(1), nodes);
      EXPECT_GT(rt::to_string(tree).size(), 2 * nodes);
      EXPECT_TRUE(tree == rt::Sampler(signature)(rt::Rng(1), nodes));
      EXPECT_GT(tree.depth(), 1000U);
      if (nodes > 2'000'000) continue;
      EXPECT_EQ(tree.depth(), nodes);
      EXPECT_TRUE(rt::parse(signature, rt::to_string(tree)) == tree);
      EXPECT_EQ(rt::shrink(tree, [](const rt::Tree& each) { return each.size() > 5; }).size(), 6U);
    }
  });
}

TEST(SmallStack, ReadsAndEvaluatesAMillionBrackets) {
  on_small_stack([] {
    constexpr std::size_t depth = 1'000'000;
    const std::string open(depth, '(');
    const std::string close(depth, ')');
    EXPECT_EQ(rt::Arith::parse(open + "7" + close).evaluate(), 7);
    EXPECT_TRUE(rt::Regex::parse(open + "a" + close).matches("a"));
    EXPECT_TRUE(
        rt::Ltl::parse(open + std::string(depth / 10, '!') + "p" + close).holds({{}, {{"p"}}}));
    EXPECT_REFUSED(rt::Arith::parse(open + "7"), "expected ')'");
  });
}

}  // namespace
