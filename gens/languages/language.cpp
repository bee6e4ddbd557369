#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/warning.hpp"
#include "gens/languages/language_data.hpp"

namespace rapidtree {
namespace {

auto find_dialect(const std::vector<Notation>& dialects, std::string_view name) {
  return std::find_if(dialects.begin(), dialects.end(),
                      [&](const Notation& each) { return each.name() == name; });
}

}  // namespace

Language detail::make_language(LanguageData data) {
  for (const Notation& plain : {Notation::sexpr(), Notation::prefix(), Notation::dot()}) {
    if (find_dialect(data.dialects, plain.name()) == data.dialects.end())
      data.dialects.push_back(plain);
  }
  return Access::make<Language>(std::make_shared<const LanguageData>(std::move(data)));
}

Signature detail::filtered(const Signature& signature,
                           const std::function<bool(const Symbol&)>& keep) {
  std::vector<Symbol> kept;
  std::copy_if(signature.symbols().begin(), signature.symbols().end(), std::back_inserter(kept),
               keep);
  return kept.size() == signature.symbols().size() ? signature : with_symbols(signature, kept);
}

bool detail::is_forbidden(const Language& language, std::string_view text) {
  const NotationData& notation = data_of(language.dialect());
  if (notation.lexicon && !notation.lexicon->forbids(text)) return false;
  // A range says which values to generate, and forbids none. With a maker, any is taken.
  const SymbolMaker& own = data_of(language).make_missing;
  const SymbolMaker make_none = [](const std::string& /*name*/) { return std::nullopt; };
  const WarningScope quiet(WarningScope::ignore);
  try {
    parse_extending(language.signature(), text, language.dialect(), own ? own : make_none);
    return false;
  } catch (const ParseError&) {
    return true;
  }
}

Language::Language(std::string name, Signature signature, std::vector<Notation> dialects)
    : Language(
          detail::make_language({std::move(name), std::move(signature), std::move(dialects), {}})) {
}

const std::string& Language::name() const { return data_->name; }

const Signature& Language::signature() const { return data_->signature; }

const std::vector<Notation>& Language::dialects() const { return data_->dialects; }

const Notation& Language::dialect(std::string_view name) const {
  const auto found = name.empty() ? dialects().begin() : find_dialect(dialects(), name);
  if (found != dialects().end()) return *found;
  std::vector<std::string> names;
  for (const Notation& each : dialects()) names.push_back(each.name());
  throw Error(data_->name + " has no dialect " + detail::quote(name) +
              detail::suggestion(name, names));
}

Language Language::for_dialect(std::string_view name) const {
  const Notation& chosen = dialect(name);
  const detail::NotationData& notation = detail::data_of(chosen);
  detail::LanguageData data = *data_;
  const auto first = data.dialects.begin() + (&chosen - dialects().data());
  std::rotate(data.dialects.begin(), first, first + 1);
  data.signature = detail::filtered(signature(), [&](const Symbol& symbol) {
    const auto& left_out = notation.not_generated;
    if (std::count(left_out.begin(), left_out.end(), symbol.name()) != 0) return false;
    if (!notation.write)
      detail::spelling_of(notation, symbol, signature());  // refuses a bad name now
    return true;
  });
  if (notation.constrain) data.signature = notation.constrain(data.signature);
  for (const std::string& asked : data.asked_for) {
    if (!signature().find(asked) || data.signature.find(asked)) continue;
    detail::warn({detail::quote(asked) + " can never appear: the dialect " + chosen.name() +
                  " leaves it out"});
  }
  return detail::make_language(std::move(data));
}

std::string Language::str(const Tree& tree, std::string_view dialect) const {
  return to_string(tree, this->dialect(dialect));
}

Tree Language::parse(std::string_view text, std::string_view dialect) const {
  const Notation& notation = this->dialect(dialect);
  const auto& constrain = detail::data_of(notation).constrain;
  return detail::parse_extending(constrain ? constrain(signature()) : signature(), text, notation,
                                 data_->make_missing);
}

}  // namespace rapidtree
