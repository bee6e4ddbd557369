// Guesses from a grammar alone what is ordinary in its language.
//
// In `name : ID | 'open' | 'to' | 'with' ;` an even choice would give a keyword three times in
// four. In a rule whose alternatives are all names or keywords, or that has a name beside a
// rule of keywords, the names get nine tenths of the weight.
//
// Plain are names, numbers, strings in bare quotes, calls, indexing and the four operations of
// arithmetic, since most languages take these wherever their grammar does. All else is odd, unless
// the settings give it a weight.
#pragma once

#include "gens/languages/grammar/symbols.hpp"
#include "gens/languages/grammar/vocabulary.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail::g4 {

Usage usage_of(const SignatureData& signature, const GrammarSymbols& symbols,
               const Vocabulary& vocabulary, unsigned ordinary_percent);

}  // namespace rapidtree::detail::g4
