#include "gens/samplers/bst.hpp"

namespace rapidtree::detail {

void sample_bst(const Random& random, const Palette& palette, TreeData& tree) {
  const std::uint64_t unary = palette[1].weight;
  const std::uint64_t binary = palette[2].weight;
  std::vector<std::size_t> pending{tree.size};
  for (std::size_t i = 0; i < tree.size; ++i) {
    const std::size_t below = pending.back() - 1;
    pending.pop_back();
    std::size_t arity = std::min<std::size_t>(below, 1);
    if (below >= 2 && random.coin({binary, unary + binary})) arity = 2;
    tree.set_id(i, palette[arity].draw(random));
    if (arity == 1) pending.push_back(below);
    if (arity == 2) {
      const std::size_t left =
          unary == 0 ? 1 + 2 * random.below(below / 2) : 1 + random.below(below - 1);
      pending.push_back(below - left);
      pending.push_back(left);
    }
  }
}

}  // namespace rapidtree::detail
