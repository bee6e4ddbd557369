// The subtrees and the names of some trees, by the places at which they stand.
#pragma once

#include <utility>
#include <vector>

#include <rapidtree/random.hpp>

#include "gens/mutate/host.hpp"

namespace rapidtree::detail {

/// Whether the subtree is one name: in a grammar, a token that is or stands for one; else any leaf
/// that has no value.
bool is_a_name(const Host& tree, NodeIndex node);

/// Equal for labels that are written alike, whatever their layout.
std::uint64_t hash_of(const SignatureData& signature, const Label& label);

class Parts {
 public:
  struct Part {
    Labels labels() const { return tree->subtree(node); }

    RoleKey key;
    std::uint64_t hash;
    const Host* tree;
    NodeIndex node;
  };

  struct Range {
    bool empty() const { return first == last; }
    const Part& any(const Random& random) const {
      return first[random.below(static_cast<std::uint64_t>(last - first))];
    }

    const Part* first;
    const Part* last;
  };

  /// The trees have one signature, and must outlive this.
  explicit Parts(const std::vector<const Host*>& trees);

  /// Each of them once, in an order that depends on their contents alone.
  Range at(RoleKey key) const { return range_in(all_, key); }
  Range names_at(RoleKey key) const { return range_in(names_, key); }
  /// Whether a tree has that symbol at a place with that key.
  bool has(RoleKey key, SymbolId symbol) const;

 private:
  static Range range_in(const std::vector<Part>& parts, RoleKey key);
  void add(const Host& tree);

  std::vector<Part> all_;
  std::vector<Part> names_;
  std::vector<std::pair<RoleKey, SymbolId>> pairs_;
};

}  // namespace rapidtree::detail
