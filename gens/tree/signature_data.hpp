// A checked signature, with what the algorithms look up for each node laid out in arrays.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include <rapidtree/detail/tree_data.hpp>
#include <rapidtree/random.hpp>
#include <rapidtree/signature.hpp>

#include "gens/base/access.hpp"

namespace rapidtree::detail {

/// What may stand somewhere: one sort, or a set of them. The numbers follow the first mention, so
/// they stay the same when symbols are added at the end.
using PlaceId = std::uint32_t;

/// One argument of one symbol that is a list. It has a sort of its own, and two links of that sort.
struct ListInfo {
  SizeRange items;
  SymbolId owner;
  std::size_t operand;
  SymbolId end;   // has no operand
  SymbolId item;  // has two: an item, and the rest of the list
};

struct PlaceInfo {
  Sort named;
  std::vector<PlaceId> sorts{};     // sorted; for one sort, itself
  std::vector<SymbolId> symbols{};  // all that fit, in order
  std::optional<ListInfo> list{};
};

/// A number for each symbol, in the signature's order. A symbol with 0 is left out.
using Weights = std::vector<std::uint32_t>;

class ContextRules;
class TreeRules;
class TokenTexts;

/// See constraint.hpp. Each part may be null.
struct Constraint {
  std::shared_ptr<const ContextRules> contexts{};
  std::shared_ptr<const TreeRules> ties{};
  std::shared_ptr<const TokenTexts> tokens{};
  /// Values are random words that only the language can read, and a count does not tell them apart.
  bool has_opaque_values = false;
};

struct SignatureData {
  std::size_t size() const { return symbols.size(); }
  bool has_sorts() const { return sort_names.size() > 1; }
  bool fits(SymbolId symbol, PlaceId place) const {
    const std::vector<PlaceId>& sorts = places[place].sorts;
    return sort[symbol] == place || std::binary_search(sorts.begin(), sorts.end(), sort[symbol]);
  }
  bool is_list_link(SymbolId symbol) const { return role[symbol] >= Role::list_end; }
  bool has_contexts() const { return constraint.contexts != nullptr; }
  /// If so, sizes count tokens.
  bool is_grammar() const { return constraint.tokens != nullptr; }
  /// Whether the linear samplers apply.
  bool is_unary_binary() const {
    return !has_sorts() && max_arity <= 2 && !has_contexts() && !has_links;
  }
  const Sort& named(PlaceId place) const { return places[place].named; }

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
  std::vector<PlaceInfo> places;
  PlaceId root_sorts = 0;
  std::vector<PlaceId> sort;
  std::vector<std::vector<PlaceId>> argument_sorts;
  std::vector<std::uint32_t> arity;
  std::vector<Role> role;
  std::vector<std::uint8_t> cost;  // what the symbol adds to a size: 1, and mostly 0 for a link
  std::vector<std::uint8_t> has_value;
  Weights weights;
  std::vector<std::uint64_t> name_hash;
  std::unordered_map<std::string_view, SymbolId> by_name;
  std::size_t max_arity = 0;
  bool has_values = false;
  bool has_links = false;

  Constraint constraint;

 private:
  mutable std::once_flag digested_;
  mutable std::shared_ptr<const void> digest_;
};

struct LinkAccess {
  static Role role(const Symbol& symbol) { return symbol.role_; }
  static Symbol make(Symbol symbol, Role role = Role::link) {
    symbol.role_ = role;
    return symbol;
  }
};

inline bool carries_values(const Symbol& symbol) { return symbol.values().index() != 0; }

/// How many values of the symbol a count or an enumeration tells apart.
Uint128 listed_values(const SignatureData& signature, SymbolId symbol);

/// "int" or "int|real".
std::string sort_text(const Sort& sort);

Signature make_signature(std::vector<Symbol> symbols, const Sort& root, Constraint constraint);

Signature constrained(const Signature& signature, Constraint constraint);

/// Other symbols, under the same constraint and by default the same root.
Signature with_symbols(const Signature& signature, std::vector<Symbol> symbols,
                       const Sort* root = nullptr);

/// The same symbols, with a root that fits `place`.
Signature rooted_at(const Signature& signature, PlaceId place);

}  // namespace rapidtree::detail
