#include "gens/samplers/palette.hpp"

#include <numeric>

namespace rapidtree::detail {

Palette::Palette(const SignatureData& signature, const Weights& weights) {
  std::array<std::uint32_t, 3> divisor{};
  rises.reserve(weights.size());
  for (std::size_t id = 0; id < weights.size(); ++id) {
    rises.push_back(LowestPoint::rise_of(signature.arity[id]));
    divisor[signature.arity[id]] = std::gcd(divisor[signature.arity[id]], weights[id]);
  }
  for (std::size_t id = 0; id < weights.size(); ++id) {
    if (weights[id] == 0) continue;
    Colors& colors = colors_[signature.arity[id]];
    colors.symbols.add(static_cast<SymbolId>(id), weights[id] / divisor[signature.arity[id]]);
    colors.weight += weights[id];
  }
}

bool Palette::has_size(std::size_t nodes) const {
  if (nodes == 0 || colors_[0].weight == 0) return false;
  return nodes == 1 || colors_[1].weight != 0 || (colors_[2].weight != 0 && nodes % 2 == 1);
}

void Palette::color(const Random& random, const Shape& shape, TreeData& tree) const {
  for (std::size_t i = 0; i < shape.size(); ++i)
    tree.set_id(i, colors_[shape[i]].symbols.draw(random));
}

}  // namespace rapidtree::detail
