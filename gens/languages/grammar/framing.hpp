// What the settings put between a grammar's text and the bytes that a program gets.
#pragma once

#include <string>
#include <string_view>

#include "gens/languages/grammar/settings.hpp"

namespace rapidtree::detail::g4 {

struct Framing {
  explicit Framing(const Settings& settings);

  std::string encoded(std::string text) const;
  /// With the prelude and the ending, and in the encoding.
  std::string bytes_of(std::string text) const;
  /// The reverse. The prelude and the ending may be missing.
  std::string text_of(std::string_view bytes) const;

  std::string prelude;
  std::string ending;
  /// If so, each character up to U+00FF stands for one byte, and there are no others.
  bool has_bytes = false;
};

}  // namespace rapidtree::detail::g4
