#include "gens/samplers/subsets.hpp"

namespace rapidtree::detail {

void draw_subset(const Random& random, const SignatureData& signature, Weights& weights) {
  weights = signature.weights;
  for (std::size_t id = 0; id < weights.size(); ++id) {
    const auto is_needed = [&] {
      return signature.is_list_link(static_cast<SymbolId>(id)) ||
             signature.places[signature.sort[id]].symbols.size() == 1;
    };
    if (signature.has_links && is_needed()) continue;
    weights[id] *= static_cast<std::uint32_t>(random.below(2));
  }
}

std::shared_ptr<const TableSampler<>> SubsetTables::get(const Layout& layout,
                                                        const GroupWeights& weights,
                                                        std::size_t nodes,
                                                        std::optional<std::size_t> depth) {
  constexpr std::size_t most_bytes = std::size_t{64} << 20;
  Kept& kept = kept_[depth ? 1 : 0];
  std::unique_lock<std::mutex> lock(mutex_);
  const auto found = kept.find(weights);
  if (found != kept.end() && found->second->max_nodes() >= nodes) return found->second;
  const bool has_room = bytes_ < most_bytes;
  lock.unlock();

  // Guides do not pay for one tree.
  const std::size_t guided_sizes = has_room ? TableSampler<>::usually_guided : 0;
  auto tables = std::make_shared<const TableSampler<>>(layout, weights, nodes, depth, guided_sizes);
  if (!has_room) return tables;
  lock.lock();
  std::shared_ptr<const TableSampler<>>& place = kept[weights];
  bytes_ += tables->bytes() - (place ? place->bytes() : 0);
  return place = tables;
}

}  // namespace rapidtree::detail
