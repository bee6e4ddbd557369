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

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <rapidtree/detail/tree_data.hpp>
#include <rapidtree/signature.hpp>

#include "gens/languages/grammar/settings.hpp"
#include "gens/languages/grammar/vocabulary.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail::g4 {

/// The root is over the start rule and a leaf for the layout at the end of a file.
inline constexpr const char* root_name = "@file";
inline constexpr const char* tail_name = "@end";

/// Whether it is a bracket or the link of a list, and not a whole alternative or a token.
inline bool is_within_a_rule(const SignatureData& signature, SymbolId symbol) {
  const bool is_bracket =
      signature.role[symbol] == Role::link &&
      signature.named(signature.sort[symbol]).names()[0].find('#') != std::string::npos;
  return is_bracket || signature.is_list_link(symbol);
}

struct GrammarSymbols {
  /// The symbols that a setting means by that name.
  std::vector<SymbolId> named(const std::string& name, const Network& network) const;

  std::vector<Symbol> symbols;
  /// For each symbol that is a token; EOF is one.
  std::vector<std::optional<TokenType>> types;
  /// The alternatives that have a label.
  std::multimap<std::string, SymbolId> by_label;
  /// The alternatives that have a false predicate.
  std::vector<SymbolId> never_taken;
  /// The alternatives that are an unknown predicate and nothing else.
  std::vector<SymbolId> lone_predicates;

  /// Each text of `values` for a rule or a place is one more alternative, by its setting's index.
  /// These and their tokens are only generated, and come after all the symbols that are parsed.
  std::map<std::size_t, std::vector<SymbolId>> values;
  std::map<SymbolId, WrittenToken> fixed_tokens;
  std::size_t parsed_symbols = 0;
};

/// Whether it gives the texts of a token everywhere, which needs no symbols.
bool sets_texts_of_a_token(const Setting& setting, const Network& network);

/// `start` may be empty. Tokens that only the parser names are added to the network.
GrammarSymbols symbols_of(const Grammar& grammar, Network& network, const std::string& start,
                          const Settings& settings);

}  // namespace rapidtree::detail::g4
