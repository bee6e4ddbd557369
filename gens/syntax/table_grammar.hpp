// Reads a notation that operator precedence cannot: one with lists, or with spellings that are
// empty or pass an operand through.
//
// Its table becomes a grammar for the Earley parser. A nonterminal is a place together with how
// hard the operators before and after it pull, just as in the printer. It has the bare pattern of
// each symbol that the printer would leave bare there, and one production for brackets.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "gens/syntax/derivation.hpp"
#include "gens/syntax/notation_data.hpp"
#include "gens/syntax/pattern.hpp"

namespace rapidtree::detail {

bool needs_a_general_parser(const Signature& signature, const NotationData& notation);

class TableGrammar {
 public:
  TableGrammar(const Signature& signature, Notation notation);

  Tree parse(std::string_view text, const SymbolMaker& make_missing) const;

 private:
  using Name = Cfg::Name;
  // Words and numbers that no pattern holds.
  enum : Name { end, other_word, other_integer, other_real, other_sign, first_literal };

  struct Token {
    Name terminal;
    std::size_t offset;
    std::size_t length;
  };

  class Builder;

  std::vector<Token> tokens_in(std::string_view text) const;

  Signature signature_;
  Notation notation_;
  std::map<std::string, Name, std::less<>> terminals_;
  std::vector<Meaning> meanings_;
  /// For a production that is a value: the symbol that carries it, and its number of tokens.
  std::vector<std::optional<std::pair<SymbolId, std::size_t>>> values_;
  std::optional<Earley> parser_;
};

}  // namespace rapidtree::detail
