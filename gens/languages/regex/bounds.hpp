#pragma once

#include <cstdint>
#include <optional>

namespace rapidtree::detail {

/// How often an operand is repeated; without `max`, at least `min` times.
struct Bounds {
  std::uint32_t min;
  std::optional<std::uint32_t> max;
};

}  // namespace rapidtree::detail
