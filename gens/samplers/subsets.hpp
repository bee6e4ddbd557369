// The law `swarm`: a subset of the symbols for each tree, and the tables that go with it.
//
// Tables cost far more than a tree, and n symbols have 2^n subsets. But tables depend only on what
// each group of like symbols weighs in all, so most subsets find theirs already made.
#pragma once

#include <memory>
#include <mutex>
#include <unordered_map>

#include <boost/container_hash/hash.hpp>

#include "gens/samplers/table_sampler.hpp"

namespace rapidtree::detail {

/// Keeps each symbol on a fair coin. Links and the only symbol of a sort stay, where there are
/// links.
void draw_subset(const Random& random, const SignatureData& signature, Weights& weights);

class SubsetTables {
 public:
  std::shared_ptr<const TableSampler<>> get(const Layout& layout, const GroupWeights& weights,
                                            std::size_t nodes, std::optional<std::size_t> depth);

 private:
  using Kept = std::unordered_map<GroupWeights, std::shared_ptr<const TableSampler<>>,
                                  boost::hash<GroupWeights>>;

  std::mutex mutex_;
  std::array<Kept, 2> kept_;  // without and with the depth limit
  std::size_t bytes_ = 0;
};

}  // namespace rapidtree::detail
