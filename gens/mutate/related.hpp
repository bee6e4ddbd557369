// Two trees that are equal or a few edits apart, kept under one link so that they shrink together.
#pragma once

#include <optional>
#include <utility>

#include "gens/base/text.hpp"
#include "gens/mutate/mutations.hpp"

namespace rapidtree::detail {

class RelatedTrees {
 public:
  RelatedTrees(const Signature& signature, std::optional<std::size_t> max_depth);

  /// The symbols of the signature, and the link that is the root of every pair.
  const Signature& joined_signature() const { return joined_; }

  /// The tree, and a copy that is equal to it a third of the time, and else has up to three edits.
  Tree with_a_relative(const Random& random, const Tree& tree) const;
  std::pair<Tree, Tree> split(const Tree& joined) const;

 private:
  Signature signature_;
  Signature joined_;
  Mutations mutations_;
  std::optional<std::size_t> max_depth_;
};

}  // namespace rapidtree::detail
