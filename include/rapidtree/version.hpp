#pragma once

namespace rapidtree {

/// The release. The build reads its own version from this line.
inline constexpr const char* version = "1.2.0";

/// Raised by any release in which some seed gives other output than before.
inline constexpr int stream_version = 3;

}  // namespace rapidtree
