// The steps that leave no choice, worked out in advance.
//
// In a real grammar five steps of six are forced: a rule has one alternative, a keyword takes one
// token, an operand with no share is absent. An expansion is an entry of the table unfolded through
// all such steps. It is a chain of pieces, each a run of symbols and then one entry that is still
// open. For `expr : term ('+' term)*` and one token, it is the run `expr#1`, the open `term`, and
// the run that ends the list.
//
// Each row has an expansion for each of its least few sizes, and one for all larger ones. That one
// takes only the steps that are forced at every such size, and passes the surplus of nodes on.
#pragma once

#include <array>
#include <vector>

#include "gens/samplers/cover/productions.hpp"

namespace rapidtree::detail {

class Expansions {
 public:
  using PieceId = std::uint32_t;
  /// It has no symbols, leaves nothing open, and has no next.
  static constexpr PieceId nothing = 0;

  struct alignas(64) Piece {
    enum class Open : std::uint8_t { none, place, sequence };

    std::array<SymbolId, 16> run{};
    // Of an open place, unless the surplus has a say in it.
    const WeightedChoice<Production>* choice = nullptr;
    TableEntry entry{};
    PieceId next = nothing;
    std::uint8_t length = 0;
    Open open = Open::none;
    bool takes_surplus = false;
    bool continues_list = false;  // the entry is the rest of the list that the expansion is of
  };

  struct Start {
    PieceId piece;
    std::uint32_t surplus;
  };

  explicit Expansions(const Productions& productions);

  const Piece& operator[](PieceId id) const { return pieces_[id]; }

  /// For an entry that has trees.
  Start start_of(TableEntry entry) const {
    const std::uint32_t spare = entry.nodes() - least_[entry.row()];
    const std::uint32_t slot = std::min(spare, exact_sizes);
    const std::size_t line = entry.layer() * least_.size() + entry.row();
    return {static_cast<PieceId>(line * (exact_sizes + 1) + slot), spare - slot};
  }

 private:
  static constexpr std::uint32_t exact_sizes = 4;

  class Unfolder;

  std::vector<std::uint32_t> least_;  // of each row
  std::vector<Piece> pieces_;         // the first of every expansion, and then the others
};

}  // namespace rapidtree::detail
