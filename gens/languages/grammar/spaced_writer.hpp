// Writes the tokens of a drawn tree with a space between any two, for the grammars in which that
// keeps them apart. All texts lie in one array, and are copied in blocks of a fixed size.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gens/languages/grammar/vocabulary.hpp"
#include "gens/tree/marked_nodes.hpp"

namespace rapidtree::detail::g4 {

class SpacedWriter {
 public:
  /// `types` has, for each symbol that is a token, its type.
  SpacedWriter(const Vocabulary& vocabulary, const std::vector<std::optional<TokenType>>& types);

  /// Nothing unless every token was drawn, and none follows EOF.
  std::optional<std::string> write(const TreeData& tree) const;

 private:
  static constexpr std::size_t block_bytes = 32;

  struct Range {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
  };

  SymbolMarks is_token_;
  std::optional<SymbolId> end_of_file_;
  std::vector<Range> texts_of_;  // for each symbol, in texts_
  std::vector<Range> texts_;     // in bytes_, each with its space
  std::string bytes_;
};

}  // namespace rapidtree::detail::g4
