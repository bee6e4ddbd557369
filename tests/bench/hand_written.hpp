// The baseline: shared_ptr nodes, and the recursive generators that people write for them.
#pragma once

#include <rapidcheck.h>

#include <memory>
#include <string>
#include <vector>

#include <rapidtree/tree.hpp>

namespace bench {

struct Node;
using Term = std::shared_ptr<const Node>;

struct Node {
  int symbol;  // its index in a signature
  std::int64_t value;
  std::array<Term, 3> operands;
};

inline Term make(int symbol, Term first = nullptr, Term second = nullptr, Term third = nullptr) {
  return std::make_shared<Node>(
      Node{symbol, 0, {std::move(first), std::move(second), std::move(third)}});
}

inline Term make_leaf(int symbol, std::int64_t value) {
  return std::make_shared<Node>(Node{symbol, value, {}});
}

std::size_t size_of(const Term& term);
bool equal(const Term& a, const Term& b);
Term term_of(const rapidtree::Tree& tree);
/// As an S-expression.
void print(const rapidtree::Signature& signature, const Term& term, std::string& text);

enum class Style {
  /// weightedOneOf over a leaf, whose weight is 2 in 7, and inner nodes, with lazy operands. The
  /// size falls by a quarter at each level, and at 0 only leaves are left.
  weighted,
  /// An inner node until the size is 0; each operand gets half of the size.
  halving,
};

/// Every symbol of an arity is as likely as any other. Integers come from their range, or from
/// `arbitrary<int>` if that is all of int.
rc::Gen<Term> hand_written(const rapidtree::Signature& signature, Style style);

}  // namespace bench
