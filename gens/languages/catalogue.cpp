#include "gens/languages/catalogue.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/counting/review.hpp"
#include "gens/syntax/pattern.hpp"

namespace rapidtree::detail {

std::optional<std::size_t> Catalogue::find(std::string_view name) const {
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    if (name == entries_[i].name) return i;
  }
  return std::nullopt;
}

std::optional<std::size_t> Catalogue::find_checked(const Symbol& symbol) const {
  const std::optional<std::size_t> index = find(symbol.name());
  if (index && entries_[*index].arity != symbol.arity()) {
    throw Error(quote(symbol.name()) + " must have " + std::to_string(entries_[*index].arity) +
                " operands");
  }
  return index;
}

// Of two operators with one sign, such as minus, the later in the table is meant.
std::optional<std::size_t> Catalogue::find_spelt(const std::string& name,
                                                 const Notation& notation) const {
  std::optional<std::size_t> found = find(name);
  if (!found) found = find("@" + name);
  if (found) return found;
  for (const Spelling& spelling : data_of(notation).table.spellings) {
    std::vector<std::string> patterns = spelling.synonyms;
    patterns.push_back(spelling.pattern);
    for (const std::string& pattern : patterns) {
      std::string signs;
      for (const Piece& piece : Pattern(pattern, 0, Associativity::left).pieces)
        signs += trim(piece.text);
      if (!name.empty() && signs == name) found = find(spelling.symbol);
    }
  }
  return found;
}

std::vector<std::string> Catalogue::missing_from(const std::vector<Spelling>& spellings) const {
  std::vector<std::string> missing;
  for (const Entry& entry : entries_) {
    const auto spells_it = [&](const Spelling& each) { return each.symbol == entry.name; };
    if (std::none_of(spellings.begin(), spellings.end(), spells_it))
      missing.emplace_back(entry.name);
  }
  return missing;
}

std::vector<Symbol> Catalogue::choose(const Choice& choice, const Names& added,
                                      const Notation& notation) const {
  std::vector<std::optional<std::int64_t>> weights(entries_.size());
  std::vector<std::string> names;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    names.emplace_back(entries_[i].name);
    if (!choice.operators && entries_[i].weight != 0) weights[i] = entries_[i].weight;
  }
  for (const Weighted& each : choice.operators.value_or(Names())) {
    const std::optional<std::size_t> index = find_spelt(each.name, notation);
    if (!index)
      throw Error("there is no operator " + quote(each.name) + suggestion(each.name, names));
    if (weights[*index]) throw Error("the operator " + quote(each.name) + " is repeated");
    weights[*index] = each.weight;
  }
  for (const Weighted& each : added) {
    std::optional<std::int64_t>& weight = weights[find(each.name).value()];
    weight = weight.value_or(each.weight);
  }
  std::vector<Symbol> symbols;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    if (weights[i]) symbols.push_back(Symbol(names[i], entries_[i].arity).weight(*weights[i]));
  }
  return symbols;
}

std::vector<std::string> Catalogue::weigh(std::vector<Symbol>& symbols, const Choice& choice,
                                          const Notation& notation) const {
  std::vector<std::string> asked_for;
  std::vector<std::string> names;
  names.reserve(symbols.size());
  for (const Symbol& symbol : symbols) names.push_back(symbol.name());
  for (const Weighted& each : choice.weights) {
    auto found = std::find(names.begin(), names.end(), each.name);
    if (const auto index = find_spelt(each.name, notation); index && found == names.end()) {
      found = std::find(names.begin(), names.end(), entries_[*index].name);
    }
    if (found == names.end()) {
      throw Error("there is no symbol " + quote(each.name) + " to give a weight to" +
                  suggestion(each.name, names));
    }
    Symbol& symbol = symbols[static_cast<std::size_t>(found - names.begin())];
    symbol = symbol.weight(each.weight);
    if (std::count(asked_for.begin(), asked_for.end(), symbol.name()) != 0) {
      warn({quote(symbol.name()) + " has two weights; only its last weight counts"});
    }
    asked_for.push_back(symbol.name());
  }
  for (const Weighted& each : choice.operators.value_or(Names())) {
    asked_for.emplace_back(entries_[find_spelt(each.name, notation).value()].name);
  }
  return asked_for;
}

std::string Catalogue::leaf_symbol(const std::string& user_name) const {
  return find(user_name) || user_name.find_first_of("\"@") == 0 ? '"' + user_name + '"' : user_name;
}

std::vector<std::string> Catalogue::user_names(const Tree& tree) const {
  const std::vector<Symbol>& symbols = tree.signature().symbols();
  std::vector<bool> occurs(symbols.size());
  for (std::size_t i = 0; i < tree.size(); ++i) occurs[tree[i].symbol_index()] = true;
  std::vector<std::string> names;
  for (std::size_t id = 0; id < symbols.size(); ++id) {
    if (occurs[id] && symbols[id].arity() == 0 && !find(symbols[id].name()))
      names.push_back(user_name(symbols[id].name()));
  }
  std::sort(names.begin(), names.end());
  return names;
}

Language built_in(const LanguageParts& parts, std::vector<Symbol> symbols, const Choice& choice) {
  std::stable_sort(symbols.begin(), symbols.end(),
                   [](const Symbol& a, const Symbol& b) { return a.arity() < b.arity(); });
  std::vector<std::string> asked_for = parts.catalogue.weigh(symbols, choice, parts.dialects[0]);
  for (Symbol& symbol : symbols) symbol = parts.with_sorts(symbol).value();
  const Signature signature = parts.constrain(Signature(std::move(symbols)));
  if (!asked_for.empty()) {
    for (const Remark& remark : review(signature)) {
      const Symbol& symbol = signature.symbols()[remark.symbol];
      if (std::count(asked_for.begin(), asked_for.end(), symbol.name()) != 0) warn({remark.reason});
    }
  }
  const auto make_missing = [named = parts.symbol_named,
                             with_sorts = parts.with_sorts](const std::string& name) {
    const std::optional<Symbol> symbol = named(name);
    return symbol ? with_sorts(*symbol) : std::nullopt;
  };
  return make_language({parts.name, signature, parts.dialects, make_missing, std::move(asked_for)});
}

Symbol resorted(const Symbol& symbol, const Sort& sort, const Sort& each_argument) {
  return Symbol(symbol.name(), sort, std::vector<Sort>(symbol.arity(), each_argument))
      .weight(symbol.weight())
      .values(symbol.values());
}

std::string user_name(const std::string& symbol_name) {
  const bool quoted = symbol_name.size() > 2 && symbol_name[0] == '"' && symbol_name.back() == '"';
  return quoted ? symbol_name.substr(1, symbol_name.size() - 2) : symbol_name;
}

void refuse_symbol(const Symbol& symbol, const std::string& language) {
  throw Error(quote(symbol.name()) + " of arity " + std::to_string(symbol.arity()) +
              " is not a symbol of " + language);
}

void refuse_in_dialect(const std::string& what, const std::string& dialect) {
  throw Error("the dialect " + dialect + " cannot write " + what);
}

MemoKey key_of(const Choice& choice, std::initializer_list<const Names*> lists) {
  MemoKey key;
  const auto add = [&](const Names& names) {
    key.add(names.size());
    for (const Weighted& each : names) key.add(each.name).add(each.weight);
  };
  key.add(choice.operators.has_value());
  if (choice.operators) add(*choice.operators);
  add(choice.weights);
  for (const Names* names : lists) add(*names);
  return key;
}

}  // namespace rapidtree::detail
