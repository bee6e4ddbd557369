#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include <rapidtree/detail/tree_data.hpp>
#include <rapidtree/signature.hpp>

namespace rapidtree {

class Tree;

/// What a node carries. A string lives as long as the tree's signature.
using Value = std::variant<std::monostate, std::int64_t, double, std::string_view>;

/// A node of a tree, valid while the tree or a copy of it lives.
class Node {
 public:
  const Symbol& symbol() const { return data_->signature.symbols()[symbol_index()]; }
  /// The index of symbol() in the signature.
  std::size_t symbol_index() const { return data_->id(index_); }
  const std::string& name() const { return symbol().name(); }
  std::size_t arity() const { return symbol().arity(); }
  /// std::monostate unless its symbol carries values.
  Value value() const;

  /// Child `which`, from 0. It costs the size of the children before it; `fold` walks a whole tree.
  Node child(std::size_t which) const;
  /// The position in preorder.
  std::size_t index() const { return index_; }
  /// The number of nodes here and below.
  std::size_t size() const;
  /// A copy of the nodes here and below.
  Tree subtree() const;

 private:
  friend class Tree;
  Node(const detail::TreeData& data, std::size_t index) : data_(&data), index_(index) {}

  const detail::TreeData* data_;
  std::size_t index_;
};

/// An immutable tree, stored as its symbols in preorder. Copies share that storage.
class Tree {
 public:
  /// The number of nodes, the links of any lists among them.
  std::size_t size() const { return data_->size; }
  /// The number of nodes on the longest path down from the root, without links.
  std::size_t depth() const;
  Node root() const { return {*data_, 0}; }
  /// The node at `index` in preorder, which is below size().
  Node operator[](std::size_t index) const { return {*data_, index}; }
  const Signature& signature() const { return data_->signature; }

 private:
  friend struct detail::Access;
  explicit Tree(std::shared_ptr<const detail::TreeData> data) : data_(std::move(data)) {}

  std::shared_ptr<const detail::TreeData> data_;
};

namespace detail {

int compare(const Tree& left, const Tree& right);
std::size_t hash(const Tree& tree);

template <class Result>
struct Box {  // keeps std::vector<bool> out of stacks of results
  Result content;
};

}  // namespace detail

/// Trees compare by size, then names, then values, whatever their signatures. See also `simpler`.
inline bool operator==(const Tree& a, const Tree& b) { return detail::compare(a, b) == 0; }
inline bool operator!=(const Tree& a, const Tree& b) { return detail::compare(a, b) != 0; }
inline bool operator<(const Tree& a, const Tree& b) { return detail::compare(a, b) < 0; }
inline bool operator<=(const Tree& a, const Tree& b) { return detail::compare(a, b) <= 0; }
inline bool operator>(const Tree& a, const Tree& b) { return detail::compare(a, b) > 0; }
inline bool operator>=(const Tree& a, const Tree& b) { return detail::compare(a, b) >= 0; }

/// The order of shrinking and enumerating, on trees of one signature: by size, then symbols in
/// declaration order, then values (0, 1, -1, 2, ...; reals with fewer decimals first).
bool simpler(const Tree& left, const Tree& right);

/// For reading: the same tree with the items of each list as children of the list's owner. Its size
/// is the one that Options::nodes speaks of.
Tree without_links(const Tree& tree);

/// The tree as an S-expression: `(add x (neg y))`.
std::string to_string(const Tree& tree);
std::ostream& operator<<(std::ostream& stream, const Tree& tree);

/// The results of a node's children, as `fold` passes them. They may be moved from.
template <class Result>
class Operands {
 public:
  explicit Operands(detail::Box<Result>* end) : end_(end) {}
  Result& operator[](std::size_t which) const { return (end_ - which - 1)->content; }

 private:
  detail::Box<Result>* end_;
};

/// Computes `combine(node, operands)` for each node, children first, without recursion.
template <class Result, class Combine>
Result fold(const Tree& tree, Combine&& combine) {
  std::vector<detail::Box<Result>> stack;
  for (std::size_t index = tree.size(); index-- > 0;) {
    const Node node = tree[index];
    Result result = combine(node, Operands<Result>(stack.data() + stack.size()));
    for (std::size_t used = node.arity(); used > 0; --used) stack.pop_back();
    stack.push_back({std::move(result)});
  }
  return std::move(stack.back().content);
}

}  // namespace rapidtree

template <>
struct std::hash<rapidtree::Tree> {
  std::size_t operator()(const rapidtree::Tree& tree) const {
    return rapidtree::detail::hash(tree);
  }
};
