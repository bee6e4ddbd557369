// Writes a tree's tokens so that the lexer reads the same ones back.
//
// In most grammars a space keeps any two tokens apart, and nothing needs checking. In the others,
// and for tokens with a layout of their own, the text is lexed again. If that gives other tokens,
// it is built up a token at a time, each with the first separator and text that the lexer accepts.
//
// Tokens touch where the real language is likely to need that: in a sign that the grammar spells as
// the same token twice, as `'<' '<'`, and in a mode that a token has pushed, as inside an XML tag.
// Under the off-side rule, each line is then indented anew.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "gens/languages/grammar/symbols.hpp"
#include "gens/languages/grammar/token_stream.hpp"
#include "gens/tree/marked_nodes.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail::g4 {

class Writer {
 public:
  Writer(const Lexer& lexer, const Vocabulary& vocabulary, const SignatureData& signature,
         const GrammarSymbols& symbols);

  /// Whether every drawn tree can be written.
  bool needs_no_checks() const { return needs_no_checks_; }

  /// Nothing if no text has these tokens.
  std::optional<std::string> write(const TreeData& tree) const;

 private:
  struct Piece {
    TokenType type;
    Word value;
    bool is_spaced;  // by the usual separator, and not by a layout of its own
  };

  // A text that lexes rightly so far, and where its last token starts.
  struct Draft {
    std::string text;
    std::vector<Gap> gaps;
    std::optional<Token> last;
    Modes modes_at_last{0};
    Modes modes{0};
    std::size_t line_start = 0;  // where lexing starts while there is no last token
    std::size_t open_blocks = 0;
  };

  void find_doubled_signs(const SignatureData& signature);
  bool should_touch(const Draft& draft, TokenType type) const;
  std::optional<std::string> write_with_spaces(const TreeData& tree) const;
  std::optional<std::string> write_checked(const TreeData& tree) const;
  std::optional<std::string> finished(Draft draft, const std::vector<Piece>& pieces,
                                      Word tail) const;
  void append_opaque(Draft& draft, Word value) const;
  bool try_to_append(Draft& draft, TokenType type, const std::string& layout,
                     const std::string& text) const;
  bool append_off_side(Draft& draft, const Piece& piece) const;
  std::string layout_for(const Draft& draft, const Piece& piece) const;
  bool append(Draft& draft, const Piece& piece) const;

  static constexpr TokenType no_token = ~TokenType{0};

  const Lexer& lexer_;
  const Vocabulary& vocabulary_;
  std::vector<TokenType> types_;  // for each symbol
  std::map<SymbolId, Piece> fixed_;
  SymbolMarks is_token_;
  std::vector<bool> touches_itself_;  // for each type
  SymbolId tail_;
  bool needs_no_checks_;
};

}  // namespace rapidtree::detail::g4
