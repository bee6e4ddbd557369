// A typed language with conditionals. The C++ types are its sorts, so z3 accepts every formula.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>

namespace {

namespace rt = rapidtree;
using namespace std::chrono_literals;

// A term's SMT-LIB text, and its value when x is 3 and p is true.
struct Int {
  std::string text;
  long value;
};

struct Bool {
  std::string text;
  bool value;
};

template <class... Terms>
std::string call(const std::string& head, const Terms&... terms) {
  return "(" + head + (... + (" " + terms.text)) + ")";
}

Int variable() { return {"x", 3}; }
Int literal(int n) { return {std::to_string(n), n}; }
Bool flag() { return {"p", true}; }
Int subtract(const Int& a, const Int& b) { return {call("-", a, b), a.value - b.value}; }
Bool less(const Int& a, const Int& b) { return {call("<", a, b), a.value < b.value}; }
Bool negate(const Bool& a) { return {call("not", a), !a.value}; }
Bool both(const Bool& a, const Bool& b) { return {call("and", a, b), a.value && b.value}; }
Int choose(const Bool& test, const Int& a, const Int& b) {
  return {call("ite", test, a, b), test.value ? a.value : b.value};
}

rc::Gen<Bool> formulas() {
  return rt::gen::ast<Bool>(rt::Options().max_depth(12), rt::gen::leaf("x", variable),
                            rt::gen::leaf("literal", rc::gen::inRange(0, 10), literal),
                            rt::gen::leaf("p", flag), rt::gen::node("subtract", subtract),
                            rt::gen::node("less", less), rt::gen::node("not", negate),
                            rt::gen::node("and", both), rt::gen::node("if", choose));
}

RC_GTEST_PROP(Z3, AcceptsAndDecidesEveryFormula, ()) {
  const Bool formula = *formulas();
  RC_TAG(rt::depth_tag(rt::gen::last_ast_tree()));
  const std::string script =
      "(define-fun x () Int 3) (define-fun p () Bool true) (simplify " + formula.text + ")";
  RC_ASSERT(rt::run_program({"z3", "-in"}, script, {30s}).output ==
            (formula.value ? "true\n" : "false\n"));
}

}  // namespace
