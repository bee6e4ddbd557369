// Keeps a grammar's texts near to what people write.
//
// A grammar allows more than its language does, and each keyword or rare sign brings rules of its
// own. A text with a dozen of them nearly always breaks one. So each symbol is plain or odd, and
// a table holds the fewest odd symbols that each row can have at each size. An ordinary text draws
// again if a choice would need more than that.
#pragma once

#include <algorithm>

#include "gens/samplers/cover/productions.hpp"

namespace rapidtree::detail {

class Oddness {
 public:
  Oddness(const std::vector<bool>& is_odd, const Specification& spec);

  /// Whether the choice leads to more odd symbols than another would.
  bool is_needless(TableEntry place, const Production& item) const {
    const std::uint32_t nodes = std::min(place.nodes(), largest);
    return of_symbol_[item.symbol] + least(item.arguments, nodes - item.cost) >
           least(place.row(), nodes);
  }

  bool is_needless(TableEntry sequence, RowId head, RowId tail, std::uint32_t share) const {
    const std::uint32_t nodes = sequence.nodes();
    return nodes <= largest &&
           least(head, share) + least(tail, nodes - share) > least(sequence.row(), nodes);
  }

 private:
  // Larger subtrees have room for much the same choices as one of this size.
  static constexpr std::uint32_t largest = 64;

  // A number of the (min, +) semiring.
  struct Fewest {
    static Fewest of(std::uint64_t /*one*/) { return {0}; }

    template <class Term>
    static Fewest sum(std::size_t terms, Term term) {
      Fewest fewest;
      for (std::size_t i = 0; i < terms && fewest.count != 0; ++i)
        fewest.count = std::min(fewest.count, term(i).first.count + term(i).second.count);
      return fewest;
    }

    std::uint32_t count = 1U << 30;  // where there is no tree
  };

  std::uint32_t least(RowId row, std::uint32_t nodes) const {
    return table_.at(0, row)[nodes].count;
  }

  std::vector<std::uint32_t> of_symbol_;
  Table<Fewest> table_;
};

}  // namespace rapidtree::detail
