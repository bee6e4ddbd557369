#include "gens/languages/grammar/grammar.hpp"

#include <algorithm>
#include <utility>

#include <rapidtree/error.hpp>

#include "gens/base/fixed_point.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/grammar/ordinary.hpp"

namespace rapidtree::detail::g4 {
namespace {

// The least set that has each place with a symbol that passes `test(symbol, the set)`.
template <class Test>
std::vector<bool> places_with_a_symbol(const SignatureData& signature, Test test) {
  std::vector<bool> found(signature.places.size());
  const auto passes = [&](SymbolId symbol) { return test(symbol, found); };
  iterate_to_fixed_point(found.size(), [&](std::size_t place) -> bool {
    const std::vector<SymbolId>& symbols = signature.places[place].symbols;
    if (found[place]) return false;
    return found[place] = std::any_of(symbols.begin(), symbols.end(), passes);
  });
  return found;
}

bool may_end(Context context) { return (context & Steering::callers_bit) == 0; }

}  // namespace

LoadedGrammar::LoadedGrammar(const Grammar& grammar, const std::string& start,
                             const Settings& settings)
    : framing_(settings),
      network_(grammar),
      parts_(symbols_of(grammar, network_, start, settings)),
      lexer_(network_),
      vocabulary_(network_, lexer_, off_side_tokens_of(grammar, lexer_),
                  framing_.has_bytes ? Alphabet::bytes : Alphabet::familiar) {
  // Code is a sign that the rules alone allow far more than the language does.
  const auto has_code = [](const Rule& rule) { return rule.has_code; };
  constexpr unsigned ordinary_with_code = 90;
  if (std::any_of(grammar.rules.begin(), grammar.rules.end(), has_code))
    usage_.ordinary_percent = ordinary_with_code;
  if (const Setting* ordinary = last_of(settings, Setting::Kind::ordinary))
    usage_.ordinary_percent = ordinary->number;
  for (const Setting& setting : settings) {
    if (!sets_texts_of_a_token(setting, network_)) continue;
    try {
      vocabulary_.set_texts(network_.find_type(setting.names[0]).value(), setting.texts);
    } catch (const Error& error) {
      throw Error(setting.location + error.what());
    }
  }
}

void LoadedGrammar::finish(const Signature& signature, const Settings& settings) {
  plain_ = signature;
  const SignatureData& data = data_of(signature);
  parts_.types.resize(data.size());
  steering_.emplace(data, parts_, network_, settings);
  same_texts_.emplace(data, parts_, vocabulary_, network_, settings);
  writer_.emplace(lexer_, vocabulary_, data, parts_);
  usage_ = usage_of(data, parts_, vocabulary_, usage_.ordinary_percent);
  avoid_lone_predicates(data);
  may_hold_eof_ = places_with_a_symbol(data, [&](SymbolId symbol, const std::vector<bool>& found) {
    const std::vector<PlaceId>& operands = data.argument_sorts[symbol];
    return parts_.types[symbol] == 0U || std::any_of(operands.begin(), operands.end(),
                                                     [&](PlaceId place) { return found[place]; });
  });
}

// Such a predicate asks about the layout or the neighbours, so it would seldom hold. It is switched
// off where its rule has a text without one.
void LoadedGrammar::avoid_lone_predicates(const SignatureData& signature) {
  const std::vector<SymbolId>& lone = parts_.lone_predicates;
  if (lone.empty()) return;
  const auto gives_a_text = [&](SymbolId symbol, const std::vector<bool>& found) {
    const std::vector<PlaceId>& operands = signature.argument_sorts[symbol];
    return admits(signature, Steering::callers_bit, symbol) &&
           !std::binary_search(lone.begin(), lone.end(), symbol) &&
           std::all_of(operands.begin(), operands.end(),
                       [&](PlaceId place) { return found[place]; });
  };
  const std::vector<bool> has_a_text = places_with_a_symbol(signature, gives_a_text);
  std::vector<std::string>& rules = rules_with_avoided_predicates_;
  for (const SymbolId symbol : lone) {
    if (!has_a_text[signature.sort[symbol]]) continue;
    steering_->switch_off(symbol);
    const std::string& name = parts_.symbols[symbol].name();
    const std::string rule = name.substr(0, name.find('#'));
    if (rules.empty() || rules.back() != rule) rules.push_back(rule);
  }
}

std::vector<std::string> LoadedGrammar::tokens_without_texts() const {
  std::vector<std::string> names;
  for (std::size_t symbol = 0; symbol < parts_.parsed_symbols; ++symbol) {
    const std::optional<TokenType> type = parts_.types[symbol];
    if (type.value_or(0) != 0 && vocabulary_.texts(*type).empty())
      names.push_back(network_.type_names[*type]);
  }
  return names;
}

bool LoadedGrammar::admits(const SignatureData& /*signature*/, Context context,
                           SymbolId symbol) const {
  const std::optional<TokenType> type = parts_.types[symbol];
  if (!steering_->admits(context, symbol)) return false;
  if (symbol >= parts_.parsed_symbols) return true;
  return !type || (*type == 0 ? may_end(context) : !vocabulary_.texts(*type).empty());
}

Context LoadedGrammar::context_of_operand(const SignatureData& signature, Context context,
                                          SymbolId symbol, std::size_t which) const {
  const std::vector<PlaceId>& operands = signature.argument_sorts[symbol];
  const auto has_no_token = [&](PlaceId place) {
    const std::vector<SymbolId>& symbols = signature.places[place].symbols;
    return symbols.size() == 1 && signature.arity[symbols[0]] == 0 &&
           signature.cost[symbols[0]] == 0;
  };
  const bool is_last = std::all_of(operands.begin() + static_cast<std::ptrdiff_t>(which) + 1,
                                   operands.end(), has_no_token);
  const bool may_end_there = may_end(context) && is_last && may_hold_eof_[operands[which]];
  return steering_->context_of_operand(context, symbol, which) |
         (may_end_there ? 0 : Steering::callers_bit);
}

std::optional<std::string> LoadedGrammar::settle(const SignatureData& signature, Labels& labels,
                                                 const Random& /*random*/) const {
  if (repair(signature, labels)) return std::nullopt;
  return "no text lexes back to its tokens, as happens where the parser allows what the lexer's "
         "modes do not";
}

bool LoadedGrammar::repair(const SignatureData& /*signature*/, Labels& labels) const {
  return same_texts_->apply(labels, SameTexts::Read::kept) &&
         writer_->write(data_of(make_tree(*plain_, labels))).has_value();
}

std::string LoadedGrammar::write(const Tree& tree) const {
  const std::vector<Symbol>& theirs = tree.signature().symbols();
  if (theirs.size() != parts_.types.size() || theirs[0].name() != root_name)
    throw Error("this tree is not of this grammar");
  std::optional<std::string> text = writer_->write(data_of(tree));
  if (!text) throw Error("no text lexes back to the tokens of this tree");
  return framing_.bytes_of(std::move(*text));
}

// The plainest texts; then the token without its layout; then with some of its characters cut.
std::vector<Word> LoadedGrammar::simpler_handles(const Label& label) const {
  constexpr std::size_t most_cuts = 32;
  const std::optional<TokenType> type = parts_.types[label.symbol];
  const auto listed = static_cast<Word>(type ? vocabulary_.texts(*type).size() : 1);
  std::vector<Word> handles;
  for (Word handle = 0; handle < std::min(listed, Vocabulary::plain_values); ++handle)
    handles.push_back(handle);
  if (!type || (label.value >= 0 && (label.value < Vocabulary::plain_values || listed <= 1)))
    return handles;
  const WrittenToken token = label.value < 0
                                 ? vocabulary_.written(label.value)
                                 : WrittenToken{"", vocabulary_.pick(*type, label.value).text};
  handles.push_back(vocabulary_.value_of({"", token.text}));
  const std::u32string codes = decode(token.text);
  for (std::size_t length = codes.size() / 2; listed > 1 && length > 0; length /= 2) {
    for (std::size_t start = 0; start + length <= codes.size() && handles.size() < most_cuts;
         start += length) {
      handles.push_back(vocabulary_.value_of(
          {token.layout, encode(std::u32string(codes).erase(start, length)), token.opaque}));
    }
  }
  return handles;
}

Word LoadedGrammar::without_layout(const Label& label) const {
  if (label.value >= 0) return label.value;
  const std::optional<TokenType> type = parts_.types[label.symbol];
  if (!type) return 0;
  const std::string& text = vocabulary_.written(label.value).text;
  const std::vector<TokenText>& texts = vocabulary_.texts(*type);
  return !texts.empty() && texts[0].text == text ? 0 : vocabulary_.value_of({"", text});
}

std::string_view LoadedGrammar::spelling_of(const Label& label) const {
  if (label.value < 0) return vocabulary_.written(label.value).text;
  if (label.symbol >= parts_.parsed_symbols) return {};
  const std::optional<TokenType> type = parts_.types[label.symbol];
  if (!type || vocabulary_.texts(*type).empty()) return {};
  return vocabulary_.pick(*type, label.value).text;
}

Word LoadedGrammar::respelled(const Label& label, std::string_view text) const {
  WrittenToken token = label.value < 0 ? vocabulary_.written(label.value) : WrittenToken();
  token.text = text;
  return vocabulary_.value_of(std::move(token));
}

bool LoadedGrammar::is_written(const Label& label) const {
  const std::optional<TokenType> type = parts_.types[label.symbol];
  return label.value < 0 && type && vocabulary_.texts(*type).size() != 1;
}

bool LoadedGrammar::is_simpler(Word handle, const Label& label) const {
  const auto rank = [&](Word value) -> std::pair<int, std::size_t> {
    if (value >= 0) return {value < Vocabulary::plain_values ? 0 : 2, value};
    const WrittenToken& token = vocabulary_.written(value);
    return {1, token.opaque.size() + token.layout.size() + token.text.size()};
  };
  return rank(handle) < rank(label.value);
}

}  // namespace rapidtree::detail::g4
