// The values that nodes carry: their encoding in a Word, their order and their text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <rapidtree/random.hpp>
#include <rapidtree/tree.hpp>

#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {

Word word_of(double real);
double real_of(Word word);
Value value_of(const Values& values, Word word);

bool contains(const Values& values, Word word);
Word draw_value(Random random, const Values& values);
/// For a symbol that carries values, which may be opaque.
inline Word draw_value(const Random& random, const SignatureData& signature, SymbolId symbol) {
  if (signature.constraint.has_opaque_values) return static_cast<Word>(random.word() >> 1);
  return draw_value(random, signature.symbols[symbol].values());
}

/// For each node of a tree whose symbols are set.
void draw_values(const Random& random, TreeData& tree);

/// How many values there are to enumerate. A range of reals counts as one: its simplest.
Uint128 value_count(const Values& values);
/// The value at that place in the order of simplicity, and back.
Word value_at(const Values& values, std::uint64_t rank);
std::uint64_t value_rank(const Values& values, Word word);
bool simpler_value(const Values& values, Word left, Word right);

/// `real` rounded to that many decimals, towards zero or away from it.
double round_real(double real, int decimals, bool away_from_zero);

/// The shortest text that reads back as the same real; it has a point and no exponent.
std::string real_text(double real);
/// The value's own text, a string without quotes.
std::string value_text(const Values& values, Word word);
/// The same for a node. A token that was read from a file gives its text, in quotes.
std::string value_text(const SignatureData& signature, SymbolId symbol, Word word);
/// The value that the whole of `text` spells, in the range or not.
std::optional<Word> read_value(const Values& values, std::string_view text);

/// The bytes of the unsigned decimal number at the start of `text`: `12`, `.5`, `1.`, `1e-3`.
std::size_t number_length(std::string_view text);

}  // namespace rapidtree::detail
