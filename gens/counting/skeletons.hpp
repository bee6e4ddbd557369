// The trees of a signature without their values, in lexicographic order.
#pragma once

#include <memory>
#include <optional>

#include "gens/counting/completions.hpp"
#include "gens/counting/some.hpp"
#include "gens/tree/labels.hpp"

namespace rapidtree::detail {

class Skeletons {
 public:
  /// With `allowed`, only the symbols that it marks are used.
  Skeletons(const Signature& signature, std::size_t nodes, std::optional<std::size_t> max_depth,
            std::vector<bool> allowed = {});

  /// Moves to the first or the next one; false at the end.
  bool next();
  /// The current one. Its values are 0, and may be changed.
  Labels& labels() { return labels_; }

 private:
  struct Shared;

  bool extend_from(std::size_t first_symbol);

  std::shared_ptr<const Shared> shared_;
  Completions<Some> completions_;
  std::size_t nodes_;
  Labels labels_;
  bool started_ = false;
};

}  // namespace rapidtree::detail
