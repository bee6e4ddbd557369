#include "gens/syntax/pattern_trie.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail {

PatternTrie::PatternTrie(const Signature& signature, const Notation& notation) {
  const NotationData& data = data_of(notation);
  std::vector<Spelling> spellings = data.read_only;
  spellings.emplace_back("", data.table.brackets);
  if (data.lexicon) {  // it reads the leaves and the values itself
    for (const Spelling& spelling : data.table.spellings) {
      if (spelling.pattern.find("{value}") == std::string::npos) spellings.push_back(spelling);
    }
  } else {
    for (const Symbol& symbol : signature.symbols()) {
      spellings.push_back(spelling_of(data, symbol, signature));
    }
  }
  for (const Spelling& spelling : spellings) {
    if (!spelling.rewrite) add(spelling.pattern, spelling, signature, data);
    for (const std::string& synonym : spelling.synonyms) add(synonym, spelling, signature, data);
  }
}

PatternTrie::StateId PatternTrie::add_state(const Pattern& pattern, const Spelling& spelling) {
  State& state = states_.emplace_back();
  state.left = pattern.left;
  state.non_associative = spelling.associativity == Associativity::none;
  return static_cast<StateId>(states_.size() - 1);
}

void PatternTrie::add(const std::string& text, const Spelling& spelling, const Signature& signature,
                      const NotationData& notation) {
  const Pattern pattern(text, spelling.precedence, spelling.associativity);
  const auto& chaining = notation.chaining;
  const bool chains =
      std::find(chaining.begin(), chaining.end(), spelling.symbol) != chaining.end();
  StateId at = pattern.left == 0 ? before_operand : after_operand;
  for (std::size_t i = pattern.left == 0 ? 0 : 1; i < pattern.pieces.size(); ++i) {
    const Piece& piece = pattern.pieces[i];
    if (chains && piece.slot == Piece::Slot::none) {
      states_[at].chained = spelling.symbol;
      states_[at].chain_separator = trim(pattern.pieces[i - 1].text);
    }
    for (const std::string& token : tokens_of(piece.text, notation.table.spaces_matter)) {
      if (states_[at].tokens.count(token) == 0) {
        const StateId fresh = add_state(pattern, spelling);
        states_[at].tokens.emplace(token, fresh);
        states_[at].longest_token = std::max(states_[at].longest_token, token.size());
      }
      at = states_[at].tokens.at(token);
    }
    if (piece.slot == Piece::Slot::value) {
      const StateId fresh = add_state(pattern, spelling);
      states_[at].values.emplace_back(data_of(signature).by_name.at(spelling.symbol), fresh);
      at = fresh;
    } else if (piece.slot == Piece::Slot::operand) {
      if (at == before_operand) {
        throw Error("the spelling " + quote(text) + " starts with a space and then an operand");
      }
      if (!states_[at].operand) {
        const StateId fresh = add_state(pattern, spelling);
        states_[at].operand = fresh;
      }
      at = *states_[at].operand;
    }
  }
  if (at == before_operand || at == after_operand) {
    throw Error("the spelling " + quote(text) + " has no text of its own");
  }
  states_[at].accepted.push_back(spelling.symbol);
  states_[at].right = pattern.right;
  if (const auto index = signature.find(spelling.symbol); index && pattern.right != 0) {
    const std::vector<Sort>& arguments = signature.symbols()[*index].arguments();
    if (!arguments.empty() && is_unbracketed(notation.table, arguments.back())) {
      states_[at].unbracketed_operand = arguments.back();
    }
  }
}

}  // namespace rapidtree::detail
