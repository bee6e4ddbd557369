#include "adapters/rapidcheck/compared_numbers.hpp"

#include <algorithm>
#include <array>
#include <cstring>

namespace rapidtree::detail {
namespace {

template <class Number>
std::optional<std::int64_t> word_written_over(std::uint8_t filler, ByteMutator mutate_bytes) {
  std::array<std::uint8_t, sizeof(Number)> bytes;
  bytes.fill(filler);
  if (mutate_bytes(bytes.data(), bytes.size(), bytes.size()) != bytes.size()) return std::nullopt;
  // One mutation negates the buffer.
  const auto is_left = [&](std::uint8_t byte) { return byte == filler || byte == 0xFF - filler; };
  if (std::any_of(bytes.begin(), bytes.end(), is_left)) return std::nullopt;
  Number number = 0;
  std::memcpy(&number, bytes.data(), sizeof number);
  return number;
}

}  // namespace

std::optional<std::int64_t> ComparedNumbers::next(const Random& random, ByteMutator mutate_bytes) {
  constexpr int tries = 500;
  const auto filler = static_cast<std::uint8_t>(0x90 + random.below(0x40));
  const auto word =
      random.below(3) == 0 ? word_written_over<std::int64_t> : word_written_over<std::int32_t>;
  for (int attempt = 0; attempt < tries; ++attempt) {
    const std::optional<std::int64_t> number = word(filler, mutate_bytes);
    if (!number) continue;
    const std::uint64_t times = ++times_seen_[*number];
    if (times < 8 || random.below(times) == 0) return number;
  }
  return std::nullopt;
}

}  // namespace rapidtree::detail
