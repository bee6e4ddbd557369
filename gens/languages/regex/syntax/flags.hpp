#pragma once

#include <optional>
#include <string_view>

#include "gens/base/text.hpp"

namespace rapidtree::detail {

struct RegexFlags {
  /// In the order in which they are printed.
  static constexpr std::string_view all_letters = "imsxu";

  /// Nothing if `letters` holds another.
  static std::optional<RegexFlags> of(std::string_view letters) {
    if (letters.find_first_not_of(all_letters) != std::string_view::npos) return std::nullopt;
    const auto has = [&](char letter) { return is_one_of(letter, letters); };
    return RegexFlags{has('i'), has('m'), has('s'), has('x'), has('u')};
  }

  static RegexFlags only_unicode(bool is_on) { return {false, false, false, false, is_on}; }

  RegexFlags changed(const RegexFlags& on, const RegexFlags& off) const {
    return {(ignore_case || on.ignore_case) && !off.ignore_case,
            (multiline || on.multiline) && !off.multiline, (dot_all || on.dot_all) && !off.dot_all,
            (free_spacing || on.free_spacing) && !off.free_spacing, unicode || on.unicode};
  }

  bool ignore_case = false;
  bool multiline = false;
  bool dot_all = false;
  bool free_spacing = false;
  bool unicode = false;  // only of a whole pattern
};

/// The letters of both, each once.
inline std::string merged_flags(std::string_view some, std::string_view others) {
  std::string merged;
  for (const char flag : RegexFlags::all_letters) {
    if (is_one_of(flag, some) || is_one_of(flag, others)) merged += flag;
  }
  return merged;
}

}  // namespace rapidtree::detail
