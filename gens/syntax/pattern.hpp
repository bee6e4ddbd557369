// A spelling taken apart. The printer and the parser share these binding powers, which is what
// makes one the inverse of the other.
#pragma once

#include <limits>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/notation.hpp>

namespace rapidtree::detail {

/// How hard an operator holds the operand beside it (Pratt, 1973). 0 means that there is none.
using Power = int;

inline constexpr int max_precedence = 1000;
inline constexpr int closed_precedence = std::numeric_limits<int>::max();

/// Literal text, and what follows it.
struct Piece {
  enum class Slot : unsigned char { operand, value, none };

  std::string text;
  Slot slot;
  std::size_t operand = 0;
};

struct Pattern {
  Pattern(std::string_view text, int level, Associativity associativity);

  std::size_t count(Piece::Slot kind) const;

  std::vector<Piece> pieces;  // the last one is followed by the end
  bool numbered = false;      // its operands were written {1}, {2}
  int precedence;             // closed_precedence if no operand is at an edge
  Power left = 0;
  Power right = 0;
};

Power power_of(int precedence);

/// The pattern that stands for exactly this text.
std::string literal_pattern(std::string_view text);

/// The words, brackets, commas and runs of other signs in a piece of literal text.
std::vector<std::string> tokens_of(std::string_view text, bool spaces_matter);

/// The tokens of all the patterns that are read.
std::set<std::string> words_of(const std::vector<Spelling>& spellings);

/// Throws unless the spelling and its synonyms are sound and have room for the symbol's parts.
void check_spelling(const Spelling& spelling, const Symbol& symbol);

}  // namespace rapidtree::detail
