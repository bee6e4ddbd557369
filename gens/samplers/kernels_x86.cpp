// Each function names its own instruction set, so the build needs no flag and runs on any x86-64.
#include "gens/base/compiler.hpp"
#include "gens/samplers/kernels.hpp"

#if defined(RAPIDTREE_X86_KERNELS)
#include <immintrin.h>

#include <algorithm>

#define RAPIDTREE_AVX2 [[gnu::target("avx2,popcnt")]]

namespace rapidtree::detail {
namespace {

RAPIDTREE_AVX2 __m256i load(const std::uint8_t* bytes) {
  return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(bytes));
}

RAPIDTREE_AVX2 __m256i all(unsigned byte) { return _mm256_set1_epi8(static_cast<char>(byte)); }

// A bit for each byte of the block that is at least `bound`.
RAPIDTREE_AVX2 std::uint64_t at_least(const std::uint8_t* block, __m256i bound) {
  std::uint64_t mask = 0;
  for (std::size_t half = 0; half < block_bytes; half += 32) {
    const __m256i bytes = load(block + half);
    const int bits = _mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_max_epu8(bytes, bound), bytes));
    mask |= std::uint64_t{static_cast<std::uint32_t>(bits)} << half;
  }
  return mask;
}

// AVX2 looks up only 16 entries. So a table is cut into 16 rows by the high half of a byte, and a
// row is its first entry and the steps between its runs, which are few.
struct SteppedTable {
  using Column = std::array<std::uint8_t, 16>;  // an entry for each row

  struct Step {
    Column after{};  // the low half of the last byte before it
    Column rise{};
  };

  explicit SteppedTable(const ByteTable& table) {
    for (std::size_t row = 0; row < first.size(); ++row) {
      const std::uint8_t* const entries = &table[16 * row];
      first[row] = entries[0];
      std::size_t count = 0;
      for (std::uint8_t low = 0; low < 15; ++low) {
        if (entries[low + 1] == entries[low]) continue;
        steps[count].after[row] = low;
        steps[count++].rise[row] = static_cast<std::uint8_t>(entries[low + 1] - entries[low]);
      }
      most_steps = std::max(most_steps, count);
    }
  }

  Column first{};
  std::array<Step, 15> steps{};
  std::size_t most_steps = 0;
};

RAPIDTREE_AVX2 __m256i look_up(const SteppedTable::Column& column, __m256i rows) {
  const __m128i entries = _mm_loadu_si128(reinterpret_cast<const __m128i*>(column.data()));
  return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(entries), rows);
}

RAPIDTREE_AVX2 std::size_t translate_avx2(std::uint8_t* bytes, std::size_t blocks,
                                          const ByteTable& table) {
  const SteppedTable stepped(table);
  std::size_t blanks = 0;
  for (const std::uint8_t* end = bytes + blocks * block_bytes; bytes != end; bytes += 32) {
    const __m256i old = load(bytes);
    const __m256i rows = _mm256_and_si256(_mm256_srli_epi16(old, 4), all(15));
    const __m256i lows = _mm256_and_si256(old, all(15));
    __m256i entries = look_up(stepped.first, rows);
    for (std::size_t i = 0; i < stepped.most_steps; ++i) {
      const SteppedTable::Step& step = stepped.steps[i];
      const __m256i is_past = _mm256_cmpgt_epi8(lows, look_up(step.after, rows));
      entries = _mm256_add_epi8(entries, _mm256_and_si256(is_past, look_up(step.rise, rows)));
    }
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(bytes), entries);
    const int are_blank = _mm256_movemask_epi8(_mm256_cmpeq_epi8(entries, all(blank)));
    blanks += static_cast<unsigned>(__builtin_popcount(static_cast<unsigned>(are_blank)));
  }
  return blanks;
}

RAPIDTREE_AVX2 void survey_avx2(const std::uint8_t* bytes, std::size_t blocks, std::uint8_t first,
                                std::uint8_t second, BlockCounts* counts) {
  for (; blocks > 0; --blocks, bytes += block_bytes) {
    *counts++ = {static_cast<std::uint8_t>(__builtin_popcountll(~at_least(bytes, all(first)))),
                 static_cast<std::uint8_t>(__builtin_popcountll(~at_least(bytes, all(second))))};
  }
}

// For each set of blanks among eight bytes: the shuffle that deals them the first bytes of a pool.
constexpr std::array<std::uint64_t, 256> deals = [] {
  std::array<std::uint64_t, 256> all{};
  for (unsigned blanks = 0; blanks < all.size(); ++blanks) {
    std::uint64_t dealt = 0;
    for (unsigned byte = 0; byte < 8; ++byte) {
      if ((blanks >> byte & 1) != 0) all[blanks] |= dealt++ << 8 * byte;
    }
  }
  return all;
}();

// Sixteen bytes, in which the blanks have the next bytes of the pool.
RAPIDTREE_AVX2 inline __m128i deal(unsigned blanks, const std::uint8_t*& pool) {
  constexpr std::uint64_t every_byte = 0x0101010101010101;
  const std::uint64_t low = deals[blanks & 255];
  const std::uint64_t high =
      deals[blanks >> 8] + every_byte * static_cast<unsigned>(__builtin_popcount(blanks & 255));
  const __m128i next = _mm_loadu_si128(reinterpret_cast<const __m128i*>(pool));
  pool += __builtin_popcount(blanks);
  return _mm_shuffle_epi8(
      next, _mm_set_epi64x(static_cast<long long>(high), static_cast<long long>(low)));
}

RAPIDTREE_AVX2 void fill_blanks_avx2(std::uint8_t* bytes, std::size_t blocks,
                                     const std::uint8_t* pool) {
  for (const std::uint8_t* end = bytes + blocks * block_bytes; bytes != end; bytes += 32) {
    const __m256i old = load(bytes);
    const __m256i is_blank = _mm256_cmpeq_epi8(old, all(blank));
    const auto blanks = static_cast<unsigned>(_mm256_movemask_epi8(is_blank));
    const __m128i low = deal(blanks & 0xFFFF, pool);
    const __m128i high = deal(blanks >> 16, pool);
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(bytes),
                        _mm256_blendv_epi8(old, _mm256_set_m128i(high, low), is_blank));
  }
}

}  // namespace

const Kernels& kernels_for(VectorLevel level) {
  static constexpr Kernels avx2{translate_avx2, survey_avx2, fill_blanks_avx2};
  return level == VectorLevel::avx2 ? avx2 : portable_kernels;
}

}  // namespace rapidtree::detail
#endif
