// A checked signature, with what the algorithms look up for each node laid out in arrays.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>
#include <memory>
#include <mutex>

#include <rapidtree/detail/tree_data.hpp>
#include <rapidtree/signature.hpp>

#include "gens/base/access.hpp"

namespace rapidtree::detail {

/// A set of sorts, one bit each.
using SortSet = std::uint64_t;

/// A number for each symbol, in the signature's order. A symbol with 0 is left out.
using Weights = std::vector<std::uint32_t>;

class Constraint;

struct SignatureData {
  std::size_t size() const { return symbols.size(); }
  bool has_sorts() const { return sort_names.size() > 1; }
  bool fits(SymbolId symbol, SortSet place) const { return (sort[symbol] & place) != 0; }
  /// Whether the linear samplers apply.
  bool is_unary_binary() const { return !has_sorts() && max_arity <= 2 && !has_contexts; }
  Sort named(SortSet sorts) const;

  /// What the signature's language makes of its symbols, worked out once. A signature belongs to
  /// one language, so every call has the same `Digest`.
  template <class Digest>
  const Digest& digest() const {
    std::call_once(digested_, [&] { digest_ = std::make_shared<Digest>(*this); });
    return *static_cast<const Digest*>(digest_.get());
  }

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

  std::shared_ptr<const Constraint> constraint;  // mostly null
  bool has_contexts = false;

 private:
  mutable std::once_flag digested_;
  mutable std::shared_ptr<const void> digest_;
};

inline bool carries_values(const Symbol& symbol) { return symbol.values().index() != 0; }

/// "int" or "int|real".
std::string sort_text(const Sort& sort);

Signature constrained(const Signature& signature, std::shared_ptr<const Constraint> constraint);

/// Other symbols, under the same constraint and by default the same root.
Signature with_symbols(const Signature& signature, std::vector<Symbol> symbols,
                       const Sort* root = nullptr);

/// The same symbols, with a root that fits `place`.
Signature rooted_at(const Signature& signature, SortSet place);

/// The same signature with a reference count of its own, so that threads do not contend for it.
Signature unshared(const Signature& signature);

}  // namespace rapidtree::detail
