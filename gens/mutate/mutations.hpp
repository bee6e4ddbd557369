// Random edits that keep a tree well sorted.
#pragma once

#include <map>
#include <optional>

#include <rapidtree/sampler.hpp>

#include "gens/tree/view.hpp"

namespace rapidtree::detail {

class Mutations {
 public:
  /// New nodes come from `signature`. A tree to edit has that signature, or one with more symbols
  /// after the same first ones, as parsing gives.
  explicit Mutations(const Signature& signature);

  /// One edit; nothing if the one drawn does not apply.
  std::optional<Tree> mutate(const Random& random, const Tree& tree) const;

  /// The tree with one subtree replaced by one of the donor's.
  static std::optional<Tree> splice(const Random& random, const Tree& tree, const Tree& donor);

  /// A new tree of at most that many nodes, or the smallest there is.
  Tree fresh(const Random& random, std::size_t max_nodes) const;

 private:
  Labels resample(const Random& random, const View& tree, NodeIndex node,
                  std::size_t max_nodes) const;
  std::optional<Labels> wrap(const Random& random, const View& tree, NodeIndex node) const;
  std::optional<Labels> relabel(const Random& random, const View& tree, NodeIndex node) const;

  Signature signature_;
  std::map<PlaceId, Sampler> samplers_;  // one for each kind of place; with links, one for all
};

}  // namespace rapidtree::detail
