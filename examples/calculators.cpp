// bc, z3 and muParser against Arith::evaluate.
#include <gtest/gtest.h>
#include <muParser.h>
#include <rapidcheck/gtest.h>

#include <cmath>

#include <rapidtree/isolate.hpp>
#include <rapidtree/rapidcheck.hpp>

#include "give_ups.hpp"

namespace {

namespace rt = rapidtree;
using namespace std::chrono_literals;
using Dialect = rt::Arith::Dialect;
using Numbers = rt::Arith::Numbers;

struct Case {
  Case(Dialect dialect, Numbers numbers)
      : expression(*rt::gen::arith(rt::ArithOptions::full(dialect).over(numbers),
                                   rt::Options().nodes(1, 14))),
        bindings(*rt::gen::input_for(expression)),
        text(expression.str(dialect)) {}

  // Engines round differently, so reals are compared only where no step is huge or nearly cancels.
  bool is_well_conditioned() const {
    for (std::size_t node = 0; node < expression.tree().size(); ++node) {
      const rt::Node part = expression.tree()[node];
      const std::optional<double> value = rt::Arith(part.subtree()).evaluate(bindings);
      if (value == 0 && part.name()[0] == '@') continue;  // a falsehood, or a floor
      if (!value || std::abs(*value) < 1e-3 || std::abs(*value) > 1e3) return false;
    }
    return true;
  }

  std::optional<std::int64_t> integer_value() const {
    return expression.evaluate_integer({bindings.begin(), bindings.end()});
  }

  bool has_reference() const {
    return expression.numbers() == Numbers::reals ? is_well_conditioned()
                                                  : integer_value().has_value();
  }

  Verdict expect(const std::string& answer) const {
    if (!has_reference()) return Verdict::gave_up;  // though the engine did accept it
    if (expression.numbers() == Numbers::integers) {
      RC_ASSERT(std::stoll(answer) == *integer_value());
    } else {
      const double expected = expression.evaluate(bindings).value();
      RC_ASSERT(std::abs(std::stod(answer) - expected) <= 1e-6 * std::abs(expected));
    }
    return Verdict::judged;
  }

  // A variable's value as an expression of the dialect.
  std::string literal(double value, Dialect dialect) const {
    std::ostringstream digits;
    digits.precision(17);
    digits << value;
    return rt::Arith::parse(digits.str(), Dialect::infix, expression.numbers()).str(dialect);
  }

  rt::Arith expression;
  rt::Bindings bindings;
  std::string text;
};

bool gave_up(const rt::ProgramRun& run) {
  RC_LOG() << "It " << run.ending << ": " << run.output << run.errors;
  return run.ending.kind == rt::Ending::Kind::timed_out;
}

Verdict check_bc(Numbers numbers) {
  const Case test(Dialect::bc, numbers);
  std::string script = numbers == Numbers::reals ? "scale = 30\n" : "scale = 0\n";
  for (const auto& [name, value] : test.bindings)
    script += name + " = " + test.literal(value, Dialect::bc) + "\n";
  const rt::ProgramRun run =
      rt::run_program({"bc", "-l"}, script + test.text + "\n", {500ms, std::size_t{1} << 30});
  if (gave_up(run)) return Verdict::gave_up;
  // bc reports a fault on standard error, and still exits with 0.
  RC_ASSERT(run.errors.find("syntax error") == std::string::npos &&
            run.errors.find("not defined") == std::string::npos);
  return test.expect(run.output);
}

Verdict check_z3(Numbers numbers) {
  const Case test(Dialect::smtlib, numbers);
  std::string script = "(set-option :pp.decimal true)(set-option :pp.decimal_precision 20)";
  for (const auto& [name, value] : test.bindings) {
    script += "(define-fun " + name + (numbers == Numbers::reals ? " () Real " : " () Int ") +
              test.literal(value, Dialect::smtlib) + ")";
  }
  const rt::ProgramRun run =
      rt::run_program({"z3", "-in"}, script + "(simplify " + test.text + ")", {5s});
  if (gave_up(run)) return Verdict::gave_up;
  RC_ASSERT(run.finished() && run.output.find("(error") == std::string::npos);
  return test.expect(run.output.find("(- ") == 0 ? "-" + run.output.substr(3) : run.output);
}

Verdict check_muparser(Numbers numbers) {
  Case test(Dialect::muparser, numbers);
  mu::Parser parser;
  for (auto& [name, value] : test.bindings) parser.DefineVar(name, &value);
  try {
    parser.SetExpr(test.text);
    return test.expect(test.has_reference() ? test.literal(parser.Eval(), Dialect::infix)
                                            : std::to_string(parser.Eval()));
  } catch (const mu::Parser::exception_type& error) {
    RC_FAIL("muParser refuses " + test.text + ": " + error.GetMsg());
  }
}

// Over the reals, about half of the cases are undefined or ill-conditioned.
void agrees(Verdict (*check)(Numbers), Numbers numbers) {
  check_with_a_ceiling(numbers == Numbers::reals ? 75 : 30, [&] { return check(numbers); });
}

TEST(Bc, AgreesOverTheIntegers) { agrees(check_bc, Numbers::integers); }
TEST(Bc, AgreesOverTheReals) { agrees(check_bc, Numbers::reals); }
TEST(Z3, AgreesOverTheIntegers) { agrees(check_z3, Numbers::integers); }
TEST(Z3, AgreesOverTheReals) { agrees(check_z3, Numbers::reals); }
TEST(MuParser, AgreesOverTheReals) { agrees(check_muparser, Numbers::reals); }

}  // namespace
