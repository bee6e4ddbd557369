// What the passes know of the tree being shrunk, and of its signature.
#pragma once

#include <map>
#include <memory>
#include <unordered_map>

#include <rapidtree/options.hpp>

#include "gens/shrink/value_rules.hpp"
#include "gens/tree/view.hpp"

namespace rapidtree::detail {

/// What stays the same through one whole search.
class Search {
 public:
  Search(Signature signature, const Options& options, std::shared_ptr<ValueRules> values);

  const Signature& signature() const { return signature_; }
  std::size_t min_nodes() const { return min_nodes_; }
  std::optional<std::size_t> max_depth() const { return max_depth_; }
  ValueRules& values() const { return *values_; }

  /// The symbol with its simplest value.
  Cell plain(SymbolId symbol) const;
  std::uint64_t hash(const Cell& cell) const;

  /// The simplest trees that fit a place and have at least `min_nodes` nodes, in order.
  const std::vector<Cells>& small_trees(PlaceId place, std::size_t min_nodes = 1);

 private:
  Signature signature_;
  std::size_t min_nodes_;
  std::optional<std::size_t> max_depth_;
  std::shared_ptr<ValueRules> values_;
  std::map<std::pair<PlaceId, std::size_t>, std::vector<Cells>> small_trees_;
};

/// The smallest failing tree so far.
class Subject : public View {
 public:
  Subject(const Tree& tree, Search& search) : View(tree), search_(search) {}

  Search& search() const { return search_; }

  /// The nodes whose subtrees equal that at `node`, if it is the first of several; else none.
  Nodes copies(NodeIndex node) const;

  /// Whether `cells` is a tree that the search allows, and simpler than this one.
  bool is_improved_by(const Cells& cells) const;

 private:
  Search& search_;
  mutable std::vector<std::uint64_t> hashes_;  // made on first use: most trees never need them
  mutable std::unordered_map<std::uint64_t, Nodes> by_hash_;
};

}  // namespace rapidtree::detail
