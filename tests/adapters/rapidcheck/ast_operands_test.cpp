// The operands of gen::ast beyond plain ones: lists, scopes, subtypes, named sorts and contexts.
#include <deque>
#include <set>
#include <variant>

#include "tests/support/properties.hpp"
#include "tests/support/statements.hpp"
#include "tests/support/support.hpp"

namespace {

namespace gen = rt::gen;

template <class Value>
std::set<Value> all_drawn(const rc::Gen<Value>& generator) {
  std::set<Value> all;
  for (std::uint64_t seed = 0; seed < 1000; ++seed)
    all.insert(generator(rc::Random(seed), 100).value());
  return all;
}

using Texts = std::set<std::string>;

// The interpreter would run off the end of its scope on a variable that is not in it.
TEST(AstOperands, PlantedFaultsAreFoundAndShrunkToTheirLeastSize) {
  const rc::Gen<statements::Stmt> programs = statements::programs();
  for (const statements::Fault fault :
       {statements::long_block, statements::absent_else, statements::outermost_binding,
        statements::innermost_binding, statements::equal_operands}) {
    int least = 0;
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      std::size_t size = 0;
      const auto property = [&] {
        const statements::Stmt program = *programs;
        const bool is_right = statements::is_right(program, fault);
        if (!is_right) size = size_of(program);
        return is_right;
      };
      support::run_property(seed, property, 2000);
      EXPECT_NE(size, 0U) << statements::faults[fault].name;
      least += size == statements::faults[fault].least_size ? 1 : 0;
    }
    EXPECT_GE(least, 19) << statements::faults[fault].name;
  }
}

TEST(AstOperands, VariablesOfTwoTypesStayInTheirScopes) {
  struct Number;
  struct Truth;
  using Text = std::string;
  const auto terms = gen::ast<Text>(
      rt::Options().nodes(3), gen::leaf("number", [](rt::Variable<Number> v) { return v.name(); }),
      gen::leaf("truth", [](rt::Variable<Truth> v) { return v.name(); }),
      gen::node("sum",
                [](const rt::Scoped<Text, Number>& in) {
                  return "sum " + in.variable.name() + " " + in.body;
                }),
      gen::node("all", [](const rt::Scoped<Text, Truth>& in) {
        return "all " + in.variable.name() + " " + in.body;
      }));
  EXPECT_EQ(all_drawn(terms),
            (Texts{"sum v0 sum v0 v0", "sum v0 sum v1 v0", "sum v0 sum v1 v1", "all w0 all w0 w0",
                   "all w0 all w1 w0", "all w0 all w1 w1", "sum v0 all w0 v0", "sum v0 all w0 w0",
                   "all w0 sum v0 v0", "all w0 sum v0 w0"}));
}

TEST(AstOperands, ListsOfPairsAndOfListsKeepTheirOrder) {
  struct Key {
    char letter;
  };
  const auto texts = gen::ast<std::string>(
      rt::Options().nodes(1, 30), gen::leaf("x", [] { return "x"; }),
      gen::leaf("k", [] { return Key{'k'}; }),
      gen::node("f", [](const std::vector<std::pair<Key, std::vector<std::string>>>& members,
                        const std::optional<Key>& last) {
        std::string text = "f";
        for (const auto& [key, items] : members) {
          text += key.letter;
          for (const std::string& item : items) text += item;
        }
        return last ? text + last->letter : text;
      }));
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const std::string text = texts(rc::Random(seed), 0).value();
    std::string names = support::names_of(gen::last_ast_tree());
    names.erase(std::remove(names.begin(), names.end(), ' '), names.end());
    ASSERT_EQ(text, names);
  }
}

struct Base {
  explicit Base(std::string words) : text(std::move(words)) {}
  virtual ~Base() = default;
  std::string text;
};
struct Name : Base {
  Name() : Base("v") {}
};

TEST(AstOperands, ADerivedTypeFitsWhereItsBaseIsWanted) {
  using Any = std::unique_ptr<Base>;
  const auto terms = gen::ast<Any>(rt::Options().nodes(1, 3),
                                   gen::leaf("one", [] { return std::make_unique<Base>("1"); }),
                                   gen::leaf("name", [] { return std::make_unique<Name>(); }),
                                   gen::node("assign", [](std::unique_ptr<Name> to, Any from) {
                                     return std::make_unique<Base>(to->text + "=" + from->text);
                                   }));
  EXPECT_EQ(all_drawn(rc::gen::map(terms, [](Any term) { return term->text; })),
            (Texts{"1", "v", "v=1", "v=v"}));
}

