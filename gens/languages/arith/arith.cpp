#include <rapidtree/arith.hpp>

#include <algorithm>
#include <limits>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/languages/arith/operators.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace {

using detail::arith_catalogue;
using detail::arith_dialects;
using Numbers = Arith::Numbers;
using Operator = detail::ArithOperator;

// The one sort of the signature is what tells an Arith its numbers.
Sort sort_of(Numbers numbers) { return numbers == Numbers::integers ? "integer" : "real"; }

bool exists_over(const std::string& name, Numbers numbers) {
  const std::optional<std::size_t> index = arith_catalogue().find(name);
  const auto meaning = index ? static_cast<Operator>(*index) : Operator::variable;
  if (numbers == Numbers::reals)
    return meaning != Operator::euclid_div && meaning != Operator::euclid_mod;
  const bool is_real_function = (meaning >= Operator::sqrt && meaning <= Operator::cos) ||
                                (meaning >= Operator::tan && meaning <= Operator::atan2);
  return meaning != Operator::real && !is_a_fraction(meaning) && !is_real_function;
}

bool is_variable_name(const std::string& name) {
  return !name.empty() && detail::word_length(name) == name.size() && !detail::is_digit(name[0]);
}

bool names_a_fraction(const std::string& name) {
  const std::optional<std::size_t> index = arith_catalogue().find(name);
  return index && is_a_fraction(static_cast<Operator>(*index));
}

std::optional<Symbol> arith_symbol_named(std::string name) {
  if (detail::to_number<double>(name) && !is_variable_name(name)) {
    name = detail::to_number<std::int64_t>(name) ? "int" : "cst";
  }
  const std::optional<std::size_t> index = arith_catalogue().find(name);
  const std::string variable = detail::user_name(name);
  const bool known =
      index || (is_variable_name(variable) && arith_catalogue().leaf_symbol(variable) == name);
  if (!known) return std::nullopt;
  Symbol symbol(name, index ? arith_catalogue()[*index].arity : 0);
  if (name == "int" || names_a_fraction(name)) symbol = symbol.values(Integers{0, 0});
  if (name == "cst") symbol = symbol.values(Reals{0, 0});
  return symbol;
}

void add_range(Names& names, Operator first, Operator last, std::int64_t weight) {
  for (auto each = static_cast<std::size_t>(first); each <= static_cast<std::size_t>(last);
       ++each) {
    names.emplace_back(arith_catalogue()[each].name, weight);
  }
}

bool is_asked_for(const Names& names, const std::string& name) {
  return std::any_of(names.begin(), names.end(),
                     [&](const Weighted& each) { return each.name == name; });
}

// Wide enough for the edges. Over the reals an integer is to be exact as a double.
Values with_room_for_edges(const Values& values, Numbers numbers) {
  if (const auto* usual = std::get_if<Integers>(&values)) {
    const std::int64_t limit = numbers == Numbers::reals ? std::int64_t{1} << 53
                                                         : std::numeric_limits<std::int64_t>::max();
    return Integers{std::min(usual->min, -limit), std::max(usual->max, limit)};
  }
  const auto* usual = std::get_if<Reals>(&values);
  return usual == nullptr ? values
                          : Reals{std::min(usual->min, 0.0), std::numeric_limits<double>::max()};
}

}  // namespace

