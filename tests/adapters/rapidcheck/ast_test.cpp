#include <set>
#include <variant>

#include <rapidtree/rapidcheck.hpp>

#include "tests/support/properties.hpp"
#include "tests/support/support.hpp"

namespace {

namespace gen = rt::gen;
using support::counterexample;

// Move-only, with no default constructor and no printer; it counts its live objects.
struct Term {
  Term(int number, std::unique_ptr<Term> first, std::unique_ptr<Term> second)
      : sum(number), left(std::move(first)), right(std::move(second)) {
    ++alive;
  }
  Term(const Term&) = delete;
  Term& operator=(const Term&) = delete;
  ~Term() { --alive; }

  static inline int alive = 0;
  int sum;
  std::unique_ptr<Term> left;
  std::unique_ptr<Term> right;
};

using Owned = std::unique_ptr<Term>;

Owned number(int value) { return std::make_unique<Term>(value, nullptr, nullptr); }
Owned add(Owned left, Owned right) {
  return std::make_unique<Term>(left->sum + right->sum, std::move(left), std::move(right));
}

TEST(Ast, ShrinksMoveOnlyNodesAndLogsWhatHasNoPrinter) {
  const auto terms = gen::ast<Owned>(gen::leaf("number", rc::gen::inRange(5, 1000), number),
                                     gen::binary("add", &add).weight(2));
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const std::string report = support::failure_of(seed, [&] {
                                 const Owned term = *terms;
                                 return !term->right || term->right->left || term->right->sum < 100;
                               }).description;
    EXPECT_NE(report.find("generated: (add 5 100)\n"), std::string::npos) << report;
  }
  EXPECT_EQ(Term::alive, 0);
}

TEST(Ast, AConstructorThatThrowsLeaksNothing) {
  int calls = 0;
  const auto terms =
      gen::ast<Owned>(rt::Options().nodes(41), gen::leaf("one", [] { return number(1); }),
                      gen::binary("add", [&](Owned a, Owned b) {
                        if (++calls == 15) throw std::runtime_error("full");
                        return add(std::move(a), std::move(b));
                      }));
  EXPECT_THROW(terms(rc::Random(1), 0).value(), std::runtime_error);
  EXPECT_EQ(Term::alive, 0);
}

TEST(Ast, BuildsStringsUniformlyWithOperandsInOrder) {
  const auto texts =
      gen::ast<std::string>(rt::Options().nodes(6), gen::leaf("x", [] { return "x "; }),
                            gen::leaf("y", [] { return std::string("y "); }).weight(2),
                            gen::unary("f", [](const std::string& a) { return "f " + a; }),
                            gen::binary("g", [](auto&& a, auto&& b) { return "g " + a + b; }));
  std::uint64_t seed = 0;
  const support::Distribution distribution =
      support::all_trees(rt::Signature::unary_binary({"x", {"y", 2}}, {"f"}, {"g"}), 6);
  EXPECT_LT(support::deviation(distribution, [&] { return texts(rc::Random(seed++), 0).value(); }),
            support::sound);
  const std::string text = texts(rc::Random(0), 0).value();
  EXPECT_EQ(support::names_of(gen::last_ast_tree()), text);
}

TEST(Ast, APayloadKeepsItsValueWhenTheTreeRoundItChanges) {
  const auto rigid = rc::gen::noShrink(rc::gen::resize(100, rc::gen::inRange(0, 1'000'000)));
  const auto texts = gen::ast<std::string>(
      rt::Options().nodes(41),
      gen::leaf("n", rigid, [](int n) { return "<" + std::to_string(n) + ">"; }),
      gen::binary("cat", std::plus<>()));
  rc::Shrinkable<std::string> best = texts(rc::Random(3), 50);
  const std::string whole = best.value();
  const std::size_t start = whole.find('<', whole.size() / 2);
  const std::string needle = whole.substr(start, whole.find('>', start) + 1 - start);
  EXPECT_EQ(
      rc::shrinkable::findLocalMin(
          best, [&](const std::string& text) { return text.find(needle) != std::string::npos; })
          .first,
      needle);
}

