// A tree in the making: its nodes in preorder, in a vector that can be cut and spliced.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <rapidtree/tree.hpp>

#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {

struct Label {
  SymbolId symbol;
  Word value;

  bool operator==(const Label& other) const {
    return symbol == other.symbol && value == other.value;
  }
};

using Labels = std::vector<Label>;

/// A node's place in preorder; limits::nodes fits.
using NodeIndex = std::uint32_t;

Labels labels_of(const Tree& tree);
Tree make_tree(const Signature& signature, const Labels& labels);
/// A tree of these symbols, whose values are still 0.
std::shared_ptr<TreeData> data_with(const Signature& signature, const SymbolId* symbols,
                                    std::size_t count);
inline Tree make_tree(std::shared_ptr<const TreeData> data) {
  return Access::make<Tree>(std::move(data));
}

/// The same tree over another signature, if that has all of its names and values.
std::optional<Tree> translate(const Tree& tree, const Signature& signature);

/// The size that Options::nodes speaks of: the nodes without links, or the tokens of a grammar.
std::size_t measure(const SignatureData& signature, const Labels& labels);
std::size_t measure(const Tree& tree);

/// For each node, the index just past its subtree.
std::vector<NodeIndex> subtree_ends(const TreeData& tree);
std::vector<NodeIndex> subtree_ends(const SignatureData& signature, const Labels& labels);

/// What may stand at one place of a tree.
struct Place {
  PlaceId sorts;
  NodeIndex level;      // 1 at the root; links add none
  NodeIndex items = 0;  // in a list, how many came before
};

std::vector<Place> places_of(const SignatureData& signature, const Labels& labels,
                             std::optional<PlaceId> top = {});

/// Gives a list that was moved to another owner the links of its new place.
void relink(const SignatureData& signature, Labels& labels);

/// The first node that is of the wrong sort, breaks the bounds of a list, or lies deeper than
/// `max_depth`.
std::optional<std::size_t> first_misfit(const SignatureData& signature, const Labels& labels,
                                        std::optional<std::size_t> max_depth = {});

/// As the public `without_links`, for a tree that stands for `origin`, whose coverage is counted.
Tree without_links(const Tree& tree, const Tree& origin);

}  // namespace rapidtree::detail
