// Two places of one alternative that hold the same text, as the names in `<a>...</a>`.
//
// The settings can ask for that. It also holds unasked where a name comes again right after `</`
// or the keyword `end`, which is how many languages close what they have opened.
#pragma once

#include <map>
#include <vector>

#include "gens/languages/grammar/symbols.hpp"
#include "gens/tree/labels.hpp"

namespace rapidtree::detail::g4 {

class SameTexts {
 public:
  SameTexts(const SignatureData& signature, const GrammarSymbols& symbols,
            const Vocabulary& vocabulary, const Network& network, const Settings& settings);

  bool empty() const { return sorts_.empty(); }

  /// What happens if both were read from a file.
  enum class Read { kept, copied };
  /// Makes the last of each such sort a copy of the first. False if they have different numbers of
  /// tokens.
  bool apply(Labels& labels, Read read) const;

 private:
  void add_closing_names(SymbolId alternative, const GrammarSymbols& symbols,
                         const Vocabulary& vocabulary);

  const SignatureData& signature_;
  std::multimap<SymbolId, PlaceId> sorts_;  // by the alternative
};

}  // namespace rapidtree::detail::g4
