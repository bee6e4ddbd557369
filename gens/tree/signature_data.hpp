// A checked signature, with what the algorithms look up for each node laid out in arrays.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include <rapidtree/detail/tree_data.hpp>
#include <rapidtree/signature.hpp>

#include "gens/base/access.hpp"

namespace rapidtree::detail {

/// A set of sorts, one bit each.
using SortSet = std::uint64_t;

/// A number for each symbol, in the signature's order. A symbol with 0 is left out.
using Weights = std::vector<std::uint32_t>;

struct SignatureData {
  std::size_t size() const { return symbols.size(); }
  bool has_sorts() const { return sort_names.size() > 1; }
  bool fits(SymbolId symbol, SortSet place) const { return (sort[symbol] & place) != 0; }
  /// Whether the linear samplers apply.
  bool is_unary_binary() const { return !has_sorts() && max_arity <= 2; }
  Sort named(SortSet sorts) const;

  std::vector<Symbol> symbols;
  Sort root;

  std::vector<std::string> sort_names;
  SortSet root_sorts = 0;
  std::vector<SortSet> sort;
  std::vector<std::vector<SortSet>> argument_sorts;
  std::vector<std::uint32_t> arity;
  Weights weights;
  std::vector<std::uint64_t> name_hash;
  std::unordered_map<std::string_view, SymbolId> by_name;
  std::size_t max_arity = 0;
  bool has_values = false;
};

inline bool carries_values(const Symbol& symbol) { return symbol.values().index() != 0; }

/// "int" or "int|real".
std::string sort_text(const Sort& sort);

/// The same symbols, with a root that fits `place`.
Signature rooted_at(const Signature& signature, SortSet place);

/// The same signature with a reference count of its own, so that threads do not contend for it.
Signature unshared(const Signature& signature);

}  // namespace rapidtree::detail
