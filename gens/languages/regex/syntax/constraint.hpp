// Keeps the regexes of a signature valid in its dialect, as they are drawn, shrunk and mutated.
#pragma once

#include <optional>

#include "gens/languages/regex/dialect_rules.hpp"

namespace rapidtree::detail {

/// How the trees of a signature are drawn.
struct RegexShapes {
  bool are_like_real_ones = false;  // if not, the others do not count
  bool are_anchored = false;
  bool are_unicode = false;
};

/// Without `shapes`, they stay as they are.
Signature for_regex_dialect(const Signature& signature, RegexDialect dialect,
                            std::optional<RegexShapes> shapes = {});

/// The dialect that the signature was made for, if any.
std::optional<RegexDialect> regex_dialect_of(const Signature& signature);
RegexShapes regex_shapes_of(const Signature& signature);

/// Throws an Error for a reference to no group, and the like.
void require_valid(const Regex& regex);

}  // namespace rapidtree::detail
