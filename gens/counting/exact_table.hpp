// The counting table in big integers, and ranking by it.
#pragma once

#include <rapidtree/count.hpp>

#include "gens/counting/table.hpp"

namespace rapidtree::detail {

struct Exact {
  static Exact of(std::uint64_t integer) { return {integer}; }

  template <class Term>
  static Exact sum(std::size_t count, Term term) {
    Exact total;
    BigInt product;
    for (std::size_t i = 0; i < count; ++i) {
      const auto [a, b] = term(i);
      if (a.value.is_zero() || b.value.is_zero()) continue;
      boost::multiprecision::multiply(product, a.value, b.value);
      total.value += product;
    }
    return total;
  }

  BigInt value;
};

/// For each symbol, the number that it stands for in a count.
using Multiplicities = std::vector<BigInt>;

Multiplicities value_counts(const Signature& signature);

class ExactTable {
 public:
  /// Throws LimitError before any long work.
  ExactTable(const Signature& signature, Multiplicities multiplicities, std::size_t max_nodes,
             std::optional<std::size_t> max_depth);
  ExactTable(const ExactTable&) = delete;
  ExactTable& operator=(const ExactTable&) = delete;

  const BigInt& count(std::size_t nodes) const {
    return table_.at(table_.top(), Specification::root)[nodes].value;
  }

  // These two need the multiplicities of value_counts.
  BigInt rank(const Tree& tree) const;
  Tree unrank(std::size_t nodes, BigInt place) const;

 private:
  Signature signature_;
  Multiplicities multiplicities_;
  Specification spec_;
  Table<Exact> table_;
};

}  // namespace rapidtree::detail
