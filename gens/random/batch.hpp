// Several bounded integers from one word, without division: Brackett-Rozinsky and Lemire,
// "Batched ranged random integer generation" (2024).
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <rapidtree/random.hpp>
#include "gens/base/compiler.hpp"

namespace rapidtree::detail {

struct LocalEngine {
  /// Calls `work(words)`, where `words()` goes on with the stream of `random`. An Rng is copied for
  /// the call, so that it stays in registers: any byte that `work` stores might alias the original.
  template <class Work>
  [[gnu::always_inline]] static void run(const Random& random, Work work) {
    if (random.rng_ == nullptr) {
      auto words = [&] { return random.word(); };
      work(words);
      return;
    }
    Rng rng = *random.rng_;
    work(rng);
    *random.rng_ = rng;
  }
};

/// Independent uniform integers below `bound(0)`, ..., `bound(Count - 1)`, whose product fits in
/// 64 bits.
template <std::size_t Count, class Words, class Bound>
[[gnu::always_inline]] inline std::array<std::uint64_t, Count> draw_batch(Words& words,
                                                                          Bound bound) {
  std::uint64_t all = 1;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < Count; ++i) all *= bound(i);
  std::uint64_t word = words();
  if (word * all < all) {
    const std::uint64_t surplus = (0 - all) % all;
    while (word * all < surplus) word = words();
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

/// Random::below, for the `words` of a LocalEngine.
template <class Words>
[[gnu::always_inline]] inline std::uint64_t draw_below(Words& words, std::uint64_t bound) {
  return draw_batch<1>(words, [=](std::size_t) { return bound; })[0];
}

/// Extends a uniform order of the first `done` items towards `end`, `Count` items at a time.
template <std::size_t Count, class Words, class Item>
[[gnu::always_inline]] inline std::size_t shuffle_in_batches(Words& words, Item* items,
                                                             std::size_t done, std::size_t end) {
  for (; done + Count <= end; done += Count) {
    // They are read first, so that these loads need not wait behind stores to random places.
    std::array<Item, Count> coming;  // NOLINT(cppcoreguidelines-pro-type-member-init)
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Count; ++i) coming[i] = items[done + i];
    const auto places = draw_batch<Count>(words, [&](std::size_t i) { return done + i + 1; });
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Count; ++i) {
      items[done + i] = items[places[i]];
      items[places[i]] = coming[i];
    }
  }
  return done;
}

/// Fisher-Yates, with the same result everywhere.
template <class Words, class Item>
[[gnu::always_inline]] inline void shuffle_with(Words& words, Item* items, std::size_t count) {
  const auto up_to = [count](std::size_t limit) { return count < limit ? count : limit; };
  std::size_t done = shuffle_in_batches<6>(words, items, 1, up_to(std::size_t{1} << 9));
  done = shuffle_in_batches<2>(words, items, done, up_to(std::size_t{1} << 30));
  shuffle_in_batches<1>(words, items, done, count);
}

template <class Item>
void shuffle(const Random& random, Item* items, std::size_t count) {
  LocalEngine::run(random,
                   [=](auto& words) RAPIDTREE_INLINE_LAMBDA { shuffle_with(words, items, count); });
}

}  // namespace rapidtree::detail
