// Exact draws from any engine. Bounded integers follow Lemire, "Fast random integer generation in
// an interval" (2019).
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <rapidtree/detail/uint128.hpp>
#include <rapidtree/rng.hpp>

namespace rapidtree {

namespace detail {

struct LocalEngine;

/// False for nearly all words. Those are sure to be kept by `scaled_below`.
inline bool may_be_surplus(std::uint64_t word, std::uint64_t bound) { return word * bound < bound; }

/// The word scaled to 0..bound-1. One of the few that would bias it gives way to the source's next.
template <class Source>
inline std::uint64_t scaled_below(const Source& source, std::uint64_t word, std::uint64_t bound) {
  if (may_be_surplus(word, bound)) {
    const std::uint64_t surplus = (0 - bound) % bound;
    while (word * bound < surplus) word = source.word();
  }
  return static_cast<std::uint64_t>(Uint128{word} * bound >> 64);
}

}  // namespace detail

/// The probability `favourable / total`, with 0 < total < 2^127.
struct Chance {
  Uint128 favourable;
  Uint128 total;
};

/// A reference to an Rng or to any standard or Boost.Random engine. Pass it by value.
class Random {
 public:
  Random(Rng& rng) : rng_(&rng) {}
  Random(Rng&& rng) : rng_(&rng) {}

  template <class Engine, class Result = typename std::decay_t<Engine>::result_type>
  Random(Engine&& engine) : engine_(&engine) {  // NOLINT(bugprone-forwarding-reference-overload)
    using Plain = std::decay_t<Engine>;
    if constexpr (std::is_floating_point_v<Result>) {
      // Boost's real engines give multiples of 2^-w in [0, 1) with w >= 24, so this is exact.
      span_ = (1U << 24) - 1;
      draw_ = [](void* erased) {
        return static_cast<std::uint64_t>((*static_cast<Plain*>(erased))() * (1U << 24));
      };
    } else {
      span_ = static_cast<std::uint64_t>((engine.max)() - (engine.min)());
      draw_ = [](void* erased) {
        Plain& typed = *static_cast<Plain*>(erased);
        return static_cast<std::uint64_t>(typed() - (typed.min)());
      };
    }
  }

  /// 64 uniform bits.
  std::uint64_t word() const { return rng_ != nullptr ? (*rng_)() : widened_word(); }

  /// A uniform integer in 0..bound-1. The bound is not 0.
  std::uint64_t below(std::uint64_t bound) const {
    return detail::scaled_below(*this, word(), bound);
  }

  /// True with exactly that chance.
  bool coin(const Chance& chance) const {
    if (chance.total >> 64 != 0) return binomial(1, chance) == 1;
    return below(static_cast<std::uint64_t>(chance.total)) < chance.favourable;
  }

  /// The number of successes among `trials` coins, from about two bits a trial.
  std::uint64_t binomial(std::uint64_t trials, const Chance& chance) const;

  /// Writes uniform bytes, eight from each word, the lowest first.
  void fill(std::uint8_t* bytes, std::size_t count) const;

 private:
  friend struct detail::LocalEngine;
  std::uint64_t widened_word() const;

  Rng* rng_ = nullptr;
  void* engine_ = nullptr;
  std::uint64_t (*draw_)(void*) = nullptr;
  std::uint64_t span_ = 0;
};

}  // namespace rapidtree
