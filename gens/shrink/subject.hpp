// What the passes know of the tree being shrunk, and of its signature.
#pragma once

#include <map>
#include <memory>
#include <set>
#include <unordered_map>

#include <rapidtree/options.hpp>

#include "gens/shrink/value_rules.hpp"
#include "gens/tree/least_trees.hpp"
#include "gens/tree/view.hpp"

namespace rapidtree::detail {

/// What stays the same through one whole search.
class Search {
 public:
  Search(const Tree& first, const Options& options, std::shared_ptr<ValueRules> values);

  const Signature& signature() const { return signature_; }
  std::size_t first_measure() const { return first_measure_; }
  std::size_t min_nodes() const { return min_nodes_; }
  std::optional<std::size_t> max_depth() const { return max_depth_; }
  ValueRules& values() const { return *values_; }

  /// Whether it has a symbol where a grammar never generates it, unlike the first tree. A program
  /// may well refuse such a symbol, which would pass for the failure.
  bool has_new_excluded_symbol(const Labels& labels) const;

  /// The symbol with its simplest value.
  Label plain(SymbolId symbol) const;
  std::uint64_t hash(const Label& label) const;
  /// How many numbers are simpler than the label's, up to ValueRules::ranked_numbers.
  std::size_t rank_of(const Label& label) const;

  /// For the few symbols of the place that have the smallest, the least tree; in order.
  const std::vector<Labels>& least_trees(PlaceId place);

 private:
  Signature signature_;
  std::size_t first_measure_;
  std::size_t min_nodes_;
  std::optional<std::size_t> max_depth_;
  std::shared_ptr<ValueRules> values_;
  LeastTrees least_;
  std::set<SymbolId> steered_away_;  // in the first tree
  std::map<PlaceId, std::vector<Labels>> least_trees_;
};

/// The smallest failing tree so far.
class Subject : public View {
 public:
  Subject(const Tree& tree, Search& search)
      : View(tree), search_(search), measure_(detail::measure(signature(), labels())) {}

  Search& search() const { return search_; }

  std::size_t measure() const { return measure_; }

  /// Whether a leaf has a number that is not among the very simplest.
  bool keeps_a_number() const;
  /// Whether it looks as if the failure needs some exact result: the tree has kept a number, or is
  /// large and has kept several kinds of leaf.
  bool depends_on_a_value() const;
  /// A failure that lies in one part of the tree lets the rest be cut. One in its result does not.
  bool resists_cuts() const { return measure_ >= large || 6 * measure_ >= search_.first_measure(); }

  /// Whether the subtree has kept a name or a number from a file. Those that do not matter are soon
  /// made plain, so trees without it are mostly not worth trying.
  bool keeps_written(NodeIndex node) const;

  /// The nodes whose subtrees equal that at `node`, if it is the first of several; else none.
  Nodes copies(NodeIndex node) const;

  /// Whether `labels` is a tree that the search allows, and simpler than this one.
  bool is_improved_by(const Labels& labels) const;

 private:
  static constexpr std::size_t large = 7;

  Search& search_;
  std::size_t measure_;
  mutable std::optional<bool> keeps_a_number_;
  mutable std::vector<std::uint64_t> hashes_;  // made on first use: most trees never need them
  mutable std::unordered_map<std::uint64_t, Nodes> by_hash_;
};

}  // namespace rapidtree::detail
