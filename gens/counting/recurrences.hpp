// What the counts by linear recurrences share.
#pragma once

#include <rapidtree/count.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"

namespace rapidtree::detail {

// Refuses unless growth^size is short enough to compute.
inline void check_countable(std::size_t size, const BigInt& growth) {
  check_limit(size, limits::counted_size, "as a size to count");
  const std::uint64_t bits = size * boost::multiprecision::msb(BigInt(pow(growth, 8))) / 8;
  check_limit(bits, limits::count_bits, "bits, the estimated length of this count,");
}

// Unary-binary trees by edges, where a binary node with one leaf weighs a and a unary node b:
// (n+2) M(n) = b (2n+1) M(n-1) + (4a - b²) (n-1) M(n-2).
class MotzkinNumbers {
 public:
  MotzkinNumbers(const BigInt& a, const BigInt& b) : b_(b), discriminant_(4 * a - b * b) {}

  const BigInt& current() const { return current_; }

  void advance() {
    ++edges_;
    previous_ *= BigInt(discriminant_ * (edges_ - 1));
    previous_ += current_ * BigInt(b_ * (2 * edges_ + 1));
    previous_ /= edges_ + 2;
    previous_.swap(current_);
  }

 private:
  BigInt b_;
  BigInt discriminant_;
  std::uint64_t edges_ = 0;
  BigInt previous_ = 0;
  BigInt current_ = 1;
};

}  // namespace rapidtree::detail
