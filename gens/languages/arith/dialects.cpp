// The tables of the arithmetic dialects, over the reals and over the integers.
#include <algorithm>

#include "gens/languages/arith/operators.hpp"

namespace rapidtree::detail {
namespace {

using Dialect = Arith::Dialect;
using Numbers = Arith::Numbers;
using Spellings = std::vector<Spelling>;

constexpr auto left = Associativity::left;
constexpr int sum = 1;
constexpr int product = 2;
constexpr int sign = 3;
constexpr int power = 4;
constexpr int tightest = 5;

// Engines disagree on -x^2 and on --x, so signs and powers get brackets next to one another.
Spelling guarded(Spelling spelling) {
  spelling.brackets_up_to = tightest;
  return spelling;
}

Spelling raised(const char* pattern) { return {"pow", pattern, power, Associativity::right}; }

Spellings ring(int sign_precedence = sign) {
  return {guarded({"neg", "-{}", sign_precedence}),
          {"add", "{} + {}", sum},
          {"sub", "{} - {}", sum},
          {"mul", "{} * {}", product}};
}

Spellings operator+(Spellings first, const Spellings& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

// The functions over the reals, by their usual names after each of the prefixes; the first is
// printed.
Spellings functions(const std::vector<std::string>& prefixes) {
  Spellings spellings;
  for (const std::string name : {"sqrt", "exp", "log", "sin", "cos"}) {
    Spelling& spelling = spellings.emplace_back(name, prefixes[0] + name + "({})");
    for (std::size_t i = 1; i < prefixes.size(); ++i)
      spelling.synonyms.push_back(prefixes[i] + name + "({})");
    if (name == "log") spelling.synonyms.emplace_back("ln({})");
  }
  return spellings;
}

Spellings infix() {
  Spelling pow = raised("{} ^ {}");
  pow.synonyms = {"{} ** {}", "pow({}, {})"};
  return Spellings{{"neg", "-{}", sign, left, {"−{}"}},
                   {"add", "{} + {}", sum},
                   {"sub", "{} - {}", sum, left, {"{} − {}"}},
                   {"mul", "{} * {}", product, left, {"{} × {}", "{} · {}"}},
                   {"div", "{} / {}", product, left, {"{} ÷ {}"}},
                   {"mod", "{} % {}", product, left, {"fmod({}, {})"}},
                   pow,
                   {"abs", "abs({})"},
                   {"floor_div", "floor_div({}, {})"},
                   {"floor_mod", "floor_mod({}, {})"},
                   {"euclid_div", "euclid_div({}, {})"},
                   {"euclid_mod", "euclid_mod({}, {})"}} +
         functions({""});
}

Spellings c(bool reals) {
  const Spellings common = ring() + Spellings{{"div", "{} / {}", product}};
  if (!reals) {
    return common +
           Spellings{{"mod", "{} % {}", product},
                     {"abs", "llabs({})", 0, left, {"abs({})", "labs({})", "std::abs({})"}}};
  }
  return common + functions({"", "std::"}) +
         Spellings{{"mod", "fmod({}, {})", 0, left, {"std::fmod({}, {})"}},
                   {"pow", "pow({}, {})", 0, left, {"std::pow({}, {})"}},
                   {"abs", "fabs({})", 0, left, {"std::fabs({})", "std::abs({})"}}};
}

// Python's own division floors. A lambda truncates without writing an operand twice.
Spellings python(bool reals) {
  Spelling pow = guarded(raised("{} ** {}"));
  pow.synonyms = {"pow({}, {})"};
  const Spellings common = ring() + Spellings{pow,
                                              {"abs", "abs({})"},
                                              {"floor_div", "{} // {}", product},
                                              {"floor_mod", "{} % {}", product}};
  if (reals) {
    return common + functions({"math.", ""}) +
           Spellings{{"div", "{} / {}", product},
                     {"mod", "math.fmod({}, {})", 0, left, {"fmod({}, {})"}}};
  }
  return common + Spellings{{"div", "(lambda a, b: a // b if a * b > 0 else -(-a // b))({}, {})"},
                            {"mod", "(lambda a, b: a % b if a * b > 0 else -(-a % b))({}, {})"}};
}

// Over the reals this is `bc -l`, where % is no remainder; over the integers, scale is 0.
Spellings bc(bool reals) {
  Spelling abs("abs", "sqrt(({}) ^ 2)");
  abs.rewrite = reals;  // there it reads back as a square root
  const Spellings common =
      ring(tightest) + Spellings{{"div", "{} / {}", product}, guarded(raised("{} ^ {}")), abs};
  if (!reals) return common + Spellings{{"mod", "{} % {}", product}};
  return common + Spellings{{"sqrt", "sqrt({})"},
                            {"exp", "e({})"},
                            {"log", "l({})"},
                            {"sin", "s({})"},
                            {"cos", "c({})"}};
}

Spellings muparser(bool reals) {
  const Spellings common = ring() + Spellings{guarded(raised("{} ^ {}")), {"abs", "abs({})"}};
  return reals ? common + functions({""}) + Spellings{{"div", "{} / {}", product}} : common;
}

// SMT-LIB's own division is Euclid's. A let truncates without writing an operand twice.
Spellings smtlib(bool reals) {
  const Spellings common{{"neg", "(- {})"},
                         {"add", "(+ {} {})"},
                         {"sub", "(- {} {})"},
                         {"mul", "(* {} {})"},
                         {"abs", "(abs {})"}};
  if (reals)
    return common + Spellings{{"div", "(/ {} {})"},
                              {"pow", "(^ {} {})"},
                              {"sin", "(sin {})"},
                              {"cos", "(cos {})"}};
  return common +
         Spellings{{"euclid_div", "(div {} {})"},
                   {"euclid_mod", "(mod {} {})"},
                   {"div", "(let ((a {}) (b {})) (ite (>= a 0) (div a b) (- (div (- a) b))))"},
                   {"mod", "(let ((a {}) (b {})) (ite (>= a 0) (mod a b) (- (mod (- a) b))))"}};
}

Notation make_dialect(Dialect dialect, Numbers numbers, const char* name,
                      const Spellings& spellings) {
  const bool reals = numbers == Numbers::reals;
  // In C an unmarked constant is an int, and would overflow at 32 bits.
  const char* mark = points_its_integers(dialect, numbers) ? ".0"
                     : dialect == Dialect::c               ? "LL"
                                                           : "";
  Spelling integer("int", std::string("{value}") + mark);
  integer.rewrite = points_its_integers(dialect, numbers);

  NotationData data;
  data.table.name = name;
  data.table.spellings = Spellings{integer, {"cst", "{value}"}} + spellings;
  for (std::size_t i = 0; i < static_cast<std::size_t>(ArithOperator::variable); ++i) {
    const std::string symbol = arith_catalogue()[i].name;
    const auto spells = [&](const Spelling& each) { return each.symbol == symbol; };
    if (std::none_of(data.table.spellings.begin(), data.table.spellings.end(), spells)) {
      data.not_generated.push_back(symbol);
    }
  }
  if (dialect == Dialect::smtlib) {
    data.table.negative = "(- {})";
    data.chaining = {"add", "sub", "mul", reals ? "div" : "euclid_div"};
    // These are Z3's extensions, and it seldom decides them.
    data.not_generated.insert(data.not_generated.end(), {"pow", "sin", "cos"});
  } else {
    data.read_only = {{"", "+{}", sign}};
  }
  // bc truncates an exponent, and squaring for abs would lose half of its decimals.
  if (dialect == Dialect::bc && reals)
    data.not_generated.insert(data.not_generated.end(), {"pow", "abs"});
  data.lexicon = arith_lexicon(dialect, numbers, data.table);
  return make_notation(std::move(data));
}

std::vector<Notation> make_dialects(Numbers numbers) {
  const bool reals = numbers == Numbers::reals;
  return {make_dialect(Dialect::infix, numbers, "infix", infix()),
          make_dialect(Dialect::c, numbers, "c", c(reals)),
          make_dialect(Dialect::python, numbers, "python", python(reals)),
          make_dialect(Dialect::bc, numbers, "bc", bc(reals)),
          make_dialect(Dialect::muparser, numbers, "muparser", muparser(reals)),
          make_dialect(Dialect::smtlib, numbers, "smtlib", smtlib(reals))};
}

}  // namespace

const std::vector<Notation>& arith_dialects(Numbers numbers) {
  static const std::vector<Notation> reals = make_dialects(Numbers::reals);
  static const std::vector<Notation> integers = make_dialects(Numbers::integers);
  return numbers == Numbers::reals ? reals : integers;
}

}  // namespace rapidtree::detail
