// A short cut to the term that a random word chooses in one entry of a table.
//
// The words are cut by their top bits into slices. For each of the first terms, the guide holds the
// slice in which that term's last unit lies. A word of any other slice is clearly inside one term,
// which a single vector comparison finds. For the rest the guide says that it does not know, so the
// choice is the same with it and without it.
#pragma once

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

#include <algorithm>
#include <array>
#include <cstdint>

#include <rapidtree/random.hpp>

#include "gens/base/compiler.hpp"

namespace rapidtree::detail {

class alignas(32) Guide {
 public:
  static constexpr std::size_t unknown = 12;

  Guide() = default;

  /// For `count` terms of `share(0)`, `share(1)`, ... units, out of `total`.
  template <class Share>
  Guide(std::uint64_t total, std::size_t count, Share share) : total_(total) {
    std::uint64_t so_far = 0;
    for (std::size_t step = 0; step < std::min(count, unknown); ++step) {
      so_far += share(step);
      if (so_far == 0) continue;
      const auto slice = static_cast<std::uint64_t>((Uint128{so_far - 1} << slice_bits) / total);
      const bool spills_over = (Uint128{so_far} << slice_bits) > Uint128{slice + 1} * total;
      if (spills_over) return;
      std::fill(ends_.begin() + step, ends_.end(), static_cast<Slice>(slice + 1));
    }
  }

  /// The number of terms before the one that holds the word, or `unknown`.
  std::size_t step_of(std::uint64_t word) const {
    const auto slice = static_cast<Slice>((word >> (64 - slice_bits)) + 1);
    const std::size_t step = ends_below(slice);
    if (step == unknown || ends_[step] == slice || may_be_surplus(word, total_)) return unknown;
    return step;
  }

 private:
  using Slice = std::int16_t;  // counted from 1, so that 0 lies before all words
  static constexpr int slice_bits = 14;

  std::size_t ends_below(Slice slice) const {
#if defined(__SSE2__)
    const auto* const halves = reinterpret_cast<const __m128i*>(ends_.data());
    const __m128i slices = _mm_set1_epi16(slice);
    const __m128i are_below = _mm_packs_epi16(_mm_cmplt_epi16(_mm_load_si128(halves), slices),
                                              _mm_cmplt_epi16(_mm_loadl_epi64(halves + 1), slices));
    const auto bits = static_cast<unsigned>(_mm_movemask_epi8(are_below));
    return static_cast<unsigned>(trailing_zeros(~bits | 1U << unknown));
#else
    std::size_t count = 0;
    for (const Slice end : ends_) count += end < slice ? 1 : 0;
    return count;
#endif
  }

  std::array<Slice, unknown> ends_{};
  std::uint64_t total_ = 0;
};

}  // namespace rapidtree::detail
