// The candidates of one failing tree, made one at a time. A copy goes on independently, and a
// candidate carries the place where the search stood, so a greedy driver does not start over.
#pragma once

#include <memory>
#include <optional>

#include "gens/shrink/passes.hpp"

namespace rapidtree::detail {

/// A set of hashes whose copies share their common part: a digital search tree, 64 deep at most.
class TriedSet {
 public:
  /// False if it was there.
  bool insert(std::uint64_t hash);

 private:
  struct Entry;
  std::shared_ptr<const Entry> root_;
};

class Shrinker {
 public:
  /// Without `values`, they shrink within the signature's ranges.
  Shrinker(const Tree& tree, const Options& options, std::shared_ptr<ValueRules> values = {});

  const Tree& tree() const { return tree_; }

  /// The shrinker of the next candidate; nothing when all have been given.
  std::optional<Shrinker> next();

 private:
  std::optional<Cells> next_proposal();

  std::shared_ptr<Search> search_;
  Tree tree_;
  std::shared_ptr<const Subject> subject_;  // made on first use
  TriedSet tried_;

  std::size_t pass_ = 0;
  NodeIndex node_ = 0;
  Candidates candidates_;
  std::size_t given_ = 0;
  std::size_t passes_left_ = passes().size();
};

}  // namespace rapidtree::detail
