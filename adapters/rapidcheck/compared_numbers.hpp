// The numbers that a fuzz target has compared. libFuzzer does not show them, but about one of its
// mutations in fifty writes such a number, or a word of its dictionary, over a buffer. No other
// mutation changes every byte of a buffer whose bytes are all equal.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include <rapidtree/fuzz.hpp>
#include <rapidtree/random.hpp>

namespace rapidtree::detail {

class ComparedNumbers {
 public:
  /// The more often a number has come up, the less likely it is to be given again.
  std::optional<std::int64_t> next(const Random& random, ByteMutator mutate_bytes);

 private:
  std::unordered_map<std::int64_t, std::uint32_t> times_seen_;
};

}  // namespace rapidtree::detail
