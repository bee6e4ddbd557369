#include "gens/languages/grammar/lenient_stream.hpp"

#include <algorithm>
#include <utility>

#include <rapidtree/limits.hpp>

#include "gens/base/text.hpp"

namespace rapidtree::detail::g4 {
namespace {

// A gap starts and ends within this many tokens of the misfit.
constexpr std::size_t widest_reach = 1000;
// Further from it than this, a gap starts and ends only between lines or items.
constexpr std::size_t near_reach = 6;
constexpr std::size_t most_attempts = 3000;
constexpr std::size_t tokens_that_confirm = 4;

bool is_sign(const Token& token, std::string_view text, std::string_view signs) {
  return token.end == token.start + 1 && is_one_of(text[token.start], signs);
}

int change_of_depth(const Token& token, std::string_view text) {
  if (is_sign(token, text, "([{")) return 1;
  return is_sign(token, text, ")]}") ? -1 : 0;
}

bool ends_an_item(const Token& token, const Token& next, std::string_view text) {
  const std::string_view up_to_next = text.substr(token.start, next.start - token.start);
  return is_sign(token, text, ",;([{}") || is_sign(next, text, ",)]}") || next.type == 0 ||
         up_to_next.find('\n') != std::string_view::npos;
}

// Without the indentation that a line end may have taken.
std::size_t end_of(const Token& token, std::string_view text) {
  const std::size_t last = text.substr(0, token.end).find_last_not_of(" \t");
  return last != std::string_view::npos && last >= token.start && text[last] == '\n' ? last + 1
                                                                                     : token.end;
}

}  // namespace

Cfg::Name LenientStream::next() {
  const bool is_new = checkpoints_.empty() || checkpoints_.back().tokens_before < tokens().size();
  if (has_given_all() && is_new) {
    checkpoints_.push_back({tokens().size(), cursor()});
    if (checkpoints_.size() > widest_reach) checkpoints_.pop_front();
  }
  return TokenStream::next();
}

void LenientStream::note_going_back(std::size_t kept) {
  while (!checkpoints_.empty() && checkpoints_.back().tokens_before > kept) checkpoints_.pop_back();
  if (furthest_) furthest_->unchanged = std::min(furthest_->unchanged, kept);
  error_.unchanged = std::min(error_.unchanged, kept);
}

std::optional<std::size_t> LenientStream::go_back() {
  if (!furthest_ || tokens().back().start > furthest_->tokens.back().start) {
    const auto first =
        tokens().begin() + static_cast<std::ptrdiff_t>(checkpoints_[0].tokens_before);
    furthest_ = {checkpoints_, {first, tokens().end()}, gaps(), checkpoints_.back().tokens_before};
  }
  std::optional<std::size_t> kept = TokenStream::go_back();
  if (!kept) {
    if (furthest_->tokens.back().start >= must_reach_) {
      if (++errors_ > limits::opaque_pieces) return std::nullopt;
      error_ = std::move(*furthest_);
      plan_attempts();
    }
    furthest_.reset();
    if (attempts_.empty()) return std::nullopt;
    kept = make_attempt(attempts_.back());
    attempts_.pop_back();
  } else {
    note_going_back(*kept);
  }
  return kept;
}

// The last is the end of the text, or stands for what is out of reach.
std::vector<Token> LenientStream::tokens_from_the_misfit() const {
  Cursor at = error_.checkpoints.back().cursor;
  if (!error_.gaps.empty()) at.offset = std::max(at.offset, error_.gaps.back().end);
  std::vector<Token> ahead;
  while (at.offset < text_.size() && ahead.size() < widest_reach) {
    std::optional<Token> token = lexer_.token_at(text_, at.offset, at.modes);
    if (!token || token->end == at.offset)
      token = {at.offset, at.offset + 1, at.offset, lexer_.network().unreadable()};
    at.offset = token->end;
    if (!token->is_hidden) ahead.push_back(*token);
  }
  ahead.push_back(Token::empty_at(0, at.offset));
  return ahead;
}

void LenientStream::plan_attempts() {
  std::vector<Token> all = error_.tokens;
  const std::size_t misfit = error_.checkpoints.back().tokens_before - error_.first_token();
  const std::vector<Token> ahead = tokens_from_the_misfit();
  all.resize(misfit);
  all.insert(all.end(), ahead.begin(), ahead.end());
  const auto is_a_border = [&](std::size_t token) {
    const bool is_near = token + near_reach >= misfit && token <= misfit + near_reach;
    return is_near || token == 0 || ends_an_item(all[token - 1], all[token], text_);
  };

  std::vector<Attempt> unbalanced;
  attempts_.clear();
  for (std::size_t checkpoint = 0; checkpoint < error_.checkpoints.size(); ++checkpoint) {
    const std::size_t first = error_.checkpoints[checkpoint].tokens_before - error_.first_token();
    if (!is_a_border(first) || (first == 0 && error_.first_token() != 0)) continue;
    const std::size_t start = first == 0 ? 0 : all[first - 1].end;
    int depth = 0;
    for (std::size_t next = first + 1; next < all.size() && depth >= 0; ++next) {
      depth += change_of_depth(all[next - 1], text_);
      if (next < misfit || !is_a_border(next)) continue;
      const Token& confirming = all[std::min(next + tokens_that_confirm, all.size() - 1)];
      const Attempt attempt{
          checkpoint, {start, end_of(all[next - 1], text_)}, confirming.start + 1};
      if (attempt.gap.end <= start) continue;
      if (depth == 0) attempts_.push_back(attempt);
      // A stray bracket, or one that is never closed.
      if (depth != 0 && (next == first + 1 || next + 1 == all.size()))
        unbalanced.push_back(attempt);
    }
  }
  for (std::vector<Attempt>* list : {&attempts_, &unbalanced}) {
    std::stable_sort(list->begin(), list->end(), [](const Attempt& a, const Attempt& b) {
      return a.gap.end - a.gap.start < b.gap.end - b.gap.start;
    });
    list->resize(std::min(list->size(), most_attempts));
  }
  attempts_.insert(attempts_.end(), unbalanced.begin(), unbalanced.end());
  std::reverse(attempts_.begin(), attempts_.end());
}

std::size_t LenientStream::make_attempt(const Attempt& attempt) {
  const Checkpoint& checkpoint = error_.checkpoints[attempt.checkpoint];
  const std::size_t kept =
      std::clamp(error_.unchanged, error_.first_token(), checkpoint.tokens_before);
  const auto token_at = [&](std::size_t index) {
    return error_.tokens.begin() + static_cast<std::ptrdiff_t>(index - error_.first_token());
  };
  std::vector<Gap> gaps = error_.gaps;
  while (!gaps.empty() && gaps.back().start >= attempt.gap.start) gaps.pop_back();
  gaps.push_back(attempt.gap);
  resume(kept, {token_at(kept), token_at(checkpoint.tokens_before)}, checkpoint.cursor,
         std::move(gaps));
  checkpoints_.assign(
      error_.checkpoints.begin(),
      error_.checkpoints.begin() + static_cast<std::ptrdiff_t>(attempt.checkpoint) + 1);
  error_.unchanged = checkpoint.tokens_before;
  must_reach_ = attempt.must_reach;
  return kept;
}

}  // namespace rapidtree::detail::g4
