// The distribution `uniform`. `bst` and `swarm` derive from it, and replace its two methods.
#pragma once

#include "gens/samplers/distribution.hpp"
#include "gens/samplers/table_sampler.hpp"

namespace rapidtree::detail {

class UniformSampler : public DistributionSampler {
 public:
  explicit UniformSampler(const SamplerData& sampler);

  bool tables_have(std::size_t nodes) const override { return tables_for(nodes)->has_size(nodes); }
  std::shared_ptr<TreeData> draw(const Random& random, SizeRange sizes) const override;

 protected:
  virtual void draw_by_tables(const Random& random, std::size_t nodes,
                              std::vector<SymbolId>& symbols) const;
  /// In linear time, for a signature with a palette.
  virtual void draw_unary_binary(const Random& random, TreeData& tree) const;

  std::shared_ptr<const TableSampler<>> tables_for(std::size_t nodes) const {
    return tables_.for_size(nodes, sampler_.spec(), groups_.totals);
  }

  const SamplerData& sampler_;
  SymbolGroups groups_;

 private:
  GrowingTables<TableSampler<>> tables_;
};

}  // namespace rapidtree::detail
