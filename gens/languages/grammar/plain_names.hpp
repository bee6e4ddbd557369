// Keeps keywords rare where a grammar allows them as names.
//
// In `name : ID | 'open' | 'to' | 'with' ;` an even choice would give a keyword three times in
// four. In a rule whose alternatives are all names or keywords, the names get nine tenths of the
// weight.
#pragma once

#include <cstdint>
#include <vector>

#include "gens/languages/grammar/symbols.hpp"
#include "gens/languages/grammar/vocabulary.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail::g4 {

/// For each symbol, a factor for its weight.
std::vector<std::uint64_t> commonness_of(const SignatureData& signature,
                                         const GrammarSymbols& symbols,
                                         const Vocabulary& vocabulary);

}  // namespace rapidtree::detail::g4