const detail::Catalogue& detail::arith_catalogue() {
  static const Catalogue catalogue{
      {"int", 0, 0},        {"cst", 0, 0},          {"@halves", 0, 0},   {"@thirds", 0, 0},
      {"@fifths", 0, 0},    {"neg", 1, 2},          {"abs", 1, 1},       {"sqrt", 1, 1},
      {"exp", 1, 1},        {"log", 1, 1},          {"sin", 1, 1},       {"cos", 1, 1},
      {"add", 2, 6},        {"sub", 2, 6},          {"mul", 2, 6},       {"div", 2, 4},
      {"mod", 2, 2},        {"pow", 2, 2},          {"floor_div", 2, 0}, {"floor_mod", 2, 0},
      {"euclid_div", 2, 0}, {"euclid_mod", 2, 0},   {"@tan", 1, 0},      {"@asin", 1, 0},
      {"@acos", 1, 0},      {"@atan", 1, 0},        {"@sinh", 1, 0},     {"@cosh", 1, 0},
      {"@tanh", 1, 0},      {"@asinh", 1, 0},       {"@acosh", 1, 0},    {"@atanh", 1, 0},
      {"@floor", 1, 0},     {"@ceil", 1, 0},        {"@log2", 1, 0},     {"@log10", 1, 0},
      {"@atan2", 2, 0},     {"@min", 2, 0},         {"@max", 2, 0},      {"@bracket", 1, 0},
      {"@less", 2, 0},      {"@less_equal", 2, 0},  {"@greater", 2, 0},  {"@greater_equal", 2, 0},
      {"@equal", 2, 0},     {"@unequal", 2, 0},     {"@not", 1, 0},      {"@and", 2, 0},
      {"@or", 2, 0},        {"@conditional", 3, 0}, {"@if_else", 3, 0},
  };
  return catalogue;
}

Arith Arith::parse(std::string_view text, Dialect dialect, Numbers numbers) {
  static const Language reals = ArithOptions().language();
  static const Language integers = ArithOptions().over(Numbers::integers).language();
  const Language& language = numbers == Numbers::reals ? reals : integers;
  return Arith(language.parse(text, detail::notation_for(language.dialects(), dialect).name()));
}

std::string Arith::str(Dialect dialect) const {
  return to_string(tree(), detail::notation_for(arith_dialects(numbers()), dialect));
}

Numbers detail::numbers_of(const SignatureData& signature) {
  const bool is_whole = signature.root.names() == sort_of(Numbers::integers).names();
  return is_whole ? Numbers::integers : Numbers::reals;
}

Numbers Arith::numbers() const { return numbers_of(detail::data_of(tree().signature())); }

std::vector<std::string> Arith::variables() const { return arith_catalogue().user_names(tree()); }

ArithOptions ArithOptions::paper() {
  return ArithOptions().variables({"x"}).integers(std::nullopt).operators({"exp", "add", "mul"});
}

ArithOptions ArithOptions::full(Arith::Dialect dialect) {
  return ArithOptions().functions().conditionals().spare_brackets().dialect(dialect);
}

ArithOptions ArithOptions::functions() const {
  return with([](ArithOptions& copy) {
    add_range(copy.added_, Operator::tan, Operator::log10, 1);
    add_range(copy.added_, Operator::atan2, Operator::max, 2);
  });
}

// A conditional has four leaves at the least, so it needs much weight to be seen at all.
ArithOptions ArithOptions::conditionals() const {
  return with([](ArithOptions& copy) {
    add_range(copy.added_, Operator::less, Operator::unequal, 4);
    add_range(copy.added_, Operator::negation, Operator::negation, 6);
    add_range(copy.added_, Operator::conjunction, Operator::disjunction, 60);
    add_range(copy.added_, Operator::conditional, Operator::conditional, 200);
  });
}

ArithOptions ArithOptions::spare_brackets() const {
  return with([](ArithOptions& copy) { copy.added_.emplace_back("@bracket", 2); });
}

ArithOptions ArithOptions::edge_constants() const {
  return with([](ArithOptions& copy) { copy.has_edges_ = true; });
}

ArithOptions ArithOptions::rationals() const {
  return with(
      [](ArithOptions& copy) { add_range(copy.added_, Operator::halves, Operator::fifths, 1); });
}

ArithOptions ArithOptions::defined() const {
  return with([](ArithOptions& copy) { copy.is_defined_ = true; });
}

ArithOptions ArithOptions::over(Numbers numbers) const {
  return with([&](ArithOptions& copy) { copy.numbers_ = numbers; });
}

ArithOptions ArithOptions::variables(Names names) const {
  return with([&](ArithOptions& copy) { copy.variables_ = std::move(names); });
}

