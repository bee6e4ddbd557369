// The baseline: shared_ptr nodes, and the recursive generators that people write for them.
#pragma once

#include <rapidcheck.h>

#include <memory>
#include <string>
#include <vector>

#include <rapidtree/tree.hpp>

#include "tests/support/statements.hpp"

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
  /// A leaf with the chance 2 in 7. The size falls by a quarter at each level, and at 0 only leaves
  /// are left.
  weighted,
  /// An inner node until the size is 0; each operand gets half of the size.
  halving,
  /// A number of nodes is drawn up to the size, and split at random among the operands.
  splitting,
};

/// From RapidCheck's combinators, each built once, with the shrinking that they give. Every symbol
/// of a kind is as likely as any other.
rc::Gen<Term> by_combinators(const rapidtree::Signature& signature, Style style);

/// The same distribution from a plain recursive function inside one rc::Gen, with
/// `with_subterm_shrinker`.
rc::Gen<Term> by_recursion(const rapidtree::Signature& signature, Style style);

/// Shrinks in QuickCheck's manner: to an operand of the same sort, to the first leaf, to a smaller
/// number, and then the same within each operand.
rc::Shrinkable<Term> with_subterm_shrinker(const rapidtree::Signature& signature, Term term);

/// Programs from a plain recursive function, which splits a size drawn up to `size`.
rc::Gen<statements::Stmt> programs_by_recursion();

}  // namespace bench
