// The trees of a signature without their values, in lexicographic order.
#pragma once

#include <memory>
#include <optional>

#include "gens/counting/completions.hpp"
#include "gens/tree/cells.hpp"

namespace rapidtree::detail {

/// The number that says only whether there is any.
struct Some {
  static Some of(std::uint64_t integer) { return {integer != 0}; }

  template <class Term>
  static Some sum(std::size_t count, Term term) {
    for (std::size_t i = 0; i < count; ++i) {
      if (term(i).first.any && term(i).second.any) return {true};
    }
    return {};
  }

  bool any = false;
};

class Skeletons {
 public:
  Skeletons(const Signature& signature, std::size_t nodes, std::optional<std::size_t> max_depth);

  /// Moves to the first or the next one; false at the end.
  bool next();
  /// The current one. Its values are 0, and may be changed.
  Cells& cells() { return cells_; }

 private:
  struct Shared;

  bool extend_from(std::size_t first_symbol);

  std::shared_ptr<const Shared> shared_;
  Completions<Some> completions_;
  std::size_t nodes_;
  Cells cells_;
  bool started_ = false;
};

}  // namespace rapidtree::detail
