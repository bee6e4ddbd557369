#pragma once

#include <functional>
#include <string>

namespace rapidtree::detail {

/// Adds a line to the log of the property that is picking a value now, if there is one. RapidCheck
/// shows the log of the final failing case.
void log_to_property(const std::function<std::string()>& line);

}  // namespace rapidtree::detail
