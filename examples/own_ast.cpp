// A client's own AST, with a faulty simplifier. This suite fails on purpose.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <rapidtree/rapidcheck.hpp>

namespace {

namespace rt = rapidtree;

// NOLINTBEGIN(misc-no-recursion): the code under test is an ordinary recursive AST.
struct Node;
using Expr = std::unique_ptr<Node>;

struct Node {
  char kind;  // 'n' for a number, 'x', '~', '+' or '-'
  int number;
  Expr left;
  Expr right;
};

Expr make(char kind, Expr left = nullptr, Expr right = nullptr) {
  return std::make_unique<Node>(Node{kind, 0, std::move(left), std::move(right)});
}

Expr number(int value) { return std::make_unique<Node>(Node{'n', value, nullptr, nullptr}); }

long evaluate(const Expr& e, long x) {
  if (!e->left) return e->kind == 'x' ? x : e->number;
  if (!e->right) return -evaluate(e->left, x);
  return evaluate(e->left, x) + (e->kind == '+' ? 1 : -1) * evaluate(e->right, x);
}

bool is_zero(const Expr& e) { return e->kind == 'n' && e->number == 0; }

Expr simplify(Expr e) {
  if (e->left) e->left = simplify(std::move(e->left));
  if (e->right) e->right = simplify(std::move(e->right));
  if (e->right && is_zero(e->right)) return std::move(e->left);
  if (e->right && is_zero(e->left)) return std::move(e->right);  // the fault: 0 - e is not e
  return e;
}
// NOLINTEND(misc-no-recursion)

rc::Gen<Expr> expressions() {
  return rt::gen::ast<Expr>(
      rt::gen::leaf("x", [] { return make('x'); }),
      rt::gen::leaf("number", rc::gen::inRange(0, 10), number),
      rt::gen::unary("neg", [](Expr e) { return make('~', std::move(e)); }),
      rt::gen::binary("add", [](Expr a, Expr b) { return make('+', std::move(a), std::move(b)); }),
      rt::gen::binary("sub", [](Expr a, Expr b) {
        return make('-', std::move(a), std::move(b));
      }).weight(2));
}

RC_GTEST_PROP(Simplify, KeepsTheValue, ()) {
  Expr e = *expressions();
  const long before = evaluate(e, 7);
  RC_ASSERT(evaluate(simplify(std::move(e)), 7) == before);
}

}  // namespace
