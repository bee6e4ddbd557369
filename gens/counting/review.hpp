// Finds what a signature says to no effect, which is seldom what its author meant.
#pragma once

#include <string>
#include <vector>

#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {

struct Remark {
  enum class About { sort, weight };

  SymbolId symbol;
  About about;
  std::string reason;
};

/// The symbols that can never appear, and the weights that change no tree's chance.
std::vector<Remark> review(const Signature& signature);

/// Passes them to `warn`.
void warn_of_remarks(const Signature& signature);

}  // namespace rapidtree::detail
