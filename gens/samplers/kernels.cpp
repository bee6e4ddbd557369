#include "gens/samplers/kernels.hpp"

#include <cstring>

namespace rapidtree::detail {
namespace {

void translate(std::uint8_t* bytes, std::size_t blocks, const ByteTable& table) {
#pragma GCC unroll 8
  for (std::size_t i = 0; i < blocks * block_bytes; ++i) bytes[i] = table[bytes[i]];
}

void survey(const std::uint8_t* bytes, std::size_t blocks, std::uint8_t first, std::uint8_t second,
            BlockCounts* counts) {
  for (std::size_t block = 0; block < blocks; ++block, bytes += block_bytes) {
    BlockCounts count{0, 0};
    for (std::size_t i = 0; i < block_bytes; ++i) {
      count.below_first = static_cast<std::uint8_t>(count.below_first + (bytes[i] < first ? 1 : 0));
      count.below_second =
          static_cast<std::uint8_t>(count.below_second + (bytes[i] < second ? 1 : 0));
    }
    counts[block] = count;
  }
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

#if !defined(__x86_64__)
const Kernels& kernels_for(VectorLevel /*level*/) { return portable_kernels; }
#endif

}  // namespace rapidtree::detail
