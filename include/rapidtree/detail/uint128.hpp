// An unsigned integer of 128 bits: the compiler's own, or else a pair of words. It has only the
// operations that the samplers use, and wraps around as the built-in types do.
#pragma once

#include <cstdint>
#include <type_traits>

namespace rapidtree {
namespace detail {

class WordPair {
 public:
  constexpr WordPair(std::uint64_t low = 0) : low_(low) {}

  template <class Integer,
            class = std::enable_if_t<std::is_unsigned_v<Integer> && !std::is_same_v<Integer, bool>>>
  constexpr explicit operator Integer() const {
    return static_cast<Integer>(low_);
  }

  friend constexpr bool operator==(WordPair a, WordPair b) {
    return a.high_ == b.high_ && a.low_ == b.low_;
  }
  friend constexpr bool operator<(WordPair a, WordPair b) {
    return a.high_ != b.high_ ? a.high_ < b.high_ : a.low_ < b.low_;
  }
  friend constexpr bool operator!=(WordPair a, WordPair b) { return !(a == b); }
  friend constexpr bool operator>(WordPair a, WordPair b) { return b < a; }
  friend constexpr bool operator<=(WordPair a, WordPair b) { return !(b < a); }
  friend constexpr bool operator>=(WordPair a, WordPair b) { return !(a < b); }

  friend constexpr WordPair operator+(WordPair a, WordPair b) {
    const std::uint64_t low = a.low_ + b.low_;
    return of(a.high_ + b.high_ + (low < a.low_ ? 1U : 0U), low);
  }
  friend constexpr WordPair operator-(WordPair a, WordPair b) {
    return of(a.high_ - b.high_ - (a.low_ < b.low_ ? 1U : 0U), a.low_ - b.low_);
  }
  friend constexpr WordPair operator*(WordPair a, WordPair b) {
    const std::uint64_t high = high_product(a.low_, b.low_) + a.high_ * b.low_ + a.low_ * b.high_;
    return of(high, a.low_ * b.low_);
  }
  /// Long division, a bit at a time. The divisor is above 0 and below 2^127.
  friend constexpr WordPair operator/(WordPair a, WordPair b) {
    if (a.high_ == 0 && b.high_ == 0) return a.low_ / b.low_;
    WordPair quotient;
    WordPair rest;
    for (int bit = 127; bit >= 0; --bit) {
      rest = (rest << 1) + ((a >> bit).low_ & 1U);
      quotient = (quotient << 1) + (rest >= b ? 1U : 0U);
      if (rest >= b) rest -= b;
    }
    return quotient;
  }
  friend constexpr WordPair operator<<(WordPair a, int bits) {
    if (bits == 0) return a;
    if (bits >= 64) return of(a.low_ << (bits - 64), 0);
    return of(a.high_ << bits | a.low_ >> (64 - bits), a.low_ << bits);
  }
  friend constexpr WordPair operator>>(WordPair a, int bits) {
    if (bits == 0) return a;
    if (bits >= 64) return a.high_ >> (bits - 64);
    return of(a.high_ >> bits, a.low_ >> bits | a.high_ << (64 - bits));
  }

  constexpr WordPair& operator+=(WordPair other) { return *this = *this + other; }
  constexpr WordPair& operator-=(WordPair other) { return *this = *this - other; }
  constexpr WordPair& operator*=(WordPair other) { return *this = *this * other; }

 private:
  static constexpr WordPair of(std::uint64_t high, std::uint64_t low) {
    WordPair pair(low);
    pair.high_ = high;
    return pair;
  }

  // Long multiplication, in digits of 32 bits.
  static constexpr std::uint64_t high_product(std::uint64_t a, std::uint64_t b) {
    constexpr std::uint64_t digit = 0xFFFFFFFF;
    const std::uint64_t first = (a >> 32) * (b & digit) + ((a & digit) * (b & digit) >> 32);
    const std::uint64_t second = (a & digit) * (b >> 32) + (first & digit);
    return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
  }

  std::uint64_t high_ = 0;
  std::uint64_t low_;
};

}  // namespace detail

#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER)
__extension__ using Uint128 = unsigned __int128;
#else
using Uint128 = detail::WordPair;
#endif

}  // namespace rapidtree
