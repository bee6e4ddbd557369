// The iteration that finds a least fixed point, as in data-flow analysis.
#pragma once

#include <cstddef>

namespace rapidtree::detail {

/// Calls `update(i)` for each i below `count`, again and again until no call reports a change. It
/// goes from the last to the first, since a rule mostly comes before those that it is made of.
template <class Update>
void iterate_to_fixed_point(std::size_t count, Update update) {
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (std::size_t i = count; i-- > 0;) {
      if (update(i)) has_changed = true;
    }
  }
}

/// Lowers `value` to `bound`, and says whether that changed it.
template <class Value>
bool lower_to(Value& value, const Value& bound) {
  const bool is_lower = bound < value;
  if (is_lower) value = bound;
  return is_lower;
}

}  // namespace rapidtree::detail
