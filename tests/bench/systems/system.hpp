// A small real system, with single faults that can be switched on one at a time.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tests/bench/hand_written.hpp"

namespace bench {

/// An index into a system's faults, or no_fault.
using Fault = int;
inline constexpr Fault no_fault = -1;

struct System {
  std::string name;
  rapidtree::Signature signature;  // with its default weights
  std::vector<std::string> faults;
  /// Whether the system, with that fault, gets the term right on a fixed set of inputs.
  bool (*is_right)(const Term&, Fault);
};

System regex_compiler();
System ltl_simplifier();
System constant_folder();

/// The kind of comparison that looks at only the top two levels.
inline bool shallowly_equal(const Term& a, const Term& b) {
  for (std::size_t i = 0; a->symbol == b->symbol && i < a->operands.size() && a->operands[i]; ++i) {
    if (a->operands[i]->symbol != b->operands[i]->symbol) return false;
  }
  return a->symbol == b->symbol && a->value == b->value;
}

}  // namespace bench
