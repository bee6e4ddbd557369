// A grammar's parser rules as the symbols of a signature.
//
// A token is a leaf, of a sort of its own. All else is links, so a tree's size is its tokens. For
//
//     call : NAME '(' (expr (',' expr)*)? ')' ;
//
// `call#1` has the sort `call`, and the operands NAME, '(', an optional `call#1.2` and ')'. That
// bracket's one symbol has the operands `expr` and a list of `call#1.1`. A bracket of single names,
// as in ('+' | '-'), needs no symbol: it is a place that takes several sorts.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <rapidtree/detail/tree_data.hpp>
#include <rapidtree/signature.hpp>

#include "gens/languages/grammar/network.hpp"
#include "gens/languages/grammar/settings.hpp"

namespace rapidtree::detail::g4 {

/// The root is over the start rule and a leaf for the layout at the end of a file.
inline constexpr const char* root_name = "@file";
inline constexpr const char* tail_name = "@end";

inline bool is_bracket(const Symbol& symbol) {
  return symbol.is_link() && symbol.sort().names()[0].find('#') != std::string::npos;
}

struct GrammarSymbols {
  std::vector<Symbol> symbols;
  /// For each symbol that is a token; EOF is one.
  std::vector<std::optional<TokenType>> types;
  std::vector<bool> is_off;
  /// The alternatives that are an unknown predicate and nothing else.
  std::vector<SymbolId> lone_predicates;
};

/// `start` may be empty. Tokens that only the parser names are added to the network.
GrammarSymbols symbols_of(const Grammar& grammar, Network& network, const std::string& start,
                          const std::vector<Setting>& settings);

}  // namespace rapidtree::detail::g4
