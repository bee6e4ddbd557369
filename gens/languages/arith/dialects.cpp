// The tables of the arithmetic dialects, over the reals and over the integers.
#include <algorithm>

#include "gens/base/text.hpp"
#include "gens/languages/arith/operators.hpp"

namespace rapidtree::detail {
namespace {

using Dialect = Arith::Dialect;
using Numbers = Arith::Numbers;
using Spellings = std::vector<Spelling>;

constexpr auto left = Associativity::left;
constexpr int choice = 1;
constexpr int either = 2;
constexpr int both = 3;
constexpr int loose_not = 4;
constexpr int equality = 5;
constexpr int order = 6;
constexpr int sum = 7;
constexpr int product = 8;
constexpr int sign = 9;
constexpr int power = 10;
constexpr int tightest = 11;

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

// Functions by their usual names after each of the prefixes; the first is printed.
Spellings functions(std::string_view names, const std::vector<std::string>& prefixes) {
  Spellings spellings;
  for (const std::string_view each : split(names, ' ')) {
    const std::string name(each);
    const std::string symbol = arith_catalogue().find(name) ? name : "@" + name;
    const std::string call = name + (is_listed(name, "atan2 min max") ? "({}, {})" : "({})");
    Spelling& spelling = spellings.emplace_back(symbol, prefixes[0] + call);
    for (std::size_t i = 1; i < prefixes.size(); ++i)
      spelling.synonyms.push_back(prefixes[i] + call);
    if (name == "log") spelling.synonyms.emplace_back("ln({})");
    if (name[0] == 'a') spelling.synonyms.push_back("arc" + call.substr(1));
  }
  return spellings;
}

Spellings real_functions(const std::vector<std::string>& prefixes, bool has_rounding = true) {
  return functions(
             "sqrt exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh log2 log10 "
             "atan2",
             prefixes) +
         (has_rounding ? functions("floor ceil", prefixes) : Spellings());
}

Spelling rewritten(Spelling spelling) {
  spelling.rewrite = true;
  return spelling;
}

// A spare bracket is read as no more than a bracket.
Spellings comparisons(int equality_level, Associativity side = left) {
  return {{"@less", "{} < {}", order, side},
          {"@less_equal", "{} <= {}", order, side},
          {"@greater", "{} > {}", order, side},
          {"@greater_equal", "{} >= {}", order, side},
          {"@equal", "{} == {}", equality_level, side},
          {"@unequal", "{} != {}", equality_level, side},
          rewritten({"@bracket", "({})"})};
}

Spellings connectives() { return {{"@and", "{} && {}", both}, {"@or", "{} || {}", either}}; }

Spellings question_mark() {
  return {{"@conditional", "{} ? {} : {}", choice, Associativity::right},
          rewritten({"@if_else", "{2} ? {1} : {3}", choice, Associativity::right})};
}

Spellings logic_of_c() {
  return comparisons(equality) + connectives() + question_mark() + Spellings{{"@not", "!{}", sign}};
}

// The names that SymPy prints.
Spellings with_algebra_names(Spellings spellings) {
  const std::map<std::string, std::string> names{{"abs", "Abs({})"},
                                                 {"floor_mod", "Mod({}, {})"},
                                                 {"@ceil", "ceiling({})"},
                                                 {"@min", "Min({}, {})"},
                                                 {"@max", "Max({}, {})"}};
  for (Spelling& spelling : spellings) {
    const auto found = names.find(spelling.symbol);
    if (found != names.end()) spelling.synonyms.push_back(found->second);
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
         real_functions({""}) + functions("min max", {""}) + logic_of_c();
}

Spellings c(bool reals) {
  const Spellings common = ring() + logic_of_c() + Spellings{{"div", "{} / {}", product}};
  if (!reals) {
    return common +
           Spellings{{"mod", "{} % {}", product},
                     {"abs", "llabs({})", 0, left, {"abs({})", "labs({})", "std::abs({})"}}};
  }
  return common + real_functions({"", "std::"}) +
         Spellings{{"@min", "fmin({}, {})", 0, left, {"std::fmin({}, {})"}},
                   {"@max", "fmax({}, {})", 0, left, {"std::fmax({}, {})"}},
                   {"mod", "fmod({}, {})", 0, left, {"std::fmod({}, {})"}},
                   {"pow", "pow({}, {})", 0, left, {"std::pow({}, {})"}},
                   {"abs", "fabs({})", 0, left, {"std::fabs({})", "std::abs({})"}}};
}

// Python's own division floors. A lambda truncates without writing an operand twice.
Spellings python(bool reals) {
  Spelling pow = guarded(raised("{} ** {}"));
  pow.synonyms = {"pow({}, {})"};
  // `a < b < c` is a chain there, which is refused.
  Spelling conditional =
      rewritten({"@conditional", "{2} if {1} else {3}", choice, Associativity::right});
  Spelling if_else("@if_else", "{} if {} else {}", choice, Associativity::right);
  conditional.brackets_up_to = if_else.brackets_up_to = choice;
  const Spellings logic =
      comparisons(order, Associativity::none) + Spellings{{"@not", "not {}", loose_not},
                                                          {"@and", "{} and {}", both},
                                                          {"@or", "{} or {}", either},
                                                          conditional,
                                                          if_else};
  const Spellings common = ring() + logic + functions("min max", {""}) +
                           Spellings{pow,
                                     {"abs", "abs({})"},
                                     {"floor_div", "{} // {}", product},
                                     {"floor_mod", "{} % {}", product}};
  if (reals) {
    return common + real_functions({"math.", ""}) +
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
      ring(tightest) + comparisons(order) + connectives() +
      Spellings{
          {"@not", "!{}", loose_not}, {"div", "{} / {}", product}, guarded(raised("{} ^ {}")), abs};
  if (!reals) return common + Spellings{{"mod", "{} % {}", product}};
  return common + Spellings{{"sqrt", "sqrt({})"}, {"exp", "e({})"}, {"log", "l({})"},
                            {"sin", "s({})"},     {"cos", "c({})"}, {"@atan", "a({})"}};
}

Spellings muparser(bool reals) {
  const Spellings common = ring() + comparisons(order) + connectives() + question_mark() +
                           functions("min max", {""}) +
                           Spellings{guarded(raised("{} ^ {}")), {"abs", "abs({})"}};
  return reals ? common + real_functions({""}, false) + Spellings{{"div", "{} / {}", product}}
               : common;
}

// SMT-LIB's own division is Euclid's. A let truncates without writing an operand twice.
Spellings smtlib(bool reals) {
  const Spellings common{{"neg", "(- {})"},
                         {"add", "(+ {} {})"},
                         {"sub", "(- {} {})"},
                         {"mul", "(* {} {})"},
                         {"abs", "(abs {})"},
                         {"@min", "(let ((a {}) (b {})) (ite (< b a) b a))"},
                         {"@max", "(let ((a {}) (b {})) (ite (> b a) b a))"},
                         {"@less", "(< {} {})"},
                         {"@less_equal", "(<= {} {})"},
                         {"@greater", "(> {} {})"},
                         {"@greater_equal", "(>= {} {})"},
                         {"@equal", "(= {} {})"},
                         {"@unequal", "(distinct {} {})"},
                         {"@not", "(not {})"},
                         {"@and", "(and {} {})"},
                         {"@or", "(or {} {})"},
                         {"@conditional", "(ite {} {} {})"},
                         rewritten({"@if_else", "(ite {2} {1} {3})"})};
  if (reals)
    return common + Spellings{{"@floor", "(to_real (to_int {}))"},
                              rewritten({"@ceil", "(- (to_real (to_int (- {}))))"}),
                              {"div", "(/ {} {})"},
                              {"pow", "(^ {} {})"},
                              {"sin", "(sin {})"},
                              {"cos", "(cos {})"}};
  return common +
         Spellings{{"euclid_div", "(div {} {})"},
                   {"euclid_mod", "(mod {} {})"},
                   {"div", "(let ((a {}) (b {})) (ite (>= a 0) (div a b) (- (div (- a) b))))"},
                   {"mod", "(let ((a {}) (b {})) (ite (>= a 0) (mod a b) (- (mod (- a) b))))"}};
}

// A fraction reads back as a division.
Spellings fractions(Dialect dialect) {
  const std::string mark = points_its_integers(dialect, Numbers::reals) ? ".0" : "";
  Spellings spellings;
  for (const auto fraction :
       {ArithOperator::halves, ArithOperator::thirds, ArithOperator::fifths}) {
    std::vector<std::string> parts{"{value}" + mark, "/",
                                   std::to_string(denominator_of(fraction)) + mark};
    if (dialect == Dialect::smtlib) std::swap(parts[0], parts[1]);
    const char* name = arith_catalogue()[static_cast<std::size_t>(fraction)].name;
    spellings.push_back(rewritten({name, "(" + join(parts, " ") + ")"}));
  }
  return spellings;
}

// What people and other programs write, and we only read.
void add_other_forms(Dialect dialect, NotationData& data) {
  data.read_only = {{"", "+{}", sign}};
  if (dialect != Dialect::c) data.chaining = {"@min", "@max"};
  if (dialect == Dialect::infix) {
    data.read_only.emplace_back("mul", "{} {}", product);
  } else if (dialect == Dialect::muparser) {
    data.chaining.emplace_back("add");
    data.read_only.insert(
        data.read_only.end(),
        {{"add", "sum({}, {})"}, {"", "sum({})"}, {"", "min({})"}, {"", "max({})"}});
  }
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
  data.table.spellings = Spellings{integer, {"cst", "{value}"}} + spellings +
                         (reals ? fractions(dialect) : Spellings());
  data.not_generated = arith_catalogue().missing_from(data.table.spellings);
  if (dialect == Dialect::smtlib) {
    data.table.negative = "(- {})";
    data.chaining = {"add", "sub", "mul", "@and", "@or", reals ? "div" : "euclid_div"};
    // These are Z3's extensions, and it seldom decides them.
    data.not_generated.insert(data.not_generated.end(), {"pow", "sin", "cos"});
  } else {
    add_other_forms(dialect, data);
  }
  // bc truncates an exponent, and squaring for abs would lose half of its decimals.
  if (dialect == Dialect::bc && reals)
    data.not_generated.insert(data.not_generated.end(), {"pow", "abs"});
  data.lexicon = arith_lexicon(dialect, numbers, name, data.table.spellings + data.read_only);
  return make_notation(std::move(data));
}

std::vector<Notation> make_dialects(Numbers numbers) {
  const bool reals = numbers == Numbers::reals;
  return {make_dialect(Dialect::infix, numbers, "infix", with_algebra_names(infix())),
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
