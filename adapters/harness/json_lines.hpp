// The JSON lines that need no harness: cases with their answers, and replies to questions.
#pragma once

#include <string>

#include "adapters/harness/reference.hpp"
#include "gens/check/cases/run.hpp"

namespace rapidtree::detail {

/// The line of case `index`, with that many `inputs` and their answers. It has no line end.
std::string line_of_case(const CaseSource& source, const Case& item, const Reference& reference,
                         const RunOptions& run, std::uint64_t index, std::size_t inputs);

/// What a harness that is always right would reply. Throws an Error for a malformed question.
std::string reply_to(std::string_view line, const Language& language, const Reference& reference);
std::string error_reply(const std::string& reason);

}  // namespace rapidtree::detail
