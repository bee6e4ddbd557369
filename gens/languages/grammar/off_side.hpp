// The off-side rule, for a grammar that leaves its tokens INDENT and DEDENT to code.
//
// As in Python, a line that starts further right than the last one opens a block, and one that
// starts further left closes blocks. A line end is only layout if it stands inside brackets, or if
// its line has no token.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "gens/languages/grammar/lexer.hpp"

namespace rapidtree::detail::g4 {

struct OffSideTokens {
  TokenType line_end;
  TokenType indent;
  TokenType dedent;
};

/// Nothing unless the grammar names INDENT and DEDENT, no rule makes them, and its blocks start
/// with a line end and then INDENT.
std::optional<OffSideTokens> off_side_tokens_of(const Grammar& grammar, const Lexer& lexer);

/// Stands between the lexer and the parser. The tokens that it adds are empty.
class Indentation {
 public:
  Indentation(OffSideTokens types, std::string_view text) : types_(types), text_(text) {}

  /// Appends what the lexer's token stands for. False if its line is level with no open block.
  bool add(const Token& token, std::vector<Token>& tokens);
  /// Ends the last line and all blocks.
  void finish(std::vector<Token>& tokens);

 private:
  void end_line(Token token, std::vector<Token>& tokens);
  bool start_line(std::size_t offset, std::vector<Token>& tokens);

  OffSideTokens types_;
  std::string_view text_;
  std::vector<std::size_t> columns_;  // of the open blocks
  std::size_t open_brackets_ = 0;
  bool line_has_tokens_ = false;
};

}  // namespace rapidtree::detail::g4
