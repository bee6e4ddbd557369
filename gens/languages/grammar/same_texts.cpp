#include "gens/languages/grammar/same_texts.hpp"

#include <algorithm>

#include "gens/base/text.hpp"

namespace rapidtree::detail::g4 {
namespace {

// The nodes of that sort in the alternative at `parent`, and in its brackets.
std::vector<NodeIndex> direct_parts(const SignatureData& signature, const Labels& labels,
                                    const std::vector<NodeIndex>& ends, NodeIndex parent,
                                    PlaceId sort) {
  std::vector<NodeIndex> found;
  for (NodeIndex node = parent + 1; node < ends[parent];) {
    const SymbolId symbol = labels[node].symbol;
    if (signature.sort[symbol] == sort) found.push_back(node);
    node = is_within_a_rule(signature, symbol) ? node + 1 : ends[node];
  }
  return found;
}

bool was_read(const Labels& labels) {
  return std::any_of(labels.begin(), labels.end(),
                     [](const Label& label) { return label.value < 0; });
}

}  // namespace

SameTexts::SameTexts(const SignatureData& signature, const GrammarSymbols& symbols,
                     const Vocabulary& vocabulary, const Network& network, const Settings& settings)
    : signature_(signature) {
  for (std::size_t symbol = 0; symbol < symbols.parsed_symbols; ++symbol)
    add_closing_names(static_cast<SymbolId>(symbol), symbols, vocabulary);
  for (const Setting& setting : settings) {
    if (setting.kind != Setting::Kind::same) continue;
    const std::vector<SymbolId> named = symbols.named(setting.names[0], network);
    if (named.empty()) continue;
    for (const Scope::Parent& parent : setting.scope.parents) {
      for (const SymbolId alternative : symbols.named(parent.name, network))
        sorts_.emplace(alternative, signature.sort[named[0]]);
    }
  }
}

void SameTexts::add_closing_names(SymbolId alternative, const GrammarSymbols& symbols,
                                  const Vocabulary& vocabulary) {
  const auto texts_at = [&](PlaceId place) -> const std::vector<TokenText>* {
    const PlaceInfo& info = signature_.places[place];
    const std::optional<TokenType> type = symbols.types[info.symbols[0]];
    return type && info.sorts.size() == 1 ? &vocabulary.texts(*type) : nullptr;
  };
  const std::vector<PlaceId>& operands = signature_.argument_sorts[alternative];
  for (std::size_t i = 3; i < operands.size(); ++i) {
    const auto* closer = texts_at(operands[i - 1]);
    const auto* names = texts_at(operands[i]);
    if (closer == nullptr || closer->size() != 1 || names == nullptr || names->size() <= 1)
      continue;
    const bool comes_twice = std::count(operands.begin(), operands.end(), operands[i]) == 2;
    const auto* before = texts_at(operands[i - 2]);
    const bool follows_an_angle =
        before != nullptr && before->size() == 1 && (*before)[0].text == "<";
    const std::string sign = (follows_an_angle ? "<" : "") + lower_case((*closer)[0].text);
    if (comes_twice && is_listed(sign, "</ end")) sorts_.emplace(alternative, operands[i]);
  }
}

bool SameTexts::apply(Labels& labels, Read read) const {
  if (empty()) return true;
  std::vector<NodeIndex> ends = subtree_ends(signature_, labels);
  for (NodeIndex parent = 0; parent < labels.size(); ++parent) {
    for (auto [tie, end] = sorts_.equal_range(labels[parent].symbol); tie != end; ++tie) {
      const std::vector<NodeIndex> parts =
          direct_parts(signature_, labels, ends, parent, tie->second);
      if (parts.size() < 2) continue;
      const Labels first(labels.begin() + parts[0], labels.begin() + ends[parts[0]]);
      const auto start = labels.begin() + parts.back();
      const Labels last(start, labels.begin() + ends[parts.back()]);
      if (read == Read::kept && was_read(first) && was_read(last)) continue;
      if (measure(signature_, first) != measure(signature_, last)) return false;
      if (first.size() == last.size()) {
        std::copy(first.begin(), first.end(), start);
      } else {
        labels.insert(labels.erase(start, labels.begin() + ends[parts.back()]), first.begin(),
                      first.end());
      }
      if (first.size() > 1 || last.size() > 1) ends = subtree_ends(signature_, labels);
    }
  }
  return true;
}

}  // namespace rapidtree::detail::g4
