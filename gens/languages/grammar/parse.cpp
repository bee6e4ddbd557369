// Reads a text of a grammar: the lexer, then the Earley parser over the signature's own symbols.
//
// A rule such as `e : e '*' e | e '+' e | '-' e | e '!' | N` is ambiguous, and a chain of its
// operators would take cubic time. So it is split into levels, an earlier alternative first:
//
//     e0 : N | e0 '!' | '-' e2 ;   e1 : e0 | e1 '*' e0 ;   e2 : e1 | e2 '+' e1 ;   e : e2 ;
//
// Prefix and postfix operators stand at the first level, so that no text is lost.
#include <algorithm>
#include <utility>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/languages/grammar/grammar.hpp"
#include "gens/languages/grammar/lenient_stream.hpp"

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

class CfgBuilder {
 public:
  CfgBuilder(const SignatureData& signature, const GrammarSymbols& symbols, Cfg::Name terminals)
      : signature_(signature), symbols_(symbols) {
    cfg.terminals = terminals;
    cfg.names = terminals + static_cast<Cfg::Name>(signature.places.size());
    cfg.start = name_of(signature.root_sorts);
    for (PlaceId id = 0; id < signature.places.size(); ++id) add_place(id);
  }

  Cfg cfg;
  std::vector<Meaning> meanings;

 private:
  Cfg::Name name_of(PlaceId place) const { return cfg.terminals + place; }

  void add(Cfg::Production production, Meaning meaning = {}) {
    cfg.productions.push_back(std::move(production));
    meanings.push_back(meaning);
  }

  std::vector<Cfg::Name> right_side_of(SymbolId symbol) const {
    std::vector<Cfg::Name> right;
    if (symbols_.types[symbol]) right.push_back(*symbols_.types[symbol]);
    for (const PlaceId operand : signature_.argument_sorts[symbol])
      right.push_back(name_of(operand));
    return right;
  }

  bool is_infix(SymbolId symbol, PlaceId rule) const {
    const std::vector<PlaceId>& operands = signature_.argument_sorts[symbol];
    return operands.size() > 1 && operands.front() == rule && operands.back() == rule;
  }

  void add_place(PlaceId id) {
    const PlaceInfo& place = signature_.places[id];
    const auto has_two_operands = [&](SymbolId symbol) { return is_infix(symbol, id); };
    if (place.list) {
      const PlaceId item = signature_.argument_sorts[place.list->item][0];
      add({name_of(id), {name_of(item)}, place.list->items}, {std::nullopt, &*place.list});
    } else if (place.sorts.size() > 1) {
      for (const PlaceId sort : place.sorts) add({name_of(id), {name_of(sort)}});
    } else if (std::any_of(place.symbols.begin(), place.symbols.end(), has_two_operands)) {
      add_levels(id);
    } else {
      for (const SymbolId symbol : place.symbols) {
        if (symbol < symbols_.parsed_symbols) add({name_of(id), right_side_of(symbol)}, {symbol});
      }
    }
  }

  void add_levels(PlaceId rule) {
    const Cfg::Name first_level = cfg.add_nonterminal();
    Cfg::Name level = first_level;
    for (const SymbolId symbol : signature_.places[rule].symbols) {
      if (symbol >= symbols_.parsed_symbols) break;
      std::vector<Cfg::Name> right = right_side_of(symbol);
      const bool ends_in_an_operand = !right.empty() && right.back() == name_of(rule);
      const bool starts_with_an_operand = !right.empty() && right.front() == name_of(rule);
      if (ends_in_an_operand) right.back() = level;
      Cfg::Name left = first_level;
      if (is_infix(symbol, rule)) {
        left = cfg.add_nonterminal();
        add({left, {std::exchange(level, left)}});
      }
      if (starts_with_an_operand) right.front() = left;
      add({left, std::move(right)}, {symbol});
    }
    add({name_of(rule), {level}});
  }

  const SignatureData& signature_;
  const GrammarSymbols& symbols_;
};

}  // namespace

const Earley& LoadedGrammar::parser() const {
  std::call_once(has_parser_, [&] {
    CfgBuilder built(data_of(*plain_), parts_, network_.misplaced() + 1);
    meanings_ = std::move(built.meanings);
    parser_.emplace(std::move(built.cfg));
  });
  return *parser_;
}

Tree LoadedGrammar::parse(const Signature& signature, std::string_view bytes) const {
  const std::string text = framing_.text_of(bytes);
  TokenStream stream(lexer_, vocabulary_.off_side(), text);
  EarleyResult result = parser().parse(stream);
  if (!result.derivation.empty())
    return tree_of(signature, std::move(result.derivation), stream, text);
  const Token& misfit = stream.furthest_misfit();
  throw ParseError(reason_against(misfit, result.expected, network_, text), text, misfit.start);
}

std::optional<std::pair<Tree, std::size_t>> LoadedGrammar::parse_leniently(
    const Signature& signature, std::string_view bytes) const {
  const std::string text = framing_.text_of(bytes);
  LenientStream stream(lexer_, vocabulary_.off_side(), text);
  EarleyResult result = parser().parse(stream);
  std::size_t opaque_bytes = 0;
  for (const Gap& gap : stream.gaps()) opaque_bytes += gap.end - gap.start;
  if (result.derivation.empty() || 2 * opaque_bytes > text.size()) return std::nullopt;
  return std::pair(tree_of(signature, std::move(result.derivation), stream, text),
                   stream.gaps().size());
}

Tree LoadedGrammar::tree_of(const Signature& signature, Derivation derivation,
                            const TokenStream& stream, std::string_view text) const {
  const std::vector<Token>& tokens = stream.tokens();
  auto gap = stream.gaps().begin();
  const auto value_at = [&](std::size_t index) {
    const Token& token = tokens[index];
    const std::size_t from = index == 0 ? 0 : tokens[index - 1].end;
    std::size_t layout = from;
    for (; gap != stream.gaps().end() && gap->end <= token.start; ++gap) layout = gap->end;
    const auto between = [&](std::size_t start, std::size_t end) {
      return std::string(text.substr(start, end - start));
    };
    return vocabulary_.value_of(
        {between(layout, token.start), between(token.start, token.end), between(from, layout)});
  };
  std::vector<SymbolId> symbols;
  reserve_large(symbols, 2 * derivation.size());
  walk_derivation(derivation, meanings_,
                  [&](SymbolId symbol, const Derived& /*node*/) { symbols.push_back(symbol); });
  derivation = Derivation();  // to make room
  // The nodes with values are the tokens in their order, and then the leaf for the last layout.
  const std::shared_ptr<TreeData> tree = data_with(signature, symbols.data(), symbols.size());
  std::size_t next = 0;
  for_each_marked(*tree, data_of(signature).has_value,
                  [&](NodeIndex node) { tree->words[node] = value_at(next++); });
  return make_tree(tree);
}

}  // namespace rapidtree::detail::g4
