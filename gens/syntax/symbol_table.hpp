// The symbols met while reading one text: a signature's own, and those that the language adds.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "gens/syntax/notation_data.hpp"

namespace rapidtree::detail {

class SymbolTable {
 public:
  SymbolTable(const Signature& signature, const SymbolMaker& make_missing, std::string_view text)
      : signature_(signature), make_missing_(make_missing), text_(text) {}

  /// The symbol of that name, which stands at `offset` in the text; throws ParseError.
  SymbolId find(const std::string& name, std::size_t offset);
  const Symbol& operator[](SymbolId id) const { return symbols()[id]; }

  /// Widens the symbol's range to hold `value` if the language allows; else throws if it is out.
  void admit(SymbolId id, Word value, std::size_t offset);

  /// The value that `text` spells. A string outside the symbol's list joins it, if the language
  /// allows.
  std::optional<Word> read(SymbolId id, std::string_view text);

  /// The tree, checked for its sorts. `offsets` has each node's place in the text.
  Tree finish(const Labels& labels, const std::vector<std::size_t>& offsets) const;

 private:
  const std::vector<Symbol>& symbols() const {
    return extended_.empty() ? signature_.symbols() : extended_;
  }

  const Signature& signature_;
  const SymbolMaker& make_missing_;
  std::string_view text_;
  std::vector<Symbol> extended_;  // all symbols, once one is added or changed
  std::unordered_map<std::string, SymbolId> added_;
};

}  // namespace rapidtree::detail
