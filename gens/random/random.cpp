#include <rapidtree/random.hpp>

#include <algorithm>
#include <array>
#include <cstring>

#include <boost/random/uniform_int_distribution.hpp>

#include <rapidtree/error.hpp>

#include "gens/base/compiler.hpp"
#include "gens/random/batch.hpp"
#include "gens/random/cpu.hpp"

namespace rapidtree {
namespace {

struct ErasedEngine {
  using result_type = std::uint64_t;

  static result_type min() { return 0; }
  result_type max() const { return span; }
  result_type operator()() const { return draw(engine); }

  void* engine;
  std::uint64_t (*draw)(void*);
  std::uint64_t span;
};

// The digits of each trial's uniform number are compared with those of the chance. One digit
// settles half of the trials still tied, and only their number matters. Always inlined, so that
// it is compiled once more where the CPU counts bits itself.
template <class Words, class Integer>
[[gnu::always_inline]] inline std::uint64_t count_by_digits(Words& words, std::uint64_t tied,
                                                            Integer rest, Integer total) {
  std::uint64_t successes = 0;
  while (tied != 0 && rest != 0) {
    std::uint64_t ones = 0;
    std::uint64_t left = tied;
    for (; left > 64; left -= 64) ones += static_cast<unsigned>(detail::count_ones(words()));
    ones += static_cast<unsigned>(detail::count_ones(words() >> (64 - left)));
    rest *= 2;
    const std::uint64_t digit = rest >= total ? 1 : 0;
    rest -= total * digit;
    successes += (tied - ones) * digit;
    tied = digit != 0 ? ones : tied - ones;
  }
  return successes;
}

template <class Words>
[[gnu::always_inline]] inline std::uint64_t count_successes(Words& words, std::uint64_t trials,
                                                            const Chance& chance) {
  if (chance.total >> 63 != 0)
    return count_by_digits(words, trials, chance.favourable, chance.total);
  return count_by_digits(words, trials, static_cast<std::uint64_t>(chance.favourable),
                         static_cast<std::uint64_t>(chance.total));
}

[[gnu::noinline]] std::uint64_t count_portably(const Random& random, std::uint64_t trials,
                                               const Chance& chance) {
  auto words = [&] { return random.word(); };
  return count_successes(words, trials, chance);
}

#if defined(RAPIDTREE_X86_KERNELS)
[[gnu::target("popcnt")]] std::uint64_t count_with_popcnt(Rng& shared, std::uint64_t trials,
                                                          const Chance& chance) {
  Rng rng = shared;
  const std::uint64_t successes = count_successes(rng, trials, chance);
  shared = rng;
  return successes;
}
#endif

template <class Words>
void fill_from(Words& words, std::uint8_t* bytes, std::size_t count) {
  for (; count >= 8; count -= 8, bytes += 8) {
    const std::uint64_t word = words();
    std::memcpy(bytes, &word, 8);
  }
  if (count == 0) return;
  const std::uint64_t word = words();
  std::memcpy(bytes, &word, count);
}

}  // namespace

std::uint64_t Random::widened_word() const {
  ErasedEngine engine{engine_, draw_, span_};
  return boost::random::uniform_int_distribution<std::uint64_t>(0, Rng::max())(engine);
}

std::uint64_t Random::binomial(std::uint64_t trials, const Chance& chance) const {
  if (chance.total == 0 || chance.total >> 127 != 0) {
    throw Error("the total of a chance must be above 0 and below 2^127");
  }
  if (chance.favourable >= chance.total) return trials;
#if defined(RAPIDTREE_X86_KERNELS)
  static const bool has_popcnt = detail::vector_level() != detail::VectorLevel::portable;
  if (rng_ != nullptr && has_popcnt) return count_with_popcnt(*rng_, trials, chance);
#endif
  return count_portably(*this, trials, chance);
}

void Random::fill(std::uint8_t* bytes, std::size_t count) const {
  detail::LocalEngine::run(*this, [=](auto& words) { fill_from(words, bytes, count); });
}

}  // namespace rapidtree
