// What the reader and the writer of language files agree on.
#pragma once

#include <array>
#include <cstdint>

namespace rapidtree::detail {

/// Version 2 adds lists, in which `*`, `+`, `?` and `{1,3}` end the name of a sort.
inline constexpr std::int64_t language_file_version = 2;

/// In the order of Associativity.
inline constexpr std::array<const char*, 3> associativity_names{"left", "right", "none"};

}  // namespace rapidtree::detail
