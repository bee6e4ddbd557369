// A whole fuzz target from the types of an AST. The planted fault needs one constant of 32 bits.
#include <rapidtree/derive.hpp>
#include <rapidtree/fuzz.hpp>

namespace rt = rapidtree;

struct Expr;
struct Num {
  unsigned value;
};
struct Add {
  std::unique_ptr<Expr> left, right;
};
struct Expr : std::variant<Num, Add> {
  using variant::variant;
};

// It takes a right operand of 0xDEADBEEF for a marker, and skips it.
unsigned evaluate(const Expr& expr, bool has_the_fault) {  // NOLINT(misc-no-recursion)
  const Add* add = std::get_if<Add>(&expr);
  if (add == nullptr) return std::get<Num>(expr).value;
  const Num* right = std::get_if<Num>(add->right.get());
  const unsigned left = evaluate(*add->left, has_the_fault);
  if (has_the_fault && right != nullptr && right->value == 0xDEADBEEF) return left;
  return left + evaluate(*add->right, has_the_fault);
}

const rt::Ast<Expr> expressions = rt::derive_ast<Expr>();

RAPIDTREE_FUZZ(expressions, [](const Expr& e) { return evaluate(e, true) == evaluate(e, false); })
