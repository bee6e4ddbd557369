#include "gens/reduce/tokens.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail::plain_text {
namespace {

using Kind = Token::Kind;

struct Quote {
  std::string_view opener;
  std::string_view closer;
  bool is_string_of_one_line;
};

constexpr std::array<Quote, 7> quotes{{{R"(""")", R"(""")", false},
                                       {"'''", "'''", false},
                                       {"/*", "*/", false},
                                       {"<!--", "-->", false},
                                       {"\"", "\"", true},
                                       {"'", "'", true},
                                       {"`", "`", true}}};

// The length of `<name`, `</name>` or `/>` at the start; else 0.
std::size_t tag_length(std::string_view text) {
  if (starts_with(text, "/>")) return 2;
  if (text[0] != '<') return 0;
  const bool is_end_tag = starts_with(text, "</");
  const std::size_t name = is_end_tag ? 2 : 1;
  std::size_t end = name;
  while (end < text.size() &&
         (is_letter(text[end]) || is_digit(text[end]) || is_one_of(text[end], "_:-.")))
    ++end;
  if (end == name || !is_letter(text[name])) return 0;
  if (!is_end_tag) return end;
  return starts_with(text.substr(end), ">") ? end + 1 : 0;
}

class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  std::vector<Token> scan(bool sees_nesting) && {
    while (position() < text_.size()) {
      const std::size_t start =
          std::min(text_.find_first_not_of(" \t\r\n", position()), text_.size());
      const std::size_t line_end = text_.substr(position(), start - position()).rfind('\n');
      if (line_end != std::string_view::npos) {
        add(Kind::line_break, position() + line_end, 1);
      } else if (start == text_.size()) {
        add(Kind::other, start, 0);
      } else if (!sees_nesting || !(add_quoted(start) || add_tag(start))) {
        add_word_or_sign(start);
      }
    }
    return std::move(tokens_);
  }

 private:
  std::uint32_t position() const { return tokens_.empty() ? 0 : tokens_.back().end; }

  void add(Kind kind, std::size_t start, std::size_t length) {
    tokens_.push_back({kind, position(), static_cast<std::uint32_t>(start),
                       static_cast<std::uint32_t>(start + length)});
  }

  void add_word_or_sign(std::size_t start) {
    const std::size_t letters = word_length(text_.substr(start));
    if (letters != 0) return add(Kind::word, start, letters);
    std::size_t end = start;
    next_code_point(text_, end);
    add(Kind::other, start, end - start);
  }

  bool add_tag(std::size_t start) {
    const std::size_t length = tag_length(text_.substr(start));
    if (length != 0) add(Kind::other, start, length);
    return length != 0;
  }

  // The offset of the closer, or of the place where the search for one ends.
  std::size_t end_of_quoted(const Quote& quote, std::size_t from) const {
    if (!quote.is_string_of_one_line) return std::min(text_.find(quote.closer, from), text_.size());
    while (from < text_.size() && text_[from] != quote.closer[0] && text_[from] != '\n')
      from += text_[from] == '\\' ? 2U : 1U;
    return std::min(from, text_.size());
  }

  bool add_quoted(std::size_t start) {
    for (std::size_t which = 0; which < quotes.size(); ++which) {
      const Quote& quote = quotes[which];
      if (start < unclosed_until_[which] || !starts_with(text_.substr(start), quote.opener))
        continue;
      const std::size_t inside = start + quote.opener.size();
      const std::size_t end = end_of_quoted(quote, inside);
      if (!starts_with(text_.substr(end), quote.closer)) {
        unclosed_until_[which] = end;
        continue;
      }
      add(Kind::opener, start, quote.opener.size());
      tokens_.back().closer = static_cast<std::uint32_t>(tokens_.size() + (end > inside ? 1 : 0));
      if (end > inside) add(Kind::other, inside, end - inside);
      add(Kind::closer, end, quote.closer.size());
      return true;
    }
    return false;
  }

  std::string_view text_;
  std::vector<Token> tokens_;
  std::array<std::size_t, quotes.size()> unclosed_until_{};  // keeps the scan linear
};

class BracketMatcher {
 public:
  BracketMatcher(std::string_view text, std::vector<Token>& tokens)
      : text_(text), tokens_(tokens) {}

  void match_all() {
    for (std::uint32_t index = 0; index < tokens_.size(); ++index) {
      const Token& token = tokens_[index];
      if (token.kind == Kind::opener) index = token.closer;  // of a quote
      if (token.kind == Kind::other && token.end > token.start) take(index, text_of(token, text_));
    }
  }

 private:
  // Any deeper nesting is left flat, which bounds the memory of a tree.
  static constexpr std::size_t deepest = 100'000;

  // What an opener and its closer have in common: the opening bracket, or the tag's name.
  struct Open {
    std::uint32_t index;
    std::string_view key;
  };

  static bool is_tag(const Open& open) { return is_letter(open.key[0]); }

  void take(std::uint32_t index, std::string_view sign) {
    constexpr std::string_view openers = "([{";
    constexpr std::string_view closers = ")]}";
    if (is_one_of(sign[0], openers)) return push({index, sign});
    if (is_one_of(sign[0], closers)) return close(index, openers.substr(closers.find(sign[0]), 1));
    if (starts_with(sign, "</")) return close(index, sign.substr(2, sign.size() - 3));
    if (sign[0] == '<' && sign.size() > 1) return push({index, sign.substr(1)});
    if (open_.empty()) return;
    if (sign == "/>" && is_tag(open_.back())) return close(index, open_.back().key);
    if (sign == ";") tokens_[open_.back().index].has_semicolon = true;
  }

  void push(const Open& open) {
    if (open_.size() == deepest) return;
    open_.push_back(open);
    ++open_counts_[open.key];
  }

  Open pop() {
    const Open top = open_.back();
    open_.pop_back();
    --open_counts_[top.key];
    return top;
  }

  // Openers that are still open inside are taken for something else, as `<` mostly is. But a round
  // or square closer that would end a block is the stray one.
  void close(std::uint32_t index, std::string_view key) {
    if (open_counts_[key] == 0) return;
    while (open_.back().key != key) {
      if (open_.back().key == "{" && is_one_of(key[0], "([")) return;
      pop();
    }
    Token& opener = tokens_[pop().index];
    opener.kind = Kind::opener;
    opener.closer = index;
    tokens_[index].kind = Kind::closer;
  }

  std::string_view text_;
  std::vector<Token>& tokens_;
  std::vector<Open> open_;
  std::unordered_map<std::string_view, std::size_t> open_counts_;
};

}  // namespace

std::vector<Token> flat_tokens(std::string_view text) { return Scanner(text).scan(false); }

std::vector<Token> nested_tokens(std::string_view text) {
  std::vector<Token> tokens = Scanner(text).scan(true);
  BracketMatcher(text, tokens).match_all();
  return tokens;
}

}  // namespace rapidtree::detail::plain_text
