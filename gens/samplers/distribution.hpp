// What a sampler asks of its distribution. Each has a file of its own.
#pragma once

#include <array>
#include <memory>
#include <mutex>

#include <rapidtree/error.hpp>

#include "gens/samplers/sampler_data.hpp"

namespace rapidtree::detail {

class DistributionSampler {
 public:
  virtual ~DistributionSampler() = default;

  /// Whether its tables have a tree of that size. Throws LimitError if they would be too large.
  virtual bool tables_have(std::size_t nodes) const = 0;
  /// A tree with its values. Only `cover` is given more than one size.
  virtual std::shared_ptr<TreeData> draw(const Random& random, SizeRange sizes) const = 0;
};

std::unique_ptr<DistributionSampler> bst_sampler(const SamplerData& sampler);
std::unique_ptr<DistributionSampler> swarm_sampler(const SamplerData& sampler);

/// Tables that grow on demand. An entry does not depend on their extent, so neither does a tree.
template <class Tables>
class GrowingTables {
 public:
  /// `cost` is as for Specification::check_extent.
  GrowingTables(const SamplerData& sampler, std::uint64_t cost) : sampler_(sampler), cost_(cost) {}

  /// If they must grow, the constructor of `Tables` gets `first`, the extent and the depth limit.
  template <class... First>
  std::shared_ptr<const Tables> for_size(std::size_t nodes, const First&... first) const {
    const std::optional<std::size_t> depth = sampler_.binding_depth(nodes);
    const std::lock_guard<std::mutex> lock(mutex_);
    std::shared_ptr<const Tables>& tables = kept_[depth ? 1 : 0];
    if (tables && tables->max_nodes() >= nodes) return tables;
    sampler_.spec().check_extent(nodes, depth, cost_);
    // Growing by half keeps the work within a constant of one table as the sizes creep up.
    std::size_t extent = std::max(nodes, tables ? tables->max_nodes() * 3 / 2 : 0);
    try {
      sampler_.spec().check_extent(extent, depth, cost_);
    } catch (const LimitError&) {
      extent = nodes;
    }
    return tables = std::make_shared<const Tables>(first..., extent, depth);
  }

 private:
  const SamplerData& sampler_;
  std::uint64_t cost_;
  mutable std::mutex mutex_;
  mutable std::array<std::shared_ptr<const Tables>, 2> kept_;  // without and with the depth limit
};

}  // namespace rapidtree::detail
