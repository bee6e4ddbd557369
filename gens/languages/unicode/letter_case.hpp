// The rules by which engines take two letters for one when they ignore case.
#pragma once

#include <string_view>

#include "gens/languages/regex/char_set.hpp"

namespace rapidtree::detail {

enum class CaseRule {
  ascii,
  simple_folding,
  /// Simple folding, and both Turkish forms of i are the letter i.
  folding_of_python,
  same_lower_case,
  /// ECMAScript without the flag u: within one UTF-16 unit, and no letter goes to ASCII.
  same_upper_case,
};

/// The letters that count as this one, itself included. Empty if there is no other.
std::u32string_view case_variants(char32_t code, CaseRule rule);

inline bool are_one_letter(char32_t a, char32_t b, CaseRule rule) {
  return a == b || case_variants(a, rule).find(b) != std::u32string_view::npos;
}

/// With the variants of each letter of its ranges. A negation stays outside.
CharSet with_case_variants(CharSet set, CaseRule rule);

}  // namespace rapidtree::detail
