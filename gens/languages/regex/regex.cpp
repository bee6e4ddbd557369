#include <rapidtree/regex.hpp>

#include <array>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/languages/language_data.hpp"
#include "gens/languages/regex/meaning/searcher.hpp"
#include "gens/languages/regex/syntax/constraint.hpp"
#include "gens/languages/regex/syntax/dialects.hpp"

namespace rapidtree {
namespace {

const detail::RegexSymbol& root_symbol(const Tree& tree) {
  return detail::regex_symbols(detail::data_of(tree.signature()))[detail::data_of(tree).id(0)];
}

std::string pattern_flags(const Tree& tree) {
  const detail::RegexSymbol& root = root_symbol(tree);
  return root.kind == detail::RegexSymbol::Kind::pattern_flags ? root.written : "";
}

const Language& plain_language(Regex::Dialect dialect) {
  using Dialect = Regex::Dialect;
  const auto language_of = [](Dialect each) { return RegexOptions().dialect(each).language(); };
  static const std::array<Language, 5> languages{
      language_of(Dialect::ecmascript), language_of(Dialect::posix), language_of(Dialect::pcre2),
      language_of(Dialect::re2), language_of(Dialect::python)};
  return languages.at(static_cast<std::size_t>(dialect));
}

}  // namespace

Regex Regex::parse(std::string_view text, Dialect dialect) {
  return Regex(plain_language(dialect).parse(text));
}

Regex Regex::parse(std::string_view text, Dialect dialect, std::string_view flags) {
  const detail::RegexSyntaxRules& rules = detail::syntax_rules(dialect);
  std::string others;
  for (const char flag : flags) {
    if (!detail::is_one_of(flag, rules.flags))
      throw Error("the dialect " + std::string(rules.name) + " has no flag " +
                  detail::quote({&flag, 1}));
    if (flags.find(flag) != flags.rfind(flag))
      throw Error("the flag " + detail::quote({&flag, 1}) + " is repeated");
    if (!detail::is_one_of(flag, "xu")) others += flag;
  }
  const Language& language = plain_language(dialect);
  const Notation& notation =
      detail::notation_for(detail::regex_dialects(*detail::RegexFlags::of(flags)), dialect);
  return Regex(detail::parse_extending(language.signature(), text, notation,
                                       detail::data_of(language).make_missing))
      .with_flags(others);
}

std::string Regex::str(Dialect dialect) const {
  return to_string(tree(), detail::notation_for(detail::regex_dialects(), dialect));
}

std::string Regex::flags(Dialect dialect) const {
  const bool stand_beside =
      detail::syntax_rules(dialect).inline_flags == detail::RegexSyntaxRules::InlineFlags::none;
  return stand_beside ? pattern_flags(tree()) : "";
}

Regex Regex::with_flags(std::string_view flags) const {
  if (flags.find_first_not_of("ims") != std::string_view::npos) {
    throw Error(detail::quote(flags) + " holds a flag other than i, m and s");
  }
  if (flags.empty()) return *this;
  const std::string present = pattern_flags(tree());
  const std::string name = "/" + detail::merged_flags(present, flags);
  std::vector<Symbol> symbols = tree().signature().symbols();
  const std::size_t id = tree().signature().find(name).value_or(symbols.size());
  const Sort& root = tree().signature().root();
  if (id == symbols.size()) symbols.emplace_back(name, root.names()[0], std::vector<Sort>{root});
  detail::Labels labels = detail::labels_of(tree());
  if (present.empty()) labels.emplace(labels.begin());
  labels[0] = {static_cast<detail::SymbolId>(id), 0};
  return Regex(detail::make_tree(detail::with_symbols(tree().signature(), symbols), labels));
}

std::optional<Match> Regex::search(std::string_view text, Dialect dialect) const {
  str(dialect);  // refuses what the dialect lacks
  return detail::Searcher(tree(), dialect).search(text);
}

void detail::require_valid(const Regex& regex) {
  const Signature& signature = regex.tree().signature();
  if (regex_symbols(data_of(signature)).are_modern())
    regex.str(regex_dialect_of(signature).value_or(RegexDialect::ecmascript));
}

bool Regex::matches(std::string_view text) const {
  detail::require_valid(*this);
  return detail::Searcher(tree(), detail::regex_dialect_of(tree().signature())).matches(text);
}

template <>
std::string detail::shown(const Regex& expression) {
  const Signature& signature = expression.tree().signature();
  if (!regex_symbols(data_of(signature)).are_modern() && !data_of(signature).has_contexts()) {
    return expression.str();
  }
  const RegexDialect dialect = regex_dialect_of(signature).value_or(RegexDialect::ecmascript);
  const std::string flags = expression.flags(dialect);
  return expression.str(dialect) + (flags.empty() ? "" : "  with the flags " + flags);
}

}  // namespace rapidtree
