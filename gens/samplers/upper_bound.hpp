// A count that may run to thousands of bits, rounded UP to its leading ones: mantissa · 2^exponent.
// A sum is then at least the sum of its terms, and a term can be chosen with exactly the chance
// term / sum. What is left over is the slack.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include <rapidtree/random.hpp>
#include "gens/base/compiler.hpp"

namespace rapidtree::detail {

/// `Bits` is 31 but in tests, where a few bits make the slack large enough to see.
template <int Bits>
struct UpperBound {
  static constexpr std::int32_t zero_exponent = -(1 << 28);
  // The bits dropped from the largest term, so that 2^16 terms add up within a word.
  static constexpr int headroom = Bits < 18 ? Bits - 1 : 17;

  /// Exact below 2^Bits.
  static UpperBound of(std::uint64_t integer) {
    if (integer == 0) return {};
    const int shift = Bits - bit_length(integer);
    return {static_cast<std::uint32_t>(integer << shift), -shift, 0};
  }

  template <class Term>
  static UpperBound sum(std::size_t count, Term term) {
    std::int32_t largest = zero_exponent;
    for (std::size_t i = 0; i < count; ++i) {
      largest = std::max(largest, term(i).first.exponent + term(i).second.exponent);
    }
    const std::int32_t unit = largest + headroom;
    std::uint64_t total = 0;
    for (std::size_t i = 0; i < count; ++i) total += units(term(i).first, term(i).second, unit);
    if (total == 0) return {};
    const int shift = bit_length(total) - Bits;
    return {static_cast<std::uint32_t>(((total - 1) >> shift) + 1), unit + shift, unit};
  }

  /// The product in units of 2^unit, rounded up.
  static std::uint64_t units(const UpperBound& a, const UpperBound& b, std::int32_t unit) {
    const std::uint64_t product = std::uint64_t{a.mantissa} * b.mantissa;
    const int shift = std::min(unit - a.exponent - b.exponent, 63);
    return product == 0 ? 0 : ((product - 1) >> shift) + 1;
  }

  /// The term that a choice looks at in that step. It goes from both ends, where the weight lies
  /// (Flajolet, Zimmermann and Van Cutsem, 1994).
  static std::size_t term_at(std::size_t step, std::size_t count) {
    const std::size_t odd = 0 - step % 2;  // all ones or none, since a branch here is a coin toss
    return ((step / 2) ^ odd) + (count & odd);
  }

  static std::size_t step_at(std::size_t term, std::size_t count) {
    return std::min(2 * term, 2 * (count - term) - 1);
  }

  /// The number in the units in which its terms were added.
  std::uint64_t in_units() const { return std::uint64_t{mantissa} << (exponent - unit); }

  /// The step whose term holds the unit `drawn`, among those that this is the sum of; nothing in
  /// the slack.
  template <class Term>
  std::optional<std::size_t> step_holding(std::uint64_t drawn, const Random& random,
                                          std::size_t count, Term term) const {
    for (std::size_t step = 0; step < count; ++step) {
      const auto [a, b] = term(term_at(step, count));
      const std::uint64_t share = units(a, b, unit);
      if (drawn < share) {
        if (drawn + 1 < share || fills_last_unit(random, a, b)) return step;
        break;
      }
      drawn -= share;
    }
    return std::nullopt;
  }

  std::uint32_t mantissa = 0;
  std::int32_t exponent = zero_exponent;
  std::int32_t unit = 0;  // in which its terms were added

 private:
  // True with the part of the product's last unit that was not rounding.
  bool fills_last_unit(const Random& random, const UpperBound& a, const UpperBound& b) const {
    int shift = unit - a.exponent - b.exponent;
    for (; shift > 63; --shift) {
      if (random.below(2) == 1) return false;
    }
    const std::uint64_t whole = std::uint64_t{1} << shift;
    return random.below(whole) <= (std::uint64_t{a.mantissa} * b.mantissa - 1) % whole;
  }
};

}  // namespace rapidtree::detail
