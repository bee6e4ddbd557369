// The functions by which libFuzzer calls a mutator. `mutator` is an expression that has the
// `mutate` and the `cross_over` of rapidtree::Mutator.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace rapidtree::detail {

inline std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline std::size_t copy_out(const std::string& text, std::uint8_t* data) {
  return text.copy(reinterpret_cast<char*>(data), text.size());
}

}  // namespace rapidtree::detail

#define RAPIDTREE_LIBFUZZER_HOOKS(mutator)                                                     \
  extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,         \
                                                 std::size_t max_size, unsigned seed) {        \
    using namespace ::rapidtree::detail;                                                       \
    return copy_out((mutator).mutate(as_text(data, size), max_size, seed), data);              \
  }                                                                                            \
  extern "C" std::size_t LLVMFuzzerCustomCrossOver(                                            \
      const std::uint8_t* data, std::size_t size, const std::uint8_t* donor,                   \
      std::size_t donor_size, std::uint8_t* out, std::size_t max_size, unsigned seed) {        \
    using namespace ::rapidtree::detail;                                                       \
    return copy_out(                                                                           \
        (mutator).cross_over(as_text(data, size), as_text(donor, donor_size), max_size, seed), \
        out);                                                                                  \
  }
