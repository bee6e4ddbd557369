// How the mutator for AFL++ asks a fuzz target for a mutation: one line of JSON strings each way.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail {

/// With this flag, a target of RAPIDTREE_FUZZ answers such requests.
inline constexpr std::string_view serve_flag = "--serve-mutations";

struct MutationRequest {
  static MutationRequest from_line(std::string_view line) {
    std::size_t offset = 0;
    const auto next = [&] { return read_json_string(line, offset); };
    return {next(), next(), to_number<std::size_t>(next()).value(),
            to_number<std::uint64_t>(next()).value()};
  }

  std::string line() const {
    return json_string(text) + json_string(donor) + json_string(std::to_string(max_bytes)) +
           json_string(std::to_string(seed)) + "\n";
  }

  template <class Mutator>
  std::string answered_by(Mutator& mutator) const {
    return donor.empty() ? mutator.mutate(text, max_bytes, seed)
                         : mutator.cross_over(text, donor, max_bytes, seed);
  }

  std::string text;
  std::string donor;  // empty for no crossover
  std::size_t max_bytes;
  std::uint64_t seed;
};

}  // namespace rapidtree::detail
