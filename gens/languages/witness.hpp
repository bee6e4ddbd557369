// What `difference` does in the same way for each language.
#pragma once

#include <rapidtree/difference.hpp>

#include "gens/shrink/lists.hpp"

namespace rapidtree::detail {

/// The decision for a witness, after all edits that keep it one.
template <class Input, class Edit, class IsWitness>
Decision<Input> proved_by(Input witness, Edit edit, IsWitness is_witness) {
  for (std::size_t which = 0; std::optional<Input> smaller = next_smaller(witness, which, edit);) {
    if (!is_witness(*smaller)) continue;
    witness = std::move(*smaller);
    which = 0;
  }
  return {std::move(witness), true};
}

}  // namespace rapidtree::detail
