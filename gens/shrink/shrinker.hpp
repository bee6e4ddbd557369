// The candidates of one failing tree, made one at a time.
//
// The search walks over the passes in order, and for each over the nodes of the tree. A candidate
// is itself a Shrinker that carries the place where the search stood, so a greedy driver goes on
// from there and does not start over. Only at the start of a costlier stage does a search that has
// gained something go back to the first pass. With a failure that needs `sub` below `abs`:
//
//     (add (abs (mul (sub y 3) x)) 7)
//     (abs (mul (sub y 3) x))            cut: bisect keeps one part alone
//     (abs (sub y 3))                    cut: hoist; then the cuts are tried again, in vain
//     (abs (sub x x))                    simplify: reset_leaves
//
// and it ends when every stage has been through that tree with no gain. Each accepted tree is
// simpler than the last, so it does end, and a set of hashes keeps any tree from being tried twice.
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
  Shrinker(const Tree& tree, const Options& options, std::shared_ptr<ValueRules> values = {},
           Stage last_stage = Stage::value_search);

  const Tree& tree() const { return tree_; }

  /// The shrinker of the next candidate; nothing when all have been given.
  std::optional<Shrinker> next();

 private:
  std::optional<Labels> next_proposal();
  void move_to_next_pass();

  std::shared_ptr<Search> search_;
  Tree tree_;
  std::shared_ptr<const Subject> subject_;  // made on first use
  TriedSet tried_;

  std::size_t pass_ = 0;
  NodeIndex node_ = 0;
  Candidates candidates_;
  std::size_t given_ = 0;
  Stage last_stage_;
  bool has_gained_ = false;  // since the first pass last began
};

}  // namespace rapidtree::detail
