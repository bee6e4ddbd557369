// Whether a range of sizes has few trees, told without big integers.
#pragma once

#include <cstdint>

#include <rapidtree/options.hpp>
#include <rapidtree/signature.hpp>

namespace rapidtree::detail {

/// The number of trees with those sizes, as `count` has it, or `cap` if there are more. Throws
/// LimitError where the tables would be too large.
std::uint64_t count_up_to(std::uint64_t cap, const Signature& signature, SizeRange sizes,
                          std::optional<std::size_t> max_depth);

}  // namespace rapidtree::detail
