// Finds spellings that cannot be read back, by property-testing the notation.
#pragma once

#include <optional>
#include <string>

#include <rapidtree/notation.hpp>

namespace rapidtree::detail {

struct Misreading {
  std::string symbol;  // the likeliest culprit
  std::string reason;
};

/// Prints and parses a fixed sample of small trees, and shrinks the first that comes back changed.
std::optional<Misreading> find_misreading(const Signature& signature, const Notation& notation);

}  // namespace rapidtree::detail
