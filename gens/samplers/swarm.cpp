// The distribution `swarm`: uniform over a subset of the symbols, drawn anew for each tree.
//
// Tables cost far more than a tree, and n symbols have 2^n subsets. But tables depend only on what
// each group of like symbols weighs in all, so most subsets find theirs already made.
#include <unordered_map>

#include <boost/container_hash/hash.hpp>

#include "gens/base/compiler.hpp"
#include "gens/samplers/binomial.hpp"
#include "gens/samplers/uniform.hpp"

namespace rapidtree::detail {
namespace {

class SwarmSampler : public UniformSampler {
 public:
  using UniformSampler::UniformSampler;

 private:
  using Tables = std::shared_ptr<const TableSampler<>>;

  // Where nearly every symbol is needed, all of them serve as the subset.
  static constexpr int subsets_tried = 64;

  // Keeps each symbol on a fair coin. Where there are links, they and the only symbol of a sort
  // stay.
  Weights draw_subset(const Random& random) const {
    const SignatureData& signature = sampler_.symbols();
    Weights weights = signature.weights;
    for (std::size_t id = 0; id < weights.size(); ++id) {
      const bool is_needed = signature.is_list_link(static_cast<SymbolId>(id)) ||
                             signature.places[signature.sort[id]].symbols.size() == 1;
      if (!signature.has_links || !is_needed)
        weights[id] *= static_cast<std::uint32_t>(random.below(2));
    }
    return weights;
  }

  void draw_by_tables(const Random& random, std::size_t nodes,
                      std::vector<SymbolId>& symbols) const override {
    thread_local PerThread<SymbolGroups> kept;
    SymbolGroups& groups = kept.value;
    for (int attempt = 0; attempt < subsets_tried; ++attempt) {
      groups.weigh(sampler_.spec(), draw_subset(random));
      const Tables tables = tables_of(groups.totals, nodes);
      if (tables->has_size(nodes)) return tables->sample_uniform(random, groups, nodes, symbols);
    }
    UniformSampler::draw_by_tables(random, nodes, symbols);
  }

  void draw_unary_binary(const Random& random, TreeData& tree) const override {
    for (int attempt = 0; attempt < subsets_tried; ++attempt) {
      const Palette palette(sampler_.symbols(), draw_subset(random));
      if (palette.has_size(tree.size)) return sample_binomial(random, palette, tree);
    }
    UniformSampler::draw_unary_binary(random, tree);
  }

  Tables tables_of(const GroupWeights& weights, std::size_t nodes) const {
    constexpr std::size_t most_bytes = std::size_t{64} << 20;
    const std::optional<std::size_t> depth = sampler_.binding_depth(nodes);
    auto& kept = kept_[depth ? 1 : 0];
    std::unique_lock<std::mutex> lock(mutex_);
    const auto found = kept.find(weights);
    if (found != kept.end() && found->second->max_nodes() >= nodes) return found->second;
    const bool has_room = bytes_ < most_bytes;
    lock.unlock();

    // Guides do not pay for one tree.
    const std::size_t guided_sizes = has_room ? TableSampler<>::usually_guided : 0;
    Tables tables = std::make_shared<const TableSampler<>>(sampler_.spec(), weights, nodes, depth,
                                                           guided_sizes);
    if (!has_room) return tables;
    lock.lock();
    Tables& slot = kept[weights];
    bytes_ += tables->bytes() - (slot ? slot->bytes() : 0);
    return slot = tables;
  }

  mutable std::mutex mutex_;
  // Without and with the depth limit.
  mutable std::array<std::unordered_map<GroupWeights, Tables, boost::hash<GroupWeights>>, 2> kept_;
  mutable std::size_t bytes_ = 0;
};

}  // namespace

std::unique_ptr<DistributionSampler> swarm_sampler(const SamplerData& sampler) {
  return std::make_unique<SwarmSampler>(sampler);
}

}  // namespace rapidtree::detail
