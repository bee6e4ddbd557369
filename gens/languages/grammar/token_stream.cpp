#include "gens/languages/grammar/token_stream.hpp"

#include <algorithm>
#include <utility>

#include "gens/base/large_memory.hpp"

namespace rapidtree::detail::g4 {
namespace {

// These keep the work on a text with a mistake linear. A wrong reading shows within a line or two.
constexpr std::size_t most_tokens_taken_back = 200;
constexpr std::size_t most_retries = 200;

// A guarded token comes before a plain one, since the parser will refuse it if it is wrong. Nothing
// would refuse a hidden token, so a guarded one of those comes last.
int unlikeliness(const Token& token) {
  if (token.is_hidden) return token.is_guarded ? 3 : 0;
  return token.is_guarded ? 1 : 2;
}

}  // namespace

TokenStream::TokenStream(const Lexer& lexer, const std::optional<OffSideTokens>& off_side,
                         std::string_view text, std::vector<Gap> gaps)
    : lexer_(lexer), text_(text), gaps_(std::move(gaps)) {
  if (off_side) cursor_.indentation.emplace(*off_side, text);
  constexpr std::size_t most_reserved = 4'000'000;
  reserve_large(tokens_, std::min(text.size() / 2, most_reserved));  // few texts have more
}

Cfg::Name TokenStream::next() {
  while (given_ == tokens_.size()) read_token();
  return tokens_[given_++].type;
}

void TokenStream::read_token() {
  const auto gap = std::partition_point(
      gaps_.begin(), gaps_.end(), [&](const Gap& each) { return each.end <= cursor_.offset; });
  if (gap != gaps_.end() && gap->start <= cursor_.offset) {
    cursor_.offset = gap->end;
    return;
  }
  if (cursor_.offset == text_.size()) {
    if (cursor_.indentation) cursor_.indentation->finish(tokens_);
    return add_empty(0, cursor_.offset);
  }
  modes_before_ = cursor_.modes;
  const std::optional<Token> first = lexer_.token_at(text_, cursor_.offset, cursor_.modes);
  if (!first || cursor_.empty_tokens == most_empty_tokens)
    return add_empty(lexer_.network().unreadable(), cursor_.offset);
  take(first->readings == 1 ? *first : keep_other_readings(*first, modes_before_));
}

// Gives the likeliest reading, and leaves the modes as they are after it.
Token TokenStream::keep_other_readings(const Token& first, const Modes& modes_before) {
  std::vector<Reading> readings{{first, cursor_, tokens_.size()}};
  for (std::size_t reading = 1; reading < first.readings; ++reading) {
    Cursor cursor = cursor_;
    cursor.modes = modes_before;
    if (const auto token = lexer_.token_at(text_, cursor.offset, cursor.modes, reading))
      readings.push_back({*token, std::move(cursor), tokens_.size()});
  }
  std::stable_sort(readings.begin(), readings.end(), [](const Reading& a, const Reading& b) {
    return unlikeliness(a.token) < unlikeliness(b.token);
  });
  untried_.insert(untried_.end(), readings.rbegin(), readings.rend() - 1);
  while (untried_.size() > most_retries) untried_.pop_front();
  cursor_ = readings[0].cursor;
  return readings[0].token;
}

void TokenStream::take(const Token& token) {
  cursor_.empty_tokens = token.end == token.start ? cursor_.empty_tokens + 1 : 0;
  cursor_.offset = token.end;
  if (token.is_hidden) return;
  if (!cursor_.indentation) return tokens_.push_back(token);
  if (!cursor_.indentation->add(token, tokens_))
    add_empty(lexer_.network().misplaced(), token.start);
}

void TokenStream::add_empty(TokenType type, std::size_t offset) {
  tokens_.push_back(Token::empty_at(type, offset));
}

std::optional<std::size_t> TokenStream::go_back() {
  if (given_ > given_at_misfit_) {
    given_at_misfit_ = given_;
    misfit_ = tokens_[given_ - 1];
    retries_ = 0;
  }
  if (untried_.empty() || ++retries_ > most_retries ||
      untried_.back().tokens_before + most_tokens_taken_back < given_at_misfit_) {
    return std::nullopt;
  }
  Reading reading = std::move(untried_.back());
  untried_.pop_back();
  given_ = reading.tokens_before;
  tokens_.resize(given_);
  cursor_ = std::move(reading.cursor);
  take(reading.token);
  return given_;
}

void TokenStream::resume(std::size_t kept, const std::vector<Token>& more, Cursor cursor,
                         std::vector<Gap> gaps) {
  tokens_.resize(given_ = kept);
  tokens_.insert(tokens_.end(), more.begin(), more.end());
  cursor_ = std::move(cursor);
  gaps_ = std::move(gaps);
  untried_.clear();
  given_at_misfit_ = 0;
}

}  // namespace rapidtree::detail::g4
