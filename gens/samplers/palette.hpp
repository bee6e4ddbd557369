// The symbols of a unary-binary signature, grouped by arity and ready to be drawn by weight.
#pragma once

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include <rapidtree/random.hpp>

#include "gens/tree/shape.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {

/// The symbols of one arity. Each holds tickets in proportion to its weight.
struct Colors {
  SymbolId holder(std::uint64_t ticket) const {
    if (!by_ticket.empty()) return by_ticket[ticket];
    return symbols[static_cast<std::size_t>(std::upper_bound(ends.begin(), ends.end(), ticket) -
                                            ends.begin())];
  }
  SymbolId draw(const Random& random) const {
    return holder(tickets == 1 ? 0 : random.below(tickets));
  }

  std::vector<SymbolId> symbols;
  std::vector<std::uint64_t> ends;  // just past each symbol's tickets
  std::vector<SymbolId> by_ticket;  // filled where there are at most `listed_tickets`
  std::uint64_t tickets = 0;
  std::uint64_t weight = 0;

  static constexpr std::uint64_t listed_tickets = 512;
};

class Palette {
 public:
  Palette(const SignatureData& signature, const Weights& weights);

  const Colors& operator[](std::size_t arity) const { return colors_[arity]; }
  bool has_size(std::size_t nodes) const;

  /// Draws a symbol for each node of the shape.
  void color(const Random& random, const Shape& shape, TreeData& tree) const;

  /// For each symbol, LowestPoint::rise_of its arity.
  std::vector<std::int64_t> rises;
  /// The likeliest number of binary nodes for the first few numbers of edges, if they were found.
  std::vector<std::uint64_t> modes;

 private:
  std::array<Colors, 3> colors_;
};

}  // namespace rapidtree::detail
