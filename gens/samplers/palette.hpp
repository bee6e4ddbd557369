// The symbols of a unary-binary signature, grouped by arity and ready to be drawn by weight.
#pragma once

#include <array>
#include <vector>

#include <rapidtree/random.hpp>

#include "gens/random/weighted_choice.hpp"
#include "gens/tree/shape.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {

/// The symbols of one arity.
struct Colors {
  WeightedChoice<SymbolId> symbols;  // by their weights in lowest terms
  std::uint64_t weight = 0;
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

 private:
  std::array<Colors, 3> colors_;
};

}  // namespace rapidtree::detail
