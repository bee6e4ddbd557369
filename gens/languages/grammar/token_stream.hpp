// The tokens of a text that are not hidden, as a parser asks for them.
//
// Where predicates allow several readings, the likeliest comes first, and the others are kept for a
// while. When the parser is stuck, the stream goes back to the latest of those. So each predicate
// gets whichever value lets the text be read.
#pragma once

#include <deque>
#include <optional>
#include <string_view>
#include <vector>

#include "gens/languages/grammar/off_side.hpp"
#include "gens/syntax/earley.hpp"

namespace rapidtree::detail::g4 {

/// Bytes of a text that the grammar cannot read. They are skipped, as layout is.
struct Gap {
  std::size_t start;
  std::size_t end;
};

class TokenStream : public TokenSource {
 public:
  TokenStream(const Lexer& lexer, const std::optional<OffSideTokens>& off_side,
              std::string_view text, std::vector<Gap> gaps = {});

  Cfg::Name next() override;
  std::optional<std::size_t> go_back() override;
  std::size_t expected_tokens() const override { return text_.size() / 2 + 1; }

  /// Those that were given and not taken back.
  const std::vector<Token>& tokens() const { return tokens_; }
  /// The furthest that did not fit, once one has not.
  const Token& furthest_misfit() const { return misfit_; }

  /// In the order of the text.
  const std::vector<Gap>& gaps() const { return gaps_; }

 protected:
  struct Cursor {
    std::size_t offset = 0;
    Modes modes{0};
    int empty_tokens = 0;  // in a row
    std::optional<Indentation> indentation{};
  };

  const Cursor& cursor() const { return cursor_; }
  /// Whether the next token is still to be lexed.
  bool has_given_all() const { return given_ == tokens_.size(); }
  /// Keeps that many tokens, gives `more` after them, and then lexes on from the cursor.
  void resume(std::size_t kept, const std::vector<Token>& more, Cursor cursor,
              std::vector<Gap> gaps);

 private:
  struct Reading {
    Token token;
    Cursor cursor;  // before the token, but with the modes after it
    std::size_t tokens_before;
  };

  void read_token();
  Token keep_other_readings(const Token& first, const Modes& modes_before);
  void take(const Token& token);
  void add_empty(TokenType type, std::size_t offset);

  const Lexer& lexer_;
  std::string_view text_;
  std::vector<Gap> gaps_;
  Cursor cursor_;
  Modes modes_before_;
  std::vector<Token> tokens_;
  std::size_t given_ = 0;
  std::deque<Reading> untried_;  // the next to try is the last
  Token misfit_{};
  std::size_t given_at_misfit_ = 0;
  std::size_t retries_ = 0;  // since the parser last got further
};

}  // namespace rapidtree::detail::g4
