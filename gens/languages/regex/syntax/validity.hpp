// Which trees a dialect allows, beyond having each of their symbols.
#pragma once

#include <optional>
#include <vector>

#include "gens/languages/regex/syntax/outline.hpp"

namespace rapidtree::detail {

/// The first thing that the dialect's engine would refuse, or read as something else.
std::optional<Objection> find_invalid_part(const Outline& regex, RegexDialect dialect);

/// Whether neighbours might be read as one, as `\x`, `6` and `1` would. A text that was read has
/// shown that they are not.
bool may_be_misread(const Outline& regex);

/// The nodes of the groups that the dialect lets this reference be to, in order.
std::vector<NodeIndex> allowed_targets(const Outline& regex, NodeIndex reference,
                                       RegexDialect dialect);

/// Whether the engine can compile it. Most write repeats out, and limit the result.
bool fits_engine(const Outline& regex, RegexDialect dialect);

}  // namespace rapidtree::detail
