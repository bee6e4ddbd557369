// Several bounded integers from one word, without division: Brackett-Rozinsky and Lemire,
// "Batched ranged random integer generation" (2024).
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <rapidtree/random.hpp>

namespace rapidtree::detail {

/// Independent uniform integers below `bound(0)`, ..., `bound(Count - 1)`, whose product fits in
/// 64 bits.
template <std::size_t Count, class Bound>
[[gnu::always_inline]] inline std::array<std::uint64_t, Count> draw_batch(const Random& random,
                                                                          Bound bound) {
  std::uint64_t all = 1;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < Count; ++i) all *= bound(i);
  std::uint64_t word = random.word();
  if (word * all < all) {
    const std::uint64_t surplus = (0 - all) % all;
    while (word * all < surplus) word = random.word();
  }
  std::array<std::uint64_t, Count> draws;  // NOLINT(cppcoreguidelines-pro-type-member-init)
#pragma GCC unroll 8
  for (std::size_t i = 0; i < Count; ++i) {
    const Uint128 product = Uint128{word} * bound(i);
    draws[i] = static_cast<std::uint64_t>(product >> 64);
    word = static_cast<std::uint64_t>(product);
  }
  return draws;
}

/// Extends a uniform order of the first `done` items towards `end`, `Count` items at a time.
template <std::size_t Count, class Item>
std::size_t shuffle_in_batches(const Random& random, Item* items, std::size_t done,
                               std::size_t end) {
  for (; done + Count <= end; done += Count) {
    const auto places = draw_batch<Count>(random, [&](std::size_t i) { return done + i + 1; });
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Count; ++i) std::swap(items[done + i], items[places[i]]);
  }
  return done;
}

/// Fisher-Yates, with the same result everywhere.
template <class Item>
void shuffle(const Random& random, Item* items, std::size_t count) {
  const auto up_to = [&](std::size_t limit) { return count < limit ? count : limit; };
  std::size_t done = shuffle_in_batches<6>(random, items, 1, up_to(std::size_t{1} << 9));
  done = shuffle_in_batches<2>(random, items, done, up_to(std::size_t{1} << 30));
  shuffle_in_batches<1>(random, items, done, count);
}

}  // namespace rapidtree::detail
