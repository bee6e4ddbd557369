// The tokens of a text that has parts which the grammar lacks.
//
// Where no reading gets the parser any further, a stretch of the text around that place is left out
// as a gap. The stretches whose brackets are balanced are tried from the shortest on, and the first
// stays after which the parser takes a few more tokens.
#pragma once

#include <deque>
#include <vector>

#include "gens/languages/grammar/token_stream.hpp"

namespace rapidtree::detail::g4 {

class LenientStream : public TokenStream {
 public:
  LenientStream(const Lexer& lexer, const std::optional<OffSideTokens>& off_side,
                std::string_view text)
      : TokenStream(lexer, off_side, text), lexer_(lexer), text_(text) {}

  Cfg::Name next() override;
  std::optional<std::size_t> go_back() override;

 private:
  // A place at which a gap may start.
  struct Checkpoint {
    std::size_t tokens_before;
    Cursor cursor;
  };

  // The stream as it was when the parser got stuck.
  struct Snapshot {
    std::size_t first_token() const { return checkpoints[0].tokens_before; }

    std::deque<Checkpoint> checkpoints;
    std::vector<Token> tokens;  // from the first checkpoint to the misfit
    std::vector<Gap> gaps;
    std::size_t unchanged = 0;  // the tokens that the parser has never given back since
  };

  struct Attempt {
    std::size_t checkpoint;
    Gap gap;
    std::size_t must_reach;
  };

  std::vector<Token> tokens_from_the_misfit() const;
  void plan_attempts();
  std::size_t make_attempt(const Attempt& attempt);
  void note_going_back(std::size_t kept);

  const Lexer& lexer_;
  std::string_view text_;
  std::deque<Checkpoint> checkpoints_;
  std::optional<Snapshot> furthest_;  // since the last attempt began
  Snapshot error_;                    // that which the attempts are to get past
  std::vector<Attempt> attempts_;     // the next is the last
  std::size_t must_reach_ = 0;
  std::size_t errors_ = 0;
};

}  // namespace rapidtree::detail::g4
