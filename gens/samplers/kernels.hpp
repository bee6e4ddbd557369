// The loops over bytes in which the streamed sampler spends its time, once for each instruction
// set.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "gens/random/cpu.hpp"

namespace rapidtree::detail {

inline constexpr std::size_t block_bytes = 64;

/// A byte that still waits for its symbol.
inline constexpr std::uint8_t blank = 255;

using ByteTable = std::array<std::uint8_t, 256>;

/// How many bytes of one block lie below each of two bounds.
struct BlockCounts {
  std::uint8_t below_first;
  std::uint8_t below_second;
};

/// Each works on a whole number of blocks.
struct Kernels {
  /// Replaces each byte by its entry in the table, and says how many of them are blank.
  std::size_t (*translate)(std::uint8_t* bytes, std::size_t blocks, const ByteTable& table);
  void (*survey)(const std::uint8_t* bytes, std::size_t blocks, std::uint8_t first,
                 std::uint8_t second, BlockCounts* counts);
  /// Replaces the blanks, in order, by the bytes of `pool`, which has a block of slack.
  void (*fill_blanks)(std::uint8_t* bytes, std::size_t blocks, const std::uint8_t* pool);
};

extern const Kernels portable_kernels;

const Kernels& kernels_for(VectorLevel level);

}  // namespace rapidtree::detail
