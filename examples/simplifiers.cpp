// Real simplifiers must keep the value of an expression: GiNaC's, and z3's.
#include <ginac/ginac.h>
#include <gtest/gtest.h>
#include <z3++.h>

#include <sstream>

#include <rapidtree/difference.hpp>
#include <rapidtree/error.hpp>
#include <rapidtree/rapidcheck.hpp>

#include "give_ups.hpp"

namespace {

namespace rt = rapidtree;
using Dialect = rt::Arith::Dialect;

Verdict judge(const rt::Arith& original, const std::string& rewritten, Dialect dialect,
              rt::Arith::Numbers numbers) {
  RC_LOG() << "It gives " << rewritten;
  try {
    RC_ASSERT(!rt::difference(original, rt::Arith::parse(rewritten, dialect, numbers)));
  } catch (const rt::ParseError&) {
    return Verdict::gave_up;  // on GiNaC's `real_part`, or on z3's `ite` between truths
  }
  return Verdict::judged;
}

Verdict ginac_keeps_the_value() {
  // No "neg": GiNaC's parser reads `x - -x + x` wrongly, as docs/engines.md shows.
  const auto options = rt::ArithOptions().defined().rationals().reals(std::nullopt);
  const rt::Arith expression =
      *rt::gen::arith(options.operators({"add", "sub", "mul", "div", "sqrt", "exp", "abs"}),
                      rt::Options().nodes(1, 20));
  const GiNaC::symtab reals{{"x", GiNaC::realsymbol("x")}, {"y", GiNaC::realsymbol("y")}};
  std::ostringstream normal;
  normal << GiNaC::parser(reals)(expression.str()).normal();
  return judge(expression, normal.str(), Dialect::infix, rt::Arith::Numbers::reals);
}

TEST(GiNaC, TheNormalFormKeepsTheValue) { check_with_a_ceiling(10, ginac_keeps_the_value); }

std::string simplified_by_z3(const std::string& term, const std::string& sort) {
  z3::context context;
  const std::string script = "(declare-const x " + sort + ") (declare-const y " + sort +
                             ") (set-option :pp.min_alias_size 1000000)"  // so it prints no `let`
                             "(set-option :pp.max_depth 1000000) (simplify " +
                             term + " :som true)";
  return Z3_eval_smtlib2_string(context, script.c_str());
}

Verdict z3_keeps_the_value(rt::Arith::Numbers numbers, const std::string& sort) {
  const auto options = rt::ArithOptions().defined().conditionals().over(numbers);
  const rt::Arith expression =
      *rt::gen::arith(options.dialect(Dialect::smtlib), rt::Options().nodes(1, 30));
  const std::string simplified = simplified_by_z3(expression.str(Dialect::smtlib), sort);
  return judge(expression, simplified, Dialect::smtlib, numbers);
}

TEST(Z3, SimplifyingKeepsTheValue) {
  check_with_a_ceiling(10, [] { return z3_keeps_the_value(rt::Arith::Numbers::integers, "Int"); });
  check_with_a_ceiling(10, [] { return z3_keeps_the_value(rt::Arith::Numbers::reals, "Real"); });
}

}  // namespace
