// What the reader and the writer of language files agree on.
#pragma once

#include <array>
#include <cstdint>

namespace rapidtree::detail {

inline constexpr std::int64_t language_file_version = 1;

/// In the order of Associativity.
inline constexpr std::array<const char*, 3> associativity_names{"left", "right", "none"};

}  // namespace rapidtree::detail
