#include <rapidtree/ltl.hpp>

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/languages/ltl/operators.hpp"

namespace rapidtree {
namespace {

using detail::ltl_catalogue;
using detail::ltl_dialects;

bool hides_a_negation(const Symbol& symbol) {
  return symbol.name() == "implies" || symbol.name() == "iff" || symbol.name() == "xor";
}

// In negation normal form atoms have a sort of their own, the only one that `not` takes.
std::optional<Symbol> in_normal_form(const Symbol& symbol) {
  if (hides_a_negation(symbol)) return std::nullopt;
  const Sort atom("atom");
  const Sort formula("formula");
  return detail::resorted(
      symbol, symbol.arity() > 0 || ltl_catalogue().find(symbol.name()) ? formula : atom,
      symbol.name() == "not" ? atom : atom | formula);
}

std::optional<Symbol> ltl_symbol_named(const std::string& name) {
  if (const auto entry = ltl_catalogue().find(name))
    return Symbol(name, ltl_catalogue()[*entry].arity);
  if (detail::BoundedOperator::named(name)) return Symbol(name, 1);
  if (ltl_catalogue().leaf_symbol(detail::user_name(name)) != name) return std::nullopt;
  return Symbol(name, 0);
}

}  // namespace

const detail::Catalogue& detail::ltl_catalogue() {
  // The weights come from the bug-finding benchmark; see docs/distributions.md.
  static const Catalogue catalogue{
      {"true", 0, 0},
      {"false", 0, 0},
      {"not", 1, 2},
      {"next", 1, 1},
      {"eventually", 1, 1},
      {"always", 1, 1},
      {"and", 2, 3},
      {"or", 2, 3},
      {"implies", 2, 1},
      {"iff", 2, 1},
      {"xor", 2, 1},
      {"until", 2, 6},
      {"release", 2, 1},
      {"weak_until", 2, 1},
      {"strong_release", 2, 1},
      {"@strong_next", 1, 0},
      {"@yesterday", 1, 0},
      {"@weak_yesterday", 1, 0},
      {"@once", 1, 0},
      {"@historically", 1, 0},
      {"@since", 2, 0},
      {"@triggered", 2, 0},
  };
  return catalogue;
}

Ltl Ltl::parse(std::string_view text, Dialect dialect) {
  static const Language language = LtlOptions().language();
  return Ltl(language.parse(text, detail::notation_for(ltl_dialects(), dialect).name()));
}

std::string Ltl::str(Dialect dialect) const {
  return to_string(tree(), detail::notation_for(ltl_dialects(), dialect));
}

std::vector<std::string> Ltl::atoms() const { return ltl_catalogue().user_names(tree()); }

detail::Tense detail::tense_of(const Symbol& symbol) {
  const std::optional<std::size_t> entry = ltl_catalogue().find(symbol.name());
  return tense_of(entry ? static_cast<LtlOperator>(*entry) : LtlOperator::atom, symbol.arity());
}

bool detail::has_tense(const Tree& formula, Tense tense) {
  const auto meanings = ltl_catalogue().meanings(formula.signature(), LtlOperator::atom);
  for (std::size_t i = 0; i < formula.size(); ++i) {
    if (tense_of(meanings[formula[i].symbol_index()], formula[i].arity()) == tense) return true;
  }
  return false;
}

template <>
std::string detail::shown(const Ltl& expression) {
  return expression.str(has_tense(expression.tree(), Tense::past) ? Ltl::Dialect::black
                                                                  : Ltl::Dialect::spot);
}

LtlOptions LtlOptions::paper() {
  return LtlOptions().atoms({"a", "b", "c"}).operators({"eventually", "or", "until"});
}

LtlOptions LtlOptions::full(Ltl::Dialect dialect) {
  const LtlOptions future = LtlOptions().strong_next().dialect(dialect);
  return dialect == Ltl::Dialect::ltlf2dfa ? future : future.past();
}

LtlOptions LtlOptions::past() const {
  return with([](LtlOptions& copy) {
    copy.prefers_past_ = true;
    copy.added_.insert(
        copy.added_.end(),
        {"@yesterday", "@weak_yesterday", "@once", "@historically", {"@since", 3}, "@triggered"});
  });
}

LtlOptions LtlOptions::strong_next() const {
  return with([](LtlOptions& copy) { copy.added_.emplace_back("@strong_next"); });
}

LtlOptions LtlOptions::atoms(Names names) const {
  return with([&](LtlOptions& copy) { copy.atoms_ = std::move(names); });
}

LtlOptions LtlOptions::constants() const {
  return with([](LtlOptions& copy) { copy.added_.insert(copy.added_.end(), {"true", "false"}); });
}

LtlOptions LtlOptions::negation_normal_form() const {
  return with([](LtlOptions& copy) { copy.negation_normal_form_ = true; });
}

LtlOptions LtlOptions::dialect(Ltl::Dialect dialect) const {
  return with([&](LtlOptions& copy) { copy.dialect_ = dialect; });
}

Language LtlOptions::language() const {
  static detail::Memo<Language> memo;
  detail::MemoKey key = key_of(choice(), {&atoms_, &added_});
  key.add(negation_normal_form_)
      .add(prefers_past_)
      .add(dialect_ ? static_cast<int>(*dialect_) : -1);
  return memo.get(key, [&] { return build(); });
}

Language LtlOptions::build() const {
  std::vector<Symbol> symbols;
  for (const Weighted& atom : atoms_) {
    symbols.push_back(Symbol(ltl_catalogue().leaf_symbol(atom.name), 0).weight(atom.weight));
  }
  const bool is_pure_past = prefers_past_ && dialect_ == Ltl::Dialect::ltlf2dfa;
  for (Symbol& symbol : ltl_catalogue().choose(choice(), added_, ltl_dialects()[0])) {
    if (is_pure_past && detail::tense_of(symbol) == detail::Tense::future) continue;
    if (!negation_normal_form_ || !hides_a_negation(symbol)) {
      symbols.push_back(std::move(symbol));
    } else if (choice().operators) {
      throw Error("negation normal form has no " + detail::quote(symbol.name()));
    }
  }
  detail::LanguageParts parts{"ltl", ltl_catalogue(), ltl_dialects(), ltl_symbol_named};
  if (negation_normal_form_ && symbols.size() > atoms_.size()) parts.with_sorts = in_normal_form;
  return detail::narrowed(built_in(parts, std::move(symbols), choice()), dialect_);
}

}  // namespace rapidtree
