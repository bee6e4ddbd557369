// The plain forms, for compilers that have no better, against the compiler's own and Boost.
#include "gens/base/compiler.hpp"

#include <boost/multiprecision/cpp_int.hpp>

#include <rapidtree/random.hpp>

#include "tests/support/support.hpp"

namespace {

using namespace rt::detail;
using Reference = boost::multiprecision::uint128_t;

// Of any length, often with long runs of ones, which make carries.
std::uint64_t any_word(rt::Rng& rng) {
  const std::uint64_t word = rng() % 4 == 0 ? ~std::uint64_t{0} : rng();
  return rng() % 2 == 0 ? word : word >> rng() % 64;
}

Reference reference_of(WordPair pair) {
  return Reference(static_cast<std::uint64_t>(pair >> 64)) << 64 | static_cast<std::uint64_t>(pair);
}

TEST(PlainForms, CountBitsAsTheCompilerDoes) {
  rt::Rng rng(1);
  for (int i = 0; i < 2000; ++i) {
    const std::uint64_t word = (any_word(rng) | 1U) << rng() % 64;
    ASSERT_EQ(plain::count_ones(word), count_ones(word));
    ASSERT_EQ(plain::trailing_zeros(word), trailing_zeros(word));
    ASSERT_EQ(plain::bit_length(word), bit_length(word));
  }
}

TEST(PlainForms, APairOfWordsIsAnIntegerOf128Bits) {
  rt::Rng rng(1);
  const auto any_pair = [&] {
    const WordPair high = WordPair(any_word(rng)) << 64;
    const WordPair whole = high + any_word(rng);
    return whole >> static_cast<int>(rng() % 3) * 33;
  };
  for (int i = 0; i < 2000; ++i) {
    const WordPair a = any_pair();
    const WordPair b = any_pair();
    const int bits = static_cast<int>(rng() % 128);
    const Reference x = reference_of(a);
    const Reference y = reference_of(b);
    ASSERT_EQ(reference_of(a + b), x + y);
    ASSERT_EQ(reference_of(a - b), x - y);
    ASSERT_EQ(reference_of(a * b), x * y);
    ASSERT_EQ(reference_of(a / ((b >> 2) + 1)), x / ((y >> 2) + 1));
    ASSERT_EQ(reference_of(a << bits), x << bits);
    ASSERT_EQ(reference_of(a >> bits), x >> bits);
    ASSERT_EQ(a < b, x < y);
  }
}

}  // namespace