TEST(AstOperands, AnAlternativeFitsWhereItsVariantIsWanted) {
  using Either = std::variant<int, std::string>;
  const auto terms =
      gen::ast<Either>(rt::Options().nodes(1, 2), gen::leaf("seven", [] { return 7; }),
                       gen::node("spell", [](int n) { return std::to_string(n); }));
  EXPECT_EQ(all_drawn(terms), (std::set<Either>{7, "7"}));
}

TEST(AstOperands, NamedSortsKeepOneTypeApart) {
  const auto with_operand = [](const char* sort) {
    return gen::ast<std::string>(
        rt::Options().nodes(1, 2), rt::Sort("Bool"),
        gen::leaf("x", [] { return "x"; }).sorts("Int"),
        gen::leaf("p", [] { return "p"; }).sorts("Bool"),
        gen::unary("odd", [](const std::string& a) { return "odd " + a; }).sorts("Bool", {sort}));
  };
  EXPECT_EQ(all_drawn(with_operand("Int")), (Texts{"p", "odd x"}));
  EXPECT_EQ(all_drawn(with_operand("Int|Bool")), (Texts{"p", "odd x", "odd p"}));
  EXPECT_REFUSED(with_operand("Itn"), "no constructor makes the sort 'Itn'");
}

TEST(AstOperands, ARecipeIsBuiltInThePropertysArenaAndShownAsItsTree) {
  using Arena = std::deque<int>;
  enum class Sign { plus, minus };
  const auto recipes = gen::recipe<const int*, Arena>(
      gen::leaf("n", rc::gen::element(Sign::plus, Sign::minus),
                [](Arena& arena, Sign sign) -> const int* {
                  return &arena.emplace_back(sign == Sign::plus ? 1 : -1);
                }),
      gen::binary("add", [](Arena& arena, const int* a, const int* b) -> const int* {
        return &arena.emplace_back(*a + *b);
      }));
  EXPECT_EQ(support::counterexample(1,
                                    [&] {
                                      Arena arena;
                                      return *(*recipes).build(arena) > -2;
                                    }),
            "(add 1 1)");
}

struct Touchy {
  int depth;
};
std::ostream& operator<<(std::ostream& /*stream*/, const Touchy& /*value*/) {
  throw std::runtime_error("no");
}

TEST(AstOperands, AValueWhosePrinterThrowsShowsItsTree) {
  const auto terms =
      gen::ast<Touchy>(rt::Options().nodes(9), gen::leaf("x", [] { return Touchy{0}; }),
                       gen::unary("f", [](Touchy a) { return Touchy{a.depth + 1}; }));
  const std::string report = support::failure_of(1, [&] { return (*terms).depth < 1; }).description;
  EXPECT_NE(report.find("generated: (f x)\n"), std::string::npos) << report;
}

TEST(RelatedTrees, AreOftenEqualAndShrinkTogether) {
  const auto pairs = gen::related_trees(rt::Signature::unary_binary({"x", "y"}, {"f", "h"}, {"g"}),
                                        rt::Options().nodes(20, 40));
  int equal = 0;
  for (const auto& [first, second] : all_drawn(pairs)) equal += first == second ? 1 : 0;
  EXPECT_GT(equal, 250);
  EXPECT_LT(equal, 450);
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    EXPECT_EQ(support::counterexample(seed,
                                      [&] {
                                        const auto [first, second] = *pairs;
                                        return first != second ||
                                               to_string(first).find('h') == std::string::npos;
                                      }),
              "((h x), (h x))");
  }
}

TEST(RelatedTrees, FindAnEqualityThatLooksOnlyAtLengths) {
  const auto pairs = gen::related_asts<std::string>(
      rt::Options().nodes(20, 40),
      gen::leaf("n", rc::gen::inRange(0, 10), [](int n) { return std::to_string(n); }),
      gen::binary("cat", std::plus<>()));
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    std::size_t length = 0;
    support::run_property(seed, [&] {
      const auto [first, second] = *rc::gen::resize(100, pairs);
      const bool holds = (first.size() == second.size()) == (first == second);
      if (!holds) length = first.size();
      return holds;
    });
    EXPECT_EQ(length, 1U);
  }
}

}  // namespace
