// A whole file as a tree of a grammar, however it was saved.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <rapidtree/language.hpp>

#include "gens/system/text_file.hpp"

namespace rapidtree::detail {

struct ParsedFile {
  enum class Leniency { strict, opaque_pieces };

  /// Throws the ParseError of the first thing that the grammar lacks. With opaque pieces it only
  /// warns of that, unless they would be more than half of the file.
  static ParsedFile of(const Language& grammar, std::string_view bytes, Leniency leniency);

  /// A text of the grammar, saved as this file was. Nothing if its encoding lacks a character.
  std::optional<std::string> bytes_of(std::string_view text) const;

  Tree tree;
  TextForm form;
  /// The lengths of a prelude and an ending that the settings have and the file lacks.
  std::size_t missing_prelude = 0;
  std::size_t missing_ending = 0;
};

}  // namespace rapidtree::detail
