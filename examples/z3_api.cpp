// Terms that live in a context, and one C++ type for two sorts: z3's simplifier must keep the
// meaning of a formula. Each case has a context of its own.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <z3++.h>

#include <rapidtree/rapidcheck.hpp>

namespace {

namespace rt = rapidtree;
using Term = const z3::expr&;

auto formulas() {
  using namespace rt::gen;
  return recipe<z3::expr, z3::context>(
      rt::Options().nodes(1, 30), rt::Sort("Bool"),
      leaf("x", [](z3::context& context) { return context.int_const("x"); }).sorts("Int"),
      leaf("n", rc::gen::inRange(0, 10),
           [](z3::context& context, int n) { return context.int_val(n); })
          .sorts("Int"),
      leaf("p", [](z3::context& context) { return context.bool_const("p"); }).sorts("Bool"),
      node("minus", [](Term a, Term b) { return a - b; }).sorts("Int", {"Int", "Int"}),
      node("less", [](Term a, Term b) { return a < b; }).sorts("Bool", {"Int", "Int"}),
      node("not", [](Term a) { return !a; }).sorts("Bool", {"Bool"}),
      node("and", [](Term a, Term b) { return a && b; }).sorts("Bool", {"Bool", "Bool"}),
      node("if", [](Term test, Term a, Term b) {
        return z3::ite(test, a, b);
      }).sorts("Int", {"Bool", "Int", "Int"}));
}

RC_GTEST_PROP(Z3, SimplifyingKeepsTheMeaning, ()) {
  z3::context context;
  const z3::expr formula = (*formulas()).build(context);
  z3::solver solver(context, z3::solver::simple());
  solver.add(formula != formula.simplify());
  RC_ASSERT(solver.check() == z3::unsat);
}

}  // namespace
