#include "gens/samplers/palette.hpp"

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
    colors.symbols.push_back(static_cast<SymbolId>(id));
    colors.weight += weights[id];
    colors.tickets += weights[id] / divisor[signature.arity[id]];
    colors.ends.push_back(colors.tickets);
  }
  for (Colors& colors : colors_) {
    if (colors.tickets > Colors::listed_tickets) continue;
    for (std::size_t i = 0; i < colors.symbols.size(); ++i) {
      colors.by_ticket.resize(colors.ends[i], colors.symbols[i]);
    }
  }
}

bool Palette::has_size(std::size_t nodes) const {
  if (nodes == 0 || colors_[0].weight == 0) return false;
  return nodes == 1 || colors_[1].weight != 0 || (colors_[2].weight != 0 && nodes % 2 == 1);
}

void Palette::color(const Random& random, const Shape& shape, TreeData& tree) const {
  for (std::size_t i = 0; i < shape.size(); ++i) tree.set_id(i, colors_[shape[i]].draw(random));
}

}  // namespace rapidtree::detail