ArithOptions ArithOptions::integers(std::optional<Integers> range) const {
  return with([&](ArithOptions& copy) { copy.integers_ = range; });
}

ArithOptions ArithOptions::reals(std::optional<Reals> range) const {
  return with([&](ArithOptions& copy) { copy.reals_ = range; });
}

ArithOptions ArithOptions::dialect(Arith::Dialect dialect) const {
  return with([&](ArithOptions& copy) { copy.dialect_ = dialect; });
}

Language ArithOptions::language() const {
  static detail::Memo<Language> memo;
  detail::MemoKey key = key_of(choice(), {&variables_, &added_});
  key.add(numbers_).add(has_edges_).add(is_defined_);
  key.add(dialect_ ? static_cast<int>(*dialect_) : -1);
  key.add(integers_.has_value()).add(reals_.has_value());
  if (integers_) key.add(integers_->min).add(integers_->max);
  if (reals_) key.add(reals_->min).add(reals_->max);
  return memo.get(key, [&] { return build(); });
}

Language ArithOptions::build() const {
  if (integers_ && integers_->min == std::numeric_limits<std::int64_t>::min()) {
    throw Error("the least 64-bit integer has no literal; start the range one higher");
  }
  std::vector<Symbol> symbols;
  for (const Weighted& variable : variables_) {
    if (!is_variable_name(variable.name)) {
      throw Error(detail::quote(variable.name) +
                  " cannot name a variable: use letters, digits and _");
    }
    symbols.push_back(
        Symbol(arith_catalogue().leaf_symbol(variable.name), 0).weight(variable.weight));
  }
  const detail::UsualConstants usual{integers_.value_or(*ArithOptions().integers_),
                                     reals_.value_or(*ArithOptions().reals_)};
  Names constants = added_;
  // Operators that name one kind of constant leave out the other.
  const Names named = choice().operators.value_or(Names());
  if (!is_asked_for(named, "int") && !is_asked_for(named, "cst")) {
    if (integers_) constants.emplace_back("int");
    if (reals_ && numbers_ == Numbers::reals) constants.emplace_back("cst");
  }
  const std::vector<Notation>& dialects = arith_dialects(numbers_);
  for (Symbol& symbol : arith_catalogue().choose(choice(), constants, dialects[0])) {
    if (symbol.name() == "int") symbol = symbol.values(usual.integers);
    if (symbol.name() == "cst") symbol = symbol.values(usual.reals);
    if (has_edges_) symbol = symbol.values(with_room_for_edges(symbol.values(), numbers_));
    if (names_a_fraction(symbol.name())) symbol = symbol.values(Integers{1, 9});
    if (exists_over(symbol.name(), numbers_)) {
      symbols.push_back(std::move(symbol));
    } else if (choice().operators && !is_asked_for(added_, symbol.name())) {
      throw Error("there is no " + detail::quote(symbol.name()) + " over the " +
                  sort_of(numbers_).names()[0] + "s");
    }
  }
  detail::LanguageParts parts{"arith", arith_catalogue(), dialects, arith_symbol_named};
  parts.with_sorts = [numbers = numbers_](const Symbol& symbol) -> std::optional<Symbol> {
    if (!exists_over(symbol.name(), numbers)) return std::nullopt;
    return detail::resorted(symbol, sort_of(numbers), sort_of(numbers));
  };
  // Without a conditional no truth can become a number, so there they mix, as in C.
  const bool has_truths = std::any_of(symbols.begin(), symbols.end(),
                                      [](const Symbol& each) { return each.arity() == 3; });
  parts.constrain = [&](const Signature& signature) {
    const auto edges = has_edges_ ? std::optional(usual) : std::nullopt;
    return with_arith_constraint(signature, detail::ArithDemands{has_truths, edges, is_defined_});
  };
  return detail::narrowed(built_in(parts, std::move(symbols), choice()), dialect_);
}

}  // namespace rapidtree
