#include "gens/languages/grammar/ordinary.hpp"

#include <algorithm>

#include "gens/base/fixed_point.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail::g4 {
namespace {

// What a symbol always stands for. One that may be a name or a keyword counts as a name.
enum class WordKind { other, keyword, name };

WordKind kind_of_token(const std::vector<TokenText>& texts) {
  if (texts.empty() || texts[0].text.empty()) return WordKind::other;
  const std::string& plainest = texts[0].text;
  if (is_digit(plainest[0]) || word_length(plainest) != plainest.size()) return WordKind::other;
  return texts.size() > Vocabulary::common_texts ? WordKind::name : WordKind::keyword;
}

WordKind kind_of_place(const PlaceInfo& place, const std::vector<WordKind>& kinds) {
  WordKind kind = WordKind::other;
  for (const SymbolId symbol : place.symbols) {
    if (kinds[symbol] == WordKind::other) return WordKind::other;
    kind = std::max(kind, kinds[symbol]);
  }
  return kind;
}

std::vector<std::uint64_t> factors_of(const SignatureData& signature, const GrammarSymbols& symbols,
                                      const Vocabulary& vocabulary) {
  constexpr std::uint64_t names_for_a_keyword = 9;
  std::vector<WordKind> kinds(signature.size(), WordKind::other);
  for (std::size_t symbol = 0; symbol < signature.size(); ++symbol) {
    if (const auto type = symbols.types[symbol])
      kinds[symbol] = kind_of_token(vocabulary.texts(*type));
  }
  iterate_to_fixed_point(signature.size(), [&](std::size_t symbol) {
    const std::vector<PlaceId>& operands = signature.argument_sorts[symbol];
    if (kinds[symbol] != WordKind::other || operands.size() != 1) return false;
    kinds[symbol] = kind_of_place(signature.places[operands[0]], kinds);
    return kinds[symbol] != WordKind::other;
  });

  std::vector<std::uint64_t> factors(signature.size(), 1);
  const auto is_name = [&](SymbolId symbol) { return kinds[symbol] == WordKind::name; };
  const auto is_a_name_token = [&](SymbolId symbol) {
    return is_name(symbol) && signature.arity[symbol] == 1 &&
           symbols.types[signature.places[signature.argument_sorts[symbol][0]].symbols[0]];
  };
  const auto is_a_set_of_keywords = [&](SymbolId symbol) {
    return kinds[symbol] == WordKind::keyword && signature.arity[symbol] == 1 &&
           signature.places[signature.argument_sorts[symbol][0]].symbols.size() > 2;
  };
  for (const PlaceInfo& place : signature.places) {
    const std::vector<SymbolId>& all = place.symbols;
    const bool has_a_name_token = std::any_of(all.begin(), all.end(), is_a_name_token);
    const bool is_of_names =
        kind_of_place(place, kinds) == WordKind::name ||
        (has_a_name_token && std::any_of(all.begin(), all.end(), is_a_set_of_keywords));
    if (place.sorts.size() != 1 || !is_of_names) continue;
    const std::size_t others =
        all.size() - static_cast<std::size_t>(std::count_if(all.begin(), all.end(), is_name));
    for (const SymbolId symbol : all) {
      if (others > 0 && is_name(symbol)) factors[symbol] = names_for_a_keyword * others;
    }
  }
  return factors;
}

std::vector<bool> names_of(const SignatureData& signature, const GrammarSymbols& symbols,
                           const Vocabulary& vocabulary,
                           const std::vector<std::uint64_t>& factors) {
  const auto is_a_word = [](const TokenText& each) {
    return !each.text.empty() && std::all_of(each.text.begin(), each.text.end(), is_letter);
  };
  std::vector<bool> is_name(signature.size());
  std::vector<PlaceId> pending;
  for (std::size_t symbol = 0; symbol < symbols.parsed_symbols; ++symbol) {
    if (factors[symbol] > 1) pending.push_back(signature.sort[symbol]);
    if (!symbols.types[symbol]) continue;
    const std::vector<TokenText>& texts = vocabulary.texts(*symbols.types[symbol]);
    is_name[symbol] = texts.size() > 2 && std::any_of(texts.begin(), texts.end(), is_a_word);
  }
  // The rules of names, and the rules of keywords below them.
  while (!pending.empty()) {
    const PlaceId place = pending.back();
    pending.pop_back();
    for (const SymbolId symbol : signature.places[place].symbols) {
      if (signature.arity[symbol] != 1 || is_name[symbol]) continue;
      is_name[symbol] = true;
      pending.push_back(signature.argument_sorts[symbol][0]);
    }
  }
  return is_name;
}

bool is_odd_token(const std::vector<TokenText>& texts) {
  if (texts.empty()) return false;
  const std::string& plainest = texts[0].text;
  if (texts.size() > Vocabulary::common_texts)
    return plainest.size() > 1 ? !is_listed(plainest, R"("" '')") : word_length(plainest) == 0;
  return plainest.size() > 1 || (plainest.size() == 1 && !is_one_of(plainest[0], "()[],;+-*/\n"));
}

// A prefix operator, or an item of a run of mere tokens.
bool is_odd_link(const SignatureData& signature, const GrammarSymbols& symbols,
                 const Vocabulary& vocabulary, SymbolId link) {
  const std::vector<PlaceId>& operands = signature.argument_sorts[link];
  if (operands.size() < 2) return false;
  const std::vector<SymbolId>& firsts = signature.places[operands[0]].symbols;
  const auto is_token = [&](SymbolId symbol) { return symbols.types[symbol].has_value(); };
  const auto is_operator = [&](SymbolId symbol) {
    if (!is_token(symbol)) return false;
    const std::vector<TokenText>& texts = vocabulary.texts(*symbols.types[symbol]);
    return texts.size() == 1 && is_listed(texts[0].text, "+ - * /");
  };
  if (signature.is_list_link(link)) {
    return signature.places[signature.sort[link]].list.value().items.max > 1 &&
           std::all_of(firsts.begin(), firsts.end(), is_token);
  }
  return !is_within_a_rule(signature, link) &&
         std::any_of(firsts.begin(), firsts.end(), is_operator);
}

}  // namespace

Usage usage_of(const SignatureData& signature, const GrammarSymbols& symbols,
               const Vocabulary& vocabulary, unsigned ordinary_percent) {
  Usage usage{factors_of(signature, symbols, vocabulary), {}, {}, ordinary_percent};
  usage.is_name = names_of(signature, symbols, vocabulary, usage.factors);
  for (std::size_t index = 0; index < signature.size(); ++index) {
    const auto symbol = static_cast<SymbolId>(index);
    const std::optional<TokenType> type = symbols.types[symbol];
    const bool is_odd = type ? is_odd_token(vocabulary.texts(*type))
                             : is_odd_link(signature, symbols, vocabulary, symbol);
    usage.is_odd.push_back(is_odd && signature.weights[symbol] == 1 &&
                           symbol < symbols.parsed_symbols);
  }
  for (std::size_t symbol = 0; symbol < signature.size(); ++symbol) {
    if (signature.weights[symbol] == 1) continue;
    for (const PlaceId operand : signature.argument_sorts[symbol]) {
      for (const SymbolId part : signature.places[operand].symbols) usage.is_odd[part] = false;
    }
  }
  return usage;
}

}  // namespace rapidtree::detail::g4
