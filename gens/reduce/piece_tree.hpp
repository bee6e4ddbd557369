// A text as a tree whose nodes carry its pieces, so that the shrinker's cuts apply to it.
//
// The preorder runs from the end of the text to its start. The shrinker so cuts late parts first,
// which suits programs: a use comes after its definition, and must go before it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "gens/tree/labels.hpp"

namespace rapidtree::detail::plain_text {

struct Piece {
  enum class Kind {
    text,
    opener,
    comma,       // left out right after an opener, so that the first item of a list can go
    line_break,  // followed by the indentation of the blocks that it stands in
    indent,      // starts a block, and holds what that adds to the indentation
    dedent,      // ends one, and holds the same
  };

  Kind kind;
  std::string_view text;
};

struct PieceTree {
  /// From labels in the order of the text. Each value is the index of a piece.
  PieceTree(const Signature& signature, Labels labels, std::vector<Piece> all_pieces);

  /// Of `tree`, or of one that was cut from it.
  std::string text_of(const Tree& candidate) const;

  Tree tree;
  std::vector<Piece> pieces;
};

/// Pieces of this many bytes keep the tree of a text small enough to edit quickly.
inline std::size_t grain_of(std::string_view text) { return 1 + text.size() / 200'000; }

/// Statements, brackets and indented blocks, as lists within lists.
PieceTree structure_of(std::string_view text);
/// A chain, from which the shrinker takes any few tokens in a row.
PieceTree token_chain_of(std::string_view text);
/// A list, from which it takes halves, quarters and so on.
PieceTree byte_list_of(std::string_view bytes);

/// The values of a symbol that carries a piece.
inline constexpr Integers any_piece{0, std::int64_t{1} << 40};

/// The links of the list that is that operand of `owner`.
const ListInfo& list_of(const Signature& signature, SymbolId owner, std::size_t operand);

}  // namespace rapidtree::detail::plain_text
