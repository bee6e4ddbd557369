// The distribution `cover`, for languages that uniform trees serve badly.
//
// A uniform tree spends its nodes where there are most ways to: beside ten binary operators, it has
// hardly any statements. Here each tree aims at one target, such as "`neg` as the condition of
// `while`" or "a block of 16 to 31", and follows the shortest way to it from the root. Everything
// beside that way is filled from the top: a symbol is chosen by weight among those that can have
// the size, and the size is split evenly among its operands. A table says which sizes each row has,
// so every choice can be completed and the tree has exactly the size asked for.
//
// Each tree also tosses three coins for its style, since no one style reaches everything:
// - Even choices end a list soon. In half of the trees a list draws a band of lengths instead.
// - Even splits spend most nodes on the lowest sort. In half of the trees, whatever cannot lead
//   back to the root's sort stays small, so that statements nest and their expressions are short.
// - Chance never gives `(a + b) - (a + b)`. In half of the trees operands often get equal sizes,
//   and a place often takes the subtree or the symbol that one like it took before.
// A grammar has two more: for the common texts of its tokens, and for few keywords (oddness.hpp).
#pragma once

#include "gens/samplers/cover/aims.hpp"
#include "gens/samplers/cover/filler.hpp"
#include "gens/samplers/distribution.hpp"

namespace rapidtree::detail {

class CoverSampler : public DistributionSampler {
 public:
  explicit CoverSampler(const SamplerData& sampler)
      : sampler_(sampler), aims_(sampler.symbols(), sampler.spec()), tables_(sampler, 0) {}

  bool tables_have(std::size_t nodes) const override {
    const auto tables = tables_for(nodes);
    return tables->productions.has(tables->entry(Specification::root, nodes));
  }
  std::shared_ptr<TreeData> draw(const Random& random, SizeRange sizes) const override;

  /// A subtree for that place, of up to `max_nodes` or else the least size. Empty if the root
  /// cannot reach the place. The constraint has not seen it.
  Labels draw_part(const Random& random, PlaceId place, std::size_t max_nodes) const;

  const Target* draw_target(const Random& random) const { return aims_.draw_target(random); }
  struct Part {
    PlaceId place;
    Labels labels;
  };
  /// A subtree that holds the target, for the nearest place above it that `is_offered`, with up to
  /// `spare_nodes` more than it needs.
  std::optional<Part> draw_part(const Random& random, const Target& target,
                                const std::vector<bool>& is_offered, std::size_t spare_nodes) const;

 private:
  std::shared_ptr<const CoverTables> tables_for(std::size_t nodes) const {
    return tables_.for_size(nodes, sampler_.symbols(), sampler_.spec());
  }

  const SamplerData& sampler_;
  Aims aims_;
  GrowingTables<CoverTables> tables_;
};

}  // namespace rapidtree::detail
