// From a list of symbols to a checked signature.
//
// Sorts get numbers in the order in which they are first named, and two fixed points over the
// symbols answer the two questions that matter. Take
//
//     x : int      less(int, int) : bool      loop(junk) : junk      with the root int.
//
// Upwards from the leaves: which sorts have a finite tree? int by x, then bool by less, and never
// junk. That is an error, since no sampler could end. Downwards from the root: which symbols can
// appear? Only x, as nothing takes a bool. That is allowed, and earns a warning.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include <rapidtree/error.hpp>

#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {

/// Names the sort, so that a reader of files can add the place.
struct EndlessSortError : Error {
  explicit EndlessSortError(const std::string& name);

  std::runtime_error sort;  // unlike a string, it is copied without throwing
};

/// Throws unless the symbol is sound by itself.
void check_symbol(const Symbol& symbol);

/// Appends to the arrays that do not depend on sorts.
void add_plain_facts(const Symbol& symbol, SignatureData& data);

/// Without `root`, a tree's root may have any sort.
std::shared_ptr<SignatureData> analyse(std::vector<Symbol> symbols, const Sort* root);

/// The symbols that no tree holds.
std::vector<SymbolId> unreachable_symbols(const SignatureData& signature);

}  // namespace rapidtree::detail
