#include "gens/samplers/uniform.hpp"

#include "gens/base/compiler.hpp"
#include "gens/samplers/algorithms.hpp"
#include "gens/samplers/binomial.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {

UniformSampler::UniformSampler(const SamplerData& sampler)
    : sampler_(sampler), tables_(sampler, 1) {
  groups_.weigh(sampler.spec(), sampler.symbols().weights);
}

std::shared_ptr<TreeData> UniformSampler::draw(const Random& random, SizeRange sizes) const {
  std::shared_ptr<TreeData> tree;
  if (sampler_.needs_tables(sizes.min)) {
    thread_local PerThread<std::vector<SymbolId>> kept;
    std::vector<SymbolId>& symbols = kept.value;
    draw_by_tables(random, sizes.min, symbols);
    tree = data_with(sampler_.signature(), symbols.data(), symbols.size());
  } else {
    tree = std::make_shared<TreeData>(sampler_.signature(), sizes.min);
    draw_unary_binary(random, *tree);
  }
  draw_values(random, *tree);
  return tree;
}

void UniformSampler::draw_by_tables(const Random& random, std::size_t nodes,
                                    std::vector<SymbolId>& symbols) const {
  tables_for(nodes)->sample_uniform(random, groups_, nodes, symbols);
}

void UniformSampler::draw_unary_binary(const Random& random, TreeData& tree) const {
  const AlgorithmEntry& entry = entry_of(sampler_.options().sampler());
  if (entry.draw == nullptr) return sample_binomial(random, sampler_.palette(), tree);
  const std::size_t size = entry.family == ShapeFamily::binary ? tree.size / 2 : tree.size - 1;
  sampler_.palette().color(random, entry.draw(random, size), tree);
}

}  // namespace rapidtree::detail
