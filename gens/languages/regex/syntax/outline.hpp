// A regex as its text will show it: who stands under whom, where the printer adds a bracket, and
// how the groups are then numbered. In POSIX every bracket is a group, so the numbers depend on the
// dialect.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gens/languages/regex/syntax/symbols.hpp"

namespace rapidtree::detail {

/// Whether the printer puts brackets round operand `which` of `parent`.
bool needs_brackets(RegexSymbol::Kind parent, std::size_t which, RegexSymbol::Kind operand);

class Outline {
 public:
  using Kind = RegexSymbol::Kind;
  static constexpr NodeIndex no_node = ~NodeIndex{0};

  /// It refers to `labels`, whose values may change meanwhile.
  Outline(const SignatureData& signature, const Labels& labels, RegexDialect dialect);

  NodeIndex size() const { return ends_[0]; }
  const RegexSymbol& operator[](NodeIndex node) const { return symbols_[labels_[node].symbol]; }
  Kind kind(NodeIndex node) const { return (*this)[node].kind; }
  Word value(NodeIndex node) const { return labels_[node].value; }
  /// The letters of a literal or a quotation.
  const std::string& letters(NodeIndex node) const;

  NodeIndex end(NodeIndex node) const { return ends_[node]; }
  NodeIndex second(NodeIndex node) const { return ends_[node + 1]; }
  /// `no_node` for the root.
  NodeIndex parent(NodeIndex node) const { return parents_[node]; }
  bool has_parent(NodeIndex node, Kind kind) const {
    return node != 0 && this->kind(parent(node)) == kind;
  }
  bool is_bracketed(NodeIndex node) const;

  /// The node of group 1, of group 2, and so on.
  const std::vector<NodeIndex>& groups() const { return groups_; }
  /// "" for a group or a reference without a name.
  std::string name(NodeIndex node) const;
  /// The number of the group that a reference, a call or a condition is to; 0 if there is none.
  std::size_t target(NodeIndex reference) const;

  /// The flags that hold at each node.
  std::vector<RegexFlags> flags() const;
  /// The lookaround that a conditional starts with, or `no_node`.
  NodeIndex first_look(NodeIndex conditional) const;

  /// How many characters each node matches, where that is fixed.
  std::vector<std::optional<std::uint64_t>> widths() const;
  /// The alternatives at the top of that node, the last first; itself if it is no alternation.
  std::vector<NodeIndex> branches(NodeIndex node) const;
  /// The leaf whose text follows that of this one directly, or `no_node`.
  NodeIndex leaf_after(NodeIndex leaf) const;

 private:
  const SignatureData& signature_;
  const RegexSymbols& symbols_;
  const Labels& labels_;
  std::vector<NodeIndex> ends_;
  std::vector<NodeIndex> parents_;
  std::vector<NodeIndex> groups_;
};

}  // namespace rapidtree::detail
