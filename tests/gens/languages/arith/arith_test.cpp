#include <rapidtree/arith.hpp>
#include <rapidtree/count.hpp>
#include <rapidtree/sampler.hpp>

#include "tests/support/support.hpp"

namespace {

using rt::Arith;
using Dialect = Arith::Dialect;
using Numbers = Arith::Numbers;

std::optional<std::int64_t> integer(const std::string& text, Dialect dialect = Dialect::infix) {
  return Arith::parse(text, dialect, Numbers::integers).evaluate_integer();
}

TEST(Arith, ReadsAndEvaluatesWhatPeopleWrite) {
  for (const auto& [text, value] :
       std::vector<std::pair<std::string, double>>{{"2 * (3 + 1)", 8},
                                                   {"8/4/2", 1},
                                                   {"7-2-1", 4},
                                                   {"2^3^2", 512},
                                                   {"-3^2", -9},
                                                   {"4^-.5+1", 1.5},
                                                   {"6 --2", 8},
                                                   {"6 +-2", 4},
                                                   {"+1", 1},
                                                   {"2e-3*1E3", 2},
                                                   {"1.", 1},
                                                   {"sqrt ( 49 )", 7},
                                                   {"((abs(-2)))", 2},
                                                   {"-7 % 2", -1},
                                                   {"exp(0) + cos(0) + sin(0) + ln(1)", 2},
                                                   {"2 ** 3 × 2", 16},
                                                   {"0^0", 1},
                                                   {"99999999999999999999", 1e20}}) {
    EXPECT_EQ(Arith::parse(text).evaluate(), value) << text;
  }
  EXPECT_EQ(Arith::parse("größe * add").evaluate({{"größe", 2}, {"add", 3}}), 6);
  EXPECT_REFUSED(Arith::parse("x + 1").evaluate(), "'x' has no binding");
  for (const char* text :
       {"1/0", "0/0", "sqrt(-1)", "log(0)", "exp(1000)", "(-8)^0.5", "1 % 0", "0 * (1/0)"})
    EXPECT_EQ(Arith::parse(text).evaluate(), std::nullopt) << text;
}

TEST(Arith, IntegersHaveNoValueWhereTheyOverflow) {
  EXPECT_EQ(integer("-7 / 2"), -3);
  EXPECT_EQ(integer("(-2)^63"), INT64_MIN);
  EXPECT_EQ(integer("(-1)^1000000000001"), -1);
  for (const char* text :
       {"2^63", "2^1000", "2^-1", "1/0", "1%0", "9223372036854775807 + 1", "(-2)^63 / -1",
        "-((-2)^63)", "abs((-2)^63)", "4294967296 * 4294967296"}) {
    EXPECT_EQ(integer(text), std::nullopt) << text;
  }
  EXPECT_EQ(Arith::parse("sqrt(4)").evaluate_integer(), std::nullopt);
  EXPECT_EQ(Arith::parse("1.5").evaluate_integer(), std::nullopt);
}

TEST(Arith, NeverMisreadsADialect) {
  EXPECT_EQ(Arith::parse("-3^2", Dialect::bc).evaluate(), 9);
  EXPECT_EQ(Arith::parse("e(0) + e", Dialect::bc).evaluate({{"e", 2}}), 3);
  EXPECT_EQ(integer("-7 // 2", Dialect::python), -4);
  EXPECT_EQ(integer("7 % -2", Dialect::python), -1);
  EXPECT_EQ(integer("(div 7 (- 2))", Dialect::smtlib), -3);
  EXPECT_EQ(integer("(mod (- 7) 2)", Dialect::smtlib), 1);
  EXPECT_EQ(integer("(- 10 1 (+ 1 2 3))", Dialect::smtlib), 3);
  EXPECT_EQ(Arith::parse("1.0 / 2 + std::sqrt(4)", Dialect::c).evaluate(), 2.5);
  EXPECT_REFUSED(Arith::parse("x + 1 / 2", Dialect::c), "column 7: in C this is integer division");
  EXPECT_REFUSED(Arith::parse("010", Dialect::c), "octal");
  EXPECT_REFUSED(Arith::parse("x--y", Dialect::c), "decrement");
  EXPECT_REFUSED(Arith::parse("2 ^ 3", Dialect::python), "exclusive or");
  EXPECT_REFUSED(Arith::parse("1E3", Dialect::bc), "exponent");
  EXPECT_REFUSED(Arith::parse("2^0.5", Dialect::bc), "truncates");
  EXPECT_REFUSED(integer("1 / 2", Dialect::python), "real division");
  EXPECT_REFUSED(integer("1.5"), "a real number");
  EXPECT_REFUSED(Arith::parse("erf(1)"), "the function 'erf'");
  EXPECT_REFUSED(Arith::parse("2x", Dialect::python), "implicit multiplication");
  EXPECT_REFUSED(Arith::parse("1e999"), "range of a double");
}

TEST(Arith, ReadsImplicitProductsAndLongCalls) {
  EXPECT_EQ(Arith::parse("2x − 3(x + 1)(y) - 1/2 y^2").str(),
            "2 * x - 3 * (x + 1) * y - 1 / 2 * y ^ 2");
  EXPECT_EQ(Arith::parse("x−2e3y + 2e").str(), "x - 2000.0 * y + 2 * e");
  for (const char* text : {"sin x", "2 3", "(x)2", "2x y"})
    EXPECT_REFUSED(Arith::parse(text), "expected an operator") << text;
  EXPECT_REFUSED(Arith::parse("0x10"), "another base");
  EXPECT_EQ(Arith::parse("max(1, 7, Min(9, 8, 10), 2)").evaluate(), 8);
  EXPECT_EQ(Arith::parse("min(3, 2, 1)", Dialect::python).evaluate(), 1);
  EXPECT_EQ(Arith::parse("sum(1, 2, max(3)) * 2", Dialect::muparser).evaluate(), 12);
  EXPECT_REFUSED(Arith::parse("fmin(1.0, 2.0, 3.0)", Dialect::c), "expected ')'");
  EXPECT_REFUSED(Arith::parse("max(1, 2,)"), "expected an operand");
}

TEST(Arith, WritesFractionsInEachDialect) {
  const Arith fraction(rt::ArithOptions().rationals().language().parse("(neg @thirds=2)", "sexpr"));
  EXPECT_EQ(fraction.evaluate(), -2.0 / 3);
  EXPECT_EQ(fraction.str(), "-(2 / 3)");
  EXPECT_EQ(fraction.str(Dialect::smtlib), "(- (/ 2.0 3.0))");
  for (const Dialect dialect : {Dialect::c, Dialect::python, Dialect::bc, Dialect::muparser})
    EXPECT_EQ(Arith::parse(fraction.str(dialect), dialect).evaluate(), -2.0 / 3);
}

TEST(Arith, KeepsToEachScannersWordsAndNumerals) {
  for (const char* text : {"-1/2+fabs(x)", "std::abs(1)/2", "1/-2*fabs(x)"})
    EXPECT_REFUSED(Arith::parse(text, Dialect::c), "integer division") << text;
  EXPECT_EQ(Arith::parse("std::fabs(1)/2", Dialect::c).evaluate(), 0.5);
  for (const auto& [dialect, word] : {std::pair{Dialect::python, "lambda"},
                                      {Dialect::c, "int"},
                                      {Dialect::bc, "scale"},
                                      {Dialect::muparser, "_pi"},
                                      {Dialect::smtlib, "true"}}) {
    EXPECT_TRUE(support::refuses([d = dialect, w = word] { Arith::parse(w, d); }, "reserved word"));
    EXPECT_TRUE(support::refuses([d = dialect, w = word] { Arith::parse(w).str(d); }, "reserved"));
  }
  EXPECT_REFUSED(Arith::parse("A + 1", Dialect::bc), "a digit");
  EXPECT_REFUSED(Arith::parse("(-x)", Dialect::smtlib), "touches its operand");
  EXPECT_REFUSED(Arith::parse("99999999999999999999", Dialect::c), "past 64 bits");
}

TEST(Arith, WritesEachDialect) {
  const Arith expression = Arith::parse("-(-x) - (y - 2) * -x ^ 3");
  EXPECT_EQ(expression.str(), "--x - (y - 2) * -x ^ 3");
  EXPECT_EQ(expression.str(Dialect::c), "-(-x) - (y - 2.0) * -pow(x, 3.0)");
  EXPECT_EQ(expression.str(Dialect::bc), "-(-x) - (y - 2) * -(x ^ 3)");
  EXPECT_EQ(expression.str(Dialect::smtlib), "(- (- (- x)) (* (- y 2.0) (- (^ x 3.0))))");
  EXPECT_EQ(Arith::parse("1e-7").str(Dialect::bc), "0.0000001");
  EXPECT_REFUSED(Arith::parse("x % y").str(Dialect::muparser), "cannot write 'mod'");
  EXPECT_REFUSED(Arith::parse("X").str(Dialect::bc), "the variable 'X'");
  const rt::Language signs = rt::ArithOptions().integers(rt::Integers{-5, 5}).language();
  EXPECT_EQ(signs.str(signs.parse("(pow -2 2)", "sexpr")), "(-2) ^ 2");
  EXPECT_EQ(signs.str(signs.parse("-2", "sexpr"), "smtlib"), "(- 2.0)");
}

TEST(Arith, PrintingThenParsingGivesTheSameTree) {
  for (const Numbers numbers : {Numbers::reals, Numbers::integers}) {
    for (const Dialect dialect : {Dialect::infix, Dialect::c, Dialect::python, Dialect::bc,
                                  Dialect::muparser, Dialect::smtlib}) {
      const rt::Sampler sampler(
          rt::ArithOptions().over(numbers).dialect(dialect).language().signature());
      for (std::uint64_t seed = 0; seed < 400; ++seed) {
        const Arith expression(sampler.up_to(rt::Rng(seed), 20));
        ASSERT_EQ(Arith::parse(expression.str(dialect), dialect, numbers), expression)
            << expression.str(dialect);
      }
    }
  }
}

TEST(ArithOptions, ChooseTheSignature) {
  EXPECT_EQ(support::all_trees(rt::ArithOptions::paper().language().signature(), 2),
            (support::Distribution{{"exp x ", 1}, {"exp cst ", 1}}));
  EXPECT_REFUSED(rt::ArithOptions().over(Numbers::integers).operators({"sin"}).language(),
                 "no 'sin' over the integers");
  EXPECT_REFUSED(rt::ArithOptions().variables({"a b"}).language(), "cannot name a variable");
  EXPECT_REFUSED(rt::ArithOptions().integers(rt::Integers{5, 1}).language(), "empty range");
}

TEST(Arith, OperatorsThatNameOneKindOfConstantLeaveOutTheOther) {
  const auto has = [](const rt::Names& operators, const char* name) {
    return rt::ArithOptions().operators(operators).language().signature().find(name).has_value();
  };
  EXPECT_FALSE(has({"int", "add"}, "cst"));
  EXPECT_FALSE(has({"cst", "add"}, "int"));
  EXPECT_TRUE(has({"add"}, "int") && has({"add"}, "cst"));
}

}  // namespace
