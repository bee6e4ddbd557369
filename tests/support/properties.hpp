// Seeded runs of RapidCheck whose results a test can look into.
#pragma once

#include <rapidcheck.h>

#include <cstdint>
#include <utility>

namespace support {

template <class Property>
rc::detail::TestResult run_property(std::uint64_t seed, Property&& property, int tests = 100) {
  rc::detail::TestParams params;
  params.seed = seed;
  params.maxSuccess = tests;
  return rc::detail::checkTestable(std::forward<Property>(property), rc::detail::TestMetadata(),
                                   params);
}

/// The shrunk failure; an empty one if the property held.
template <class Property>
rc::detail::FailureResult failure_of(std::uint64_t seed, Property&& property, int tests = 1000) {
  rc::detail::FailureResult failure{};
  run_property(seed, std::forward<Property>(property), tests).match(failure);
  return failure;
}

/// The text of the first value that the shrunk failure picked.
template <class Property>
std::string counterexample(std::uint64_t seed, Property&& property) {
  const rc::detail::FailureResult failure = failure_of(seed, std::forward<Property>(property));
  return failure.counterExample.empty() ? "no failure" : failure.counterExample[0].second;
}

}  // namespace support
