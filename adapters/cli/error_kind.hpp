// Tells one bug from another by what a failing command prints.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rapidtree::cli {

/// What stays the same whenever this error comes up, if the output holds one that is known: a
/// sanitizer's kind and top frame, an assertion's place, or an exception's type.
std::optional<std::string> recognise_error(std::string_view output);

}  // namespace rapidtree::cli
