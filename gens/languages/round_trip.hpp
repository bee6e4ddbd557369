// Finds spellings that cannot be read back or are not what was meant, by property-testing the
// notation.
#pragma once

#include <optional>
#include <string>

#include <rapidtree/notation.hpp>

namespace rapidtree::detail {

struct Misprint {
  std::string symbol;  // the likeliest culprit
  std::string reason;
};

/// Prints and parses a fixed sample of small trees, and shrinks the first that comes back changed.
std::optional<Misprint> find_misreading(const Signature& signature, const Notation& notation);

/// The same sample, searched for brackets round what looks like a statement: `if (c) (x = 2;)`.
std::optional<Misprint> find_bracketed_statement(const Signature& signature,
                                                 const Notation& notation);

}  // namespace rapidtree::detail
