// Judges a harness, which is kept running, by the reference or by a second harness.
#pragma once

#include "adapters/harness/reference.hpp"
#include "gens/check/options.hpp"

namespace rapidtree::detail {

/// Asks that many `inputs` for each case, and gives whether it found a new failure. The options
/// have a language and a timeout. Throws an Error if the harness is broken, or nothing was checked.
bool judge(const CaseSource& source, const Reference& reference, const CheckOptions& options,
           std::size_t inputs, Reporter& reporter);

}  // namespace rapidtree::detail
