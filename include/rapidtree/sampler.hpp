#pragma once

#include <cstddef>
#include <memory>

#include <rapidtree/options.hpp>
#include <rapidtree/random.hpp>
#include <rapidtree/signature.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {
namespace detail {
class SamplerData;
}

/// Draws trees of a signature. Immutable, cheap to copy, and shared freely between threads.
class Sampler {
 public:
  /// Throws an Error if the algorithm does not fit, or no size in `Options::nodes` exists.
  explicit Sampler(const Signature& signature, const Options& options = {});

  /// A tree of exactly that many nodes. If there is none, it throws an Error with the nearest
  /// sizes. Every draw throws a LimitError for a size past the limits.
  Tree operator()(Random random, std::size_t nodes) const;

  /// A tree whose size is uniform among those in `Options::nodes` that exist. Throws an Error if
  /// those were not set.
  Tree operator()(Random random) const;

  /// A tree whose size is uniform among those up to `max_nodes` that exist, or else the least.
  Tree up_to(Random random, std::size_t max_nodes) const;

  /// Whether some tree has that many nodes, within the depth limit.
  bool has_size(std::size_t nodes) const;

  const Signature& signature() const;
  const Options& options() const;

 private:
  friend struct detail::Access;
  explicit Sampler(std::shared_ptr<const detail::SamplerData> data) : data_(std::move(data)) {}

  std::shared_ptr<const detail::SamplerData> data_;
};

}  // namespace rapidtree
