// From a derivation to the labels of a tree.
#pragma once

#include <optional>
#include <vector>

#include "gens/syntax/earley.hpp"
#include "gens/tree/labels.hpp"

namespace rapidtree::detail {

/// What a production stands for: a symbol, a list, or nothing of its own.
struct Meaning {
  std::optional<SymbolId> symbol{};
  const ListInfo* list = nullptr;
};

/// Calls `add(symbol, node)` for each label in preorder, with the node of the derivation that it
/// comes from.
template <class Add>
void walk_derivation(const Derivation& derivation, const std::vector<Meaning>& meanings, Add add) {
  struct Open {
    std::uint32_t missing;
    const ListInfo* list;
  };
  std::vector<Open> open;
  for (const Derived& node : derivation) {
    if (!open.empty()) {
      --open.back().missing;
      if (open.back().list != nullptr) add(open.back().list->item, node);
    }
    const Meaning& meaning = meanings[node.production];
    if (meaning.symbol) add(*meaning.symbol, node);
    for (open.push_back({node.children, meaning.list}); !open.empty() && open.back().missing == 0;
         open.pop_back()) {
      if (open.back().list != nullptr) add(open.back().list->end, node);
    }
  }
}

}  // namespace rapidtree::detail
