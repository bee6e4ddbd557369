#include "gens/samplers/kernels.hpp"

#include <cstring>
#include "gens/base/compiler.hpp"

namespace rapidtree::detail {
namespace {

// It counts in a byte, so that the compiler can use vectors.
std::uint8_t count_below(const std::uint8_t* block, std::uint8_t bound) {
  std::uint8_t count = 0;
  for (std::size_t i = 0; i < block_bytes; ++i)
    count = static_cast<std::uint8_t>(count + (block[i] < bound ? 1 : 0));
  return count;
}

std::size_t translate(std::uint8_t* bytes, std::size_t blocks, const ByteTable& table) {
#pragma GCC unroll 8
  for (std::size_t i = 0; i < blocks * block_bytes; ++i) bytes[i] = table[bytes[i]];
  std::size_t blanks = 0;
  for (; blocks > 0; --blocks, bytes += block_bytes)
    blanks += block_bytes - count_below(bytes, blank);
  return blanks;
}

void survey(const std::uint8_t* bytes, std::size_t blocks, std::uint8_t first, std::uint8_t second,
            BlockCounts* counts) {
  for (; blocks > 0; --blocks, bytes += block_bytes)
    *counts++ = {count_below(bytes, first), count_below(bytes, second)};
}

void fill_blanks(std::uint8_t* bytes, std::size_t blocks, const std::uint8_t* pool) {
  const std::uint8_t* const end = bytes + blocks * block_bytes;
  while (void* found = std::memchr(bytes, blank, static_cast<std::size_t>(end - bytes))) {
    bytes = static_cast<std::uint8_t*>(found);
    *bytes++ = *pool++;
  }
}

}  // namespace

const Kernels portable_kernels{translate, survey, fill_blanks};

#if !defined(RAPIDTREE_X86_KERNELS)
const Kernels& kernels_for(VectorLevel /*level*/) { return portable_kernels; }
#endif

}  // namespace rapidtree::detail
