// Random edits that keep a tree well sorted. Samples and the fuzzers' mutators both use them.
#pragma once

#include <optional>

#include <rapidtree/sampler.hpp>

#include "gens/mutate/parts.hpp"

namespace rapidtree::detail {

class Mutations {
 public:
  /// New nodes come from `signature`. A tree to edit has that signature, or one with more symbols
  /// after the same first ones, as parsing gives.
  explicit Mutations(const Signature& signature);

  enum class Edits { any, growing, splices };

  /// One edit, with parts and names from `samples`, which have the host's signature. Empty if the
  /// one that was drawn does not apply.
  Labels edit(const Random& random, const Host& host, const Parts& samples,
              Edits edits = Edits::any) const;

  /// The tree of edited labels. Nothing if it breaks the constraint, is written as the host is, or
  /// has a symbol where a grammar's settings allow none and the host had none.
  static std::optional<Tree> finish(Labels labels, const Host& host);

  /// Both steps, with the tree as its only sample.
  std::optional<Tree> mutate(const Random& random, const Tree& tree) const;

  /// A new tree of at most that many nodes, or the smallest there is.
  Tree fresh(const Random& random, std::size_t max_nodes) const {
    return sampler_.up_to(random, max_nodes);
  }

 private:
  Sampler sampler_;
};

}  // namespace rapidtree::detail
