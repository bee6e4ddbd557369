// Reads a text of a grammar: the lexer, then the Earley parser over the signature's own symbols.
#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/languages/grammar/grammar.hpp"
#include "gens/languages/grammar/token_stream.hpp"

namespace rapidtree::detail::g4 {
namespace {

std::string reason_against(const Token& token, const std::vector<Cfg::Name>& expected,
                           const Network& network, std::string_view text) {
  constexpr std::size_t most_listed = 6;
  if (token.type == network.unreadable()) return "no token starts here";
  if (token.type == network.misplaced()) return "this line is indented like no line above it";
  const std::string name = token.start == token.end
                               ? network.type_names[token.type]
                               : quote(text.substr(token.start, token.end - token.start));
  std::string reason = token.type == 0 ? "the text ends too soon" : name + " cannot stand here";
  if (expected.empty() || expected.size() > most_listed) return reason;
  std::vector<std::string> names;
  names.reserve(expected.size());
  for (const Cfg::Name type : expected) names.push_back(network.type_names[type]);
  return reason + "; expected " + join(names, " or ");
}

}  // namespace

void LoadedGrammar::build_parser() const {
  const SignatureData& data = data_of(*plain_);
  Cfg cfg;
  cfg.terminals = network_.misplaced() + 1;
  cfg.names = cfg.terminals + static_cast<Cfg::Name>(data.places.size());
  const auto name_of = [&](PlaceId place) { return cfg.terminals + place; };
  const auto add = [&](Cfg::Production production, Meaning meaning) {
    cfg.productions.push_back(std::move(production));
    meanings_.push_back(meaning);
  };
  cfg.start = name_of(data.root_sorts);
  for (PlaceId id = 0; id < data.places.size(); ++id) {
    const PlaceInfo& place = data.places[id];
    if (place.list) {
      add({name_of(id), {name_of(data.argument_sorts[place.list->item][0])}, place.list->items},
          {std::nullopt, &*place.list});
    } else if (place.sorts.size() > 1) {
      for (const PlaceId sort : place.sorts) add({name_of(id), {name_of(sort)}}, {});
    } else {
      for (const SymbolId symbol : place.symbols) {
        std::vector<Cfg::Name> right;
        if (parts_.types[symbol]) right.push_back(*parts_.types[symbol]);
        for (const PlaceId operand : data.argument_sorts[symbol]) right.push_back(name_of(operand));
        add({name_of(id), std::move(right)}, {symbol});
      }
    }
  }
  parser_.emplace(std::move(cfg));
}

Tree LoadedGrammar::parse(const Signature& signature, std::string_view text) const {
  std::call_once(has_parser_, [&] { build_parser(); });
  TokenStream stream(lexer_, vocabulary_.off_side(), text);
  const EarleyResult result = parser_->parse(stream);
  if (result.derivation.empty()) {
    const Token& misfit = stream.furthest_misfit();
    throw ParseError(reason_against(misfit, result.expected, network_, text), text, misfit.start);
  }

  const std::vector<Token>& tokens = stream.tokens();
  const auto value_at = [&](std::size_t index) {
    const std::size_t from = index == 0 ? 0 : tokens[index - 1].end;
    const Token& token = tokens[index];
    return vocabulary_.value_of({std::string(text.substr(from, token.start - from)),
                                 std::string(text.substr(token.start, token.end - token.start))});
  };
  std::vector<SymbolId> symbols;
  reserve_large(symbols, 2 * result.derivation.size());
  walk_derivation(result.derivation, meanings_,
                  [&](SymbolId symbol, const Derived& /*node*/) { symbols.push_back(symbol); });
  // The nodes with values are the tokens in their order, and then the leaf for the last layout.
  const std::shared_ptr<TreeData> tree = data_with(signature, symbols.data(), symbols.size());
  std::size_t next = 0;
  for_each_marked(*tree, data_of(signature).has_value,
                  [&](NodeIndex node) { tree->words[node] = value_at(next++); });
  return make_tree(tree);
}

}  // namespace rapidtree::detail::g4