TEST(Ast, EqualPayloadsShrinkTogether) {
  using Numbers = std::vector<int>;
  const auto lists =
      gen::ast<Numbers>(gen::leaf("n", rc::gen::inRange(0, 40), [](int n) { return Numbers{n}; }),
                        gen::binary("cat", [](Numbers a, const Numbers& b) {
                          a.insert(a.end(), b.begin(), b.end());
                          return a;
                        }));
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    EXPECT_EQ(counterexample(seed,
                             [&] {
                               const Numbers all = *rc::gen::resize(100, lists);
                               return std::none_of(all.begin(), all.end(), [&](int n) {
                                 return n >= 3 && std::count(all.begin(), all.end(), n) > 1;
                               });
                             }),
              "[3, 3]");
  }
}

struct Negation;
using Variant = std::variant<int, std::shared_ptr<Negation>>;
struct Negation {
  Variant operand;
};

TEST(Ast, BuildsVariantsAndSharedNodes) {
  const auto variants =
      gen::ast<Variant>(gen::leaf("n", rc::gen::arbitrary<int>(), [](int n) { return n; }),
                        gen::unary("neg", [](Variant operand) {
                          return std::make_shared<Negation>(Negation{std::move(operand)});
                        }));
  const std::string report =
      support::failure_of(1, [&] { RC_ASSERT((*variants).index() == 0U); }).description;
  EXPECT_NE(report.find("generated: (neg 0)\n"), std::string::npos) << report;
}

struct Whole {
  std::string text;
};
struct Truth {
  std::string text;
};

TEST(Ast, SortsFollowFromTheTypes) {
  const auto typed =
      gen::ast<Truth>(rt::Options().max_depth(6), gen::leaf("x", [] { return Whole{"x"}; }),
                      gen::leaf("p", [] { return Truth{"p"}; }),
                      gen::node("less",
                                [](const Whole& a, const Whole& b) -> Truth {
                                  return {"(" + a.text + "<" + b.text + ")"};
                                }),
                      gen::node("shift", rc::gen::element('l', 'r'),
                                [](char side, const Whole& a) { return Whole{side + a.text}; }),
                      gen::node("if", [](const Truth& c, const Whole& a, const Whole& b) {
                        return Whole{"(" + c.text + "?" + a.text + ":" + b.text + ")"};
                      }));
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    std::string last;
    support::failure_of(seed, [&] {
      last = (*typed).text;
      EXPECT_LE(gen::last_ast_tree().depth(), 6U);
      return last.find('?') == std::string::npos;
    });
    EXPECT_EQ(last, "(x<(p?x:x))");
  }
  EXPECT_REFUSED(gen::ast<Truth>(gen::leaf("p", [] { return Truth{}; }),
                                 gen::node("odd", [](const Whole&) { return Truth{}; })),
                 "Whole' has no finite tree");
}

TEST(Ast, LogsTheTreesOfATupleInOrder) {
  struct Opaque {};
  const auto named = [](const char* name) {
    return rt::gen::ast<Opaque>(rt::gen::leaf(name, [] { return Opaque{}; }));
  };
  const std::string log = support::failure_of(1, [&] {
                            *rc::gen::tuple(named("a"), named("b"), named("c"));
                            *named("d");
                            return false;
                          }).description;
  EXPECT_NE(log.find("generated: a\ngenerated: b\ngenerated: c\ngenerated: d\n"), std::string::npos)
      << log;
}

// RapidCheck starts its record of splits again after 64.
TEST(Ast, LogsEveryTreeOfALongContainer) {
  struct Opaque {
    std::uint64_t number;
  };
  const auto one = gen::ast<Opaque>(gen::leaf("n", rc::gen::inRange<std::uint64_t>(0, 1'000'000),
                                              [](std::uint64_t n) { return Opaque{n}; }));
  const auto many = rc::gen::container<std::vector<Opaque>>(200, rc::gen::resize(100, one));
  std::string lines;
  const std::string log = support::failure_of(1, [&] {
                            lines.clear();
                            for (const Opaque& each : *rc::gen::noShrink(many))
                              lines += "generated: " + std::to_string(each.number) + "\n";
                            return false;
                          }).description;
  EXPECT_NE(log.find(lines), std::string::npos) << log;
  EXPECT_EQ(log.size() - log.find("generated: "), lines.size());
}

}  // namespace
