// The operators of a built-in language, and how its options choose among them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <rapidtree/expression.hpp>

#include "gens/base/memo.hpp"
#include "gens/languages/language_data.hpp"

namespace rapidtree::detail {

/// The operators and constants of a language, the simplest first. The name of one that a user may
/// have given to an atom or a variable in a stored tree starts with `@`.
class Catalogue {
 public:
  struct Entry {
    const char* name;
    std::size_t arity;
    std::int64_t weight;  // 0 for one that must be asked for
  };

  Catalogue(std::initializer_list<Entry> entries) : entries_(entries) {}

  const Entry& operator[](std::size_t index) const { return entries_[index]; }
  std::optional<std::size_t> find(std::string_view name) const;

  /// The names of the entries that none of these spells.
  std::vector<std::string> missing_from(const std::vector<Spelling>& spellings) const;

  /// The chosen entries and the `added` ones, as symbols. `notation` gives their other names.
  std::vector<Symbol> choose(const Choice& choice, const Names& added,
                             const Notation& notation) const;

  /// Applies the choice's weights, and returns the symbols that the choice names.
  std::vector<std::string> weigh(std::vector<Symbol>& symbols, const Choice& choice,
                                 const Notation& notation) const;

  /// The name of the symbol for a user's atom or variable: in quotes if an operator has that name.
  std::string leaf_symbol(const std::string& user_name) const;

  /// For each symbol of the signature, its entry as an `Operator`, or `other`. The values of that
  /// enumeration follow the catalogue.
  template <class Operator>
  std::vector<Operator> meanings(const Signature& signature, Operator other) const {
    std::vector<Operator> found;
    for (const Symbol& symbol : signature.symbols()) {
      const std::optional<std::size_t> index = find_checked(symbol);
      found.push_back(index ? static_cast<Operator>(*index) : other);
    }
    return found;
  }

  /// The user's names of the leaves that occur in the tree and are not in the catalogue, sorted.
  std::vector<std::string> user_names(const Tree& tree) const;

 private:
  std::optional<std::size_t> find_checked(const Symbol& symbol) const;
  std::optional<std::size_t> find_spelt(const std::string& name, const Notation& notation) const;

  std::vector<Entry> entries_;
};

/// The user's name of an atom or a variable.
std::string user_name(const std::string& symbol_name);

[[noreturn]] void refuse_symbol(const Symbol& symbol, const std::string& language);
[[noreturn]] void refuse_in_dialect(const std::string& what, const std::string& dialect);

template <class Dialect>
const Notation& notation_for(const std::vector<Notation>& dialects, Dialect dialect) {
  return dialects.at(static_cast<std::size_t>(dialect));
}

/// What the three built-in languages differ in, once their symbols are chosen.
struct LanguageParts {
  std::string name;
  const Catalogue& catalogue;
  const std::vector<Notation>& dialects;
  /// The symbol, without sorts, for a name in a text; nothing if it names none.
  SymbolMaker symbol_named;
  /// Gives a symbol its sorts, be it chosen or met in a text; nothing if the language lacks it.
  std::function<std::optional<Symbol>(const Symbol&)> with_sorts = [](const Symbol& symbol) {
    return symbol;
  };
  std::function<Signature(const Signature&)> constrain = [](const Signature& signature) {
    return signature;
  };
};

/// The language of those symbols, with the choice's weights.
Language built_in(const LanguageParts& parts, std::vector<Symbol> symbols, const Choice& choice);

/// Starts the key under which a language is remembered.
MemoKey key_of(const Choice& choice, std::initializer_list<const Names*> lists = {});

/// The language, narrowed to the dialect if one is given.
template <class Dialect>
Language narrowed(const Language& language, std::optional<Dialect> dialect) {
  return dialect ? language.for_dialect(notation_for(language.dialects(), *dialect).name())
                 : language;
}

/// The symbol with these sorts in place of its own.
Symbol resorted(const Symbol& symbol, const Sort& sort, const Sort& each_argument);

}  // namespace rapidtree::detail
