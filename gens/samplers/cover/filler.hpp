// Writes the symbols of one tree under the distribution `cover`, wherever no aim has a say.
#pragma once

#include <array>
#include <vector>

#include "gens/samplers/cover/expansions.hpp"
#include "gens/samplers/cover/oddness.hpp"
#include "gens/samplers/cover/splits.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {

struct CoverTables {
  CoverTables(const SignatureData& symbols, const Specification& spec, std::size_t max_nodes,
              std::optional<std::size_t> max_depth)
      : signature(symbols),
        productions(symbols, spec, max_nodes, max_depth),
        expansions(productions),
        splits(splits_of(symbols, productions)) {
    if (ordinary_percent() != 0) oddness.emplace(symbols.constraint.tokens->usage().is_odd, spec);
  }

  unsigned ordinary_percent() const {
    return signature.is_grammar() ? signature.constraint.tokens->usage().ordinary_percent : 0;
  }
  std::size_t max_nodes() const { return productions.table().max_nodes(); }
  TableEntry entry(RowId row, std::size_t nodes) const {
    return {productions.table().top(), row, nodes};
  }

  const SignatureData& signature;
  Productions productions;
  Expansions expansions;
  std::vector<Split> splits;
  std::optional<Oddness> oddness;
};

/// A thread has one at a time, since they share its buffers.
class Filler {
 public:
  Filler(const CoverTables& tables, TreeStyle& style);

  void put(SymbolId symbol);
  /// Appends a subtree, or a sequence of them. `items` is as for Split::propose.
  void fill(TableEntry entry, std::uint32_t items);
  /// What was written, with values.
  std::shared_ptr<TreeData> finish(const Signature& owner);

 private:
  // A place in an expansion, in one word.
  struct Cursor {
    Expansions::PieceId piece;
    std::uint16_t surplus;
    std::uint16_t items;
  };

  // The last subtree of some row and size.
  struct Earlier {
    TableEntry entry{};
    std::size_t start = 0;
  };

  // The item that some row took last.
  struct Taken {
    RowId row = Specification::empty_list;
    const Production* item = nullptr;
  };

  struct Copy {
    std::size_t from;
    std::size_t to;
    std::size_t length;
  };

  struct Buffers {
    std::vector<SymbolId> symbols;  // longer than what is written, as is the next
    std::vector<Cursor> later;
    std::vector<Copy> copies;
  };

  static Buffers& buffers_of_thread();
  void make_room(std::size_t symbols);
  Cursor cursor_at(TableEntry entry, std::uint32_t items = 0) const;
  Cursor take(TableEntry place, const Production& item);
  Cursor choose(TableEntry place, const WeightedChoice<Production>& choice);
  std::optional<Cursor> repeat(TableEntry place, std::uint64_t coins);
  std::uint32_t divide(TableEntry sequence, std::uint32_t items);
  bool copy_subtree(std::size_t start);

  const CoverTables& tables_;
  TreeStyle& style_;
  Buffers& buffers_;
  std::size_t written_ = 0;
  std::array<Earlier, 64> earlier_{};
  std::array<Taken, 32> taken_{};
};

}  // namespace rapidtree::detail
