// A hunt for an engine's faults must succeed only in the versions that are known to have them.
#pragma once

#include <string>

#include <rapidtree/isolate.hpp>

inline bool has_known_faults(const std::string& engine) {
  const rapidtree::Budget budget{std::chrono::minutes(1)};
  return rapidtree::run_program({HAS_KNOWN_FAULTS, engine}, "", budget).finished();
}
