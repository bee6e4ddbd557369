// The distribution `bst`, that of binary search trees. Each node's symbol is drawn by weight among
// those that fit its size, and the rest of the size is split uniformly.
#include "gens/samplers/uniform.hpp"

namespace rapidtree::detail {
namespace {

class BstSampler : public UniformSampler {
 public:
  using UniformSampler::UniformSampler;

 private:
  void draw_by_tables(const Random& random, std::size_t nodes,
                      std::vector<SymbolId>& symbols) const override {
    tables_for(nodes)->sample_bst(random, groups_, nodes, symbols);
  }

  void draw_unary_binary(const Random& random, TreeData& tree) const override {
    const Palette& palette = sampler_.palette();
    const std::uint64_t unary = palette[1].weight;
    const std::uint64_t binary = palette[2].weight;
    std::vector<std::size_t> pending{tree.size};
    for (std::size_t i = 0; i < tree.size; ++i) {
      const std::size_t below = pending.back() - 1;
      pending.pop_back();
      std::size_t arity = std::min<std::size_t>(below, 1);
      if (below >= 2 && random.coin({binary, unary + binary})) arity = 2;
      tree.set_id(i, palette[arity].symbols.draw(random));
      if (arity == 1) pending.push_back(below);
      if (arity == 2) {
        const std::size_t left =
            unary == 0 ? 1 + 2 * random.below(below / 2) : 1 + random.below(below - 1);
        pending.push_back(below - left);
        pending.push_back(left);
      }
    }
  }
};

}  // namespace

std::unique_ptr<DistributionSampler> bst_sampler(const SamplerData& sampler) {
  return std::make_unique<BstSampler>(sampler);
}

}  // namespace rapidtree::detail
