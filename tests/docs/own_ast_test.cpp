// The code of the manual's pages on a client's own AST.
#include <rapidtree/derive.hpp>
#include <rapidtree/gtest.hpp>

namespace {

namespace rt = rapidtree;

enum class Op { plus, minus };

struct Expr;
struct Num {
  int value;
};
struct Binary {
  Op op;
  std::unique_ptr<Expr> left, right;
};
struct Call {
  std::string name;
  std::vector<Expr> arguments;
};
struct Expr : std::variant<Num, Binary, Call> {
  using variant::variant;
};

const rt::Ast<Expr> expressions = rt::derive_ast<Expr>(
    rt::gen::value("op", rc::gen::element(Op::plus, Op::minus)),
    rt::gen::leaf("Num", rc::gen::inRange(0, 100), [](int value) { return Num{value}; }),
    rt::gen::derived<Call>().items(0, 3));

int evaluate(const Expr& expr) {  // NOLINT(misc-no-recursion)
  if (const auto* number = std::get_if<Num>(&expr)) return number->value;
  const auto* binary = std::get_if<Binary>(&expr);
  if (binary == nullptr) return 0;
  return evaluate(*binary->left) + (binary->op == Op::plus ? 1 : -1) * evaluate(*binary->right);
}

TEST(Manual, GivenCases) {
  const Expr given = expressions.build(R"((Call="max" [Num=1 Num=2]))");
  EXPECT_EQ(std::get<Call>(given).arguments.size(), 2U);

  const auto fails = [](const Expr& e) { return evaluate(e) > 50; };
  EXPECT_EQ(expressions.shrink("(Binary op=0 Num=40 Num=30)", fails), "Num=51");

  rt::gtest::check_all(expressions, 4, [](const Expr& e) { EXPECT_LT(evaluate(e), 100); });
}

TEST(Manual, Folding) {
  const auto constant = rt::gen::folded("constant", evaluate, [](int value) { return Num{value}; });
  const auto ast = rt::derive_ast<Expr>(rt::gen::value("op", rc::gen::just(Op::plus)), constant,
                                        rt::gen::leaf("one", [] { return Num{1}; }));
  EXPECT_EQ(ast.shrink("(Binary op=0 one one)", [](const Expr& e) { return evaluate(e) == 2; }),
            "constant=2");
}

}  // namespace
