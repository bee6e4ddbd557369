#pragma once

#include <cstddef>
#include <cstdint>

namespace rapidtree::detail {

/// The number that says only whether there is any.
struct Some {
  static Some of(std::uint64_t integer) { return {integer != 0}; }

  template <class Term>
  static Some sum(std::size_t count, Term term) {
    for (std::size_t i = 0; i < count; ++i) {
      if (term(i).first.any && term(i).second.any) return {true};
    }
    return {};
  }

  bool any = false;
};

}  // namespace rapidtree::detail
