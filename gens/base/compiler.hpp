// What g++ and clang++ offer beyond the standard, each with a plain form for other compilers.
#pragma once

#include <bitset>
#include <cstdint>

#if defined(__GNUC__)
#define RAPIDTREE_INLINE_LAMBDA __attribute__((always_inline))
#else
#define RAPIDTREE_INLINE_LAMBDA
#endif

// Single functions can be compiled for a newer CPU. MinGW does not align the stack for AVX.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define RAPIDTREE_X86_KERNELS
#endif

#if defined(__BYTE_ORDER__)
static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the random stream is little-endian");
#endif

namespace rapidtree::detail {
namespace plain {

inline int count_ones(std::uint64_t word) {
  return static_cast<int>(std::bitset<64>(word).count());
}

inline int trailing_zeros(std::uint64_t word) { return count_ones(~word & (word - 1)); }

inline int bit_length(std::uint64_t word) {
  for (int shift = 1; shift < 64; shift *= 2) word |= word >> shift;
  return count_ones(word);
}

inline void prefetch(const void* /*memory*/) {}

}  // namespace plain

// `trailing_zeros` and `bit_length` take a word that is not 0.
#if defined(__GNUC__)
[[gnu::always_inline]] inline int count_ones(std::uint64_t word) {
  return __builtin_popcountll(word);
}
inline int trailing_zeros(std::uint64_t word) { return __builtin_ctzll(word); }
inline int bit_length(std::uint64_t word) { return 64 - __builtin_clzll(word); }
[[gnu::always_inline]] inline void prefetch(const void* memory) { __builtin_prefetch(memory); }
#else
using plain::bit_length;
using plain::count_ones;
using plain::prefetch;
using plain::trailing_zeros;
#endif

/// For a thread_local that has a destructor. MinGW frees a thread's storage before it runs those
/// (GCC bug 83562), so there the value is never destroyed.
template <class Value>
struct PerThread {
#if defined(__MINGW32__)
  Value& value = *new Value();
#else
  Value value{};
#endif
};

}  // namespace rapidtree::detail
