#include "gens/languages/grammar/plain_names.hpp"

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

}  // namespace

std::vector<std::uint64_t> commonness_of(const SignatureData& signature,
                                         const GrammarSymbols& symbols,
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
  const auto is_keyword = [&](SymbolId symbol) { return kinds[symbol] == WordKind::keyword; };
  for (const PlaceInfo& place : signature.places) {
    if (place.sorts.size() != 1 || kind_of_place(place, kinds) != WordKind::name) continue;
    const auto keywords = static_cast<std::uint64_t>(
        std::count_if(place.symbols.begin(), place.symbols.end(), is_keyword));
    for (const SymbolId symbol : place.symbols) {
      if (keywords > 0 && !is_keyword(symbol)) factors[symbol] = names_for_a_keyword * keywords;
    }
  }
  return factors;
}

}  // namespace rapidtree::detail::g4
