#include "gens/languages/grammar/scanner.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/unicode/properties.hpp"

namespace rapidtree::detail::g4 {

std::size_t Scanner::line() {
  line_ +=
      static_cast<std::size_t>(std::count(text_.begin() + counted_, text_.begin() + offset_, '\n'));
  counted_ = offset_;
  return line_;
}

void Scanner::fail(const std::string& reason) const { throw ParseError(reason, text_, offset_); }

void Scanner::fail_expecting(const std::string& what) const {
  std::size_t length = word_length(rest());
  if (length == 0 && !at_end()) next_code_point(rest(), length);
  fail("expected " + what + ", found " + (at_end() ? "the end" : quote(rest().substr(0, length))));
}

bool Scanner::skip_comment() {
  if (sees("//")) {
    offset_ = std::min(text_.find('\n', offset_), text_.size());
  } else if (sees("/*")) {
    const std::size_t end = text_.find("*/", offset_ + 2);
    if (end == std::string_view::npos) fail("this comment is never closed");
    offset_ = end + 2;
  } else {
    return false;
  }
  return true;
}

void Scanner::skip_blanks() {
  do {
    offset_ += space_length(rest());
  } while (skip_comment());
}

bool Scanner::sees(std::string_view sign) const { return starts_with(rest(), sign); }

bool Scanner::take(std::string_view piece) {
  if (!sees(piece) || (is_letter(piece[0]) && word_length(rest()) != piece.size())) return false;
  offset_ += piece.size();
  skip_blanks();
  return true;
}

void Scanner::expect(std::string_view piece) {
  if (!take(piece)) fail_expecting(quote(piece));
}

bool Scanner::sees_name() const { return word_length(rest()) > 0; }

std::string Scanner::name() {
  if (!sees_name()) fail_expecting("a name");
  std::string word(rest().substr(0, word_length(rest())));
  offset_ += word.size();
  skip_blanks();
  return word;
}

char32_t Scanner::character() {
  if (at_end() || sees("\n")) fail("this literal or set is not closed on its line");
  const char32_t first = next_code_point(text_, offset_);
  if (first != U'\\') return first;
  if (at_end()) fail("the file ends in a backslash");
  const char32_t escape = next_code_point(text_, offset_);
  if (const std::size_t known = std::u32string_view(U"nrtbf").find(escape);
      known != std::u32string_view::npos) {
    return U"\n\r\t\b\f"[known];
  }
  if (escape != U'u') return escape;
  const bool is_braced = sees("{");
  const std::size_t length = is_braced ? rest().substr(0, 10).find('}') : 4;
  const auto code =
      to_number<std::uint32_t>(rest().substr(0, length).substr(is_braced ? 1 : 0), 16);
  if (!code || *code > last_code_point || length > rest().size())
    fail("\\u takes four hex digits, or a code point in braces");
  offset_ += length + (is_braced ? 1 : 0);
  return *code;
}

std::u32string Scanner::literal() {
  if (!sees("'")) fail_expecting("a literal");
  std::u32string codes;
  for (++offset_; !sees("'");) {
    const char32_t code = character();
    const bool ends_a_pair =
        code >> 10 == 0xDC00 >> 10 && !codes.empty() && codes.back() >> 10 == 0xD800 >> 10;
    if (ends_a_pair) {
      codes.back() = 0x10000 + ((codes.back() & 0x3FF) << 10 | (code & 0x3FF));
    } else {
      codes += code;
    }
  }
  if (codes.empty()) fail("a literal cannot be empty");
  expect("'");
  return codes;
}

void Scanner::add_property(Members& set) {
  const std::size_t end = rest().substr(0, 100).find('}');
  if (end == std::string_view::npos) fail("this Unicode property is never closed");
  const std::string_view name = rest().substr(3, end - 3);
  const std::optional<CharSet> known = members_of_property(name);
  if (!known) fail("rapidtree does not know the Unicode property " + quote(name));
  const auto add = [&](std::vector<CharSet::Range> ranges, CharSet& to) {
    ranges = CharSet{std::move(ranges), sees("\\P")}.members();
    to.ranges.insert(to.ranges.end(), ranges.begin(), ranges.end());
  };
  add(known->ranges, set.all);
  add(familiar_members(name), set.familiar);
  offset_ += end + 1;
}

Members Scanner::set() {
  Members set;
  for (++offset_; !sees("]");) {
    if (sees("\\p{") || sees("\\P{")) {
      add_property(set);
      continue;
    }
    CharSet::Range range{};
    range.first = range.last = character();
    if (sees("-") && !sees("-]")) {
      ++offset_;
      range.last = character();
      if (range.last < range.first) fail("this range is reversed; put the lower character first");
    }
    set.all.ranges.push_back(range);
    set.familiar.ranges.push_back(range);
  }
  expect("]");
  set.all.normalize();
  set.familiar.normalize();
  return set;
}

// In code, a quote that is not closed on its line is an apostrophe or a lifetime.
void Scanner::skip_quoted() {
  constexpr std::string_view text_block = R"(""")";
  if (sees(text_block)) {
    const std::size_t end = text_.find(text_block, offset_ + text_block.size());
    offset_ = (end == std::string_view::npos ? offset_ : end) + text_block.size();
    return;
  }
  const char mark = text_[offset_++];
  for (std::size_t at = offset_; at < text_.size() && text_[at] != '\n';
       at += text_[at] == '\\' ? 2U : 1U) {
    if (text_[at] != mark) continue;
    offset_ = at + 1;
    return;
  }
}

std::string_view Scanner::skip_enclosed() {
  const std::size_t start = offset_;
  if (at_end() || !is_one_of(text_[start], "{[<")) fail_expecting("'{' or '['");
  const char opener = text_[start];
  const char closer = opener == '{' ? '}' : opener == '[' ? ']' : '>';
  std::size_t depth = 0;
  std::size_t open_braces = 0;
  do {
    if (offset_ >= text_.size())
      throw ParseError(quote({&opener, 1}) + " is never closed", text_, start);
    const char sign = text_[offset_];
    if (sign == '"' || sign == '\'') {
      skip_quoted();
    } else if (opener != '{' || !skip_comment()) {
      // In the code of an option, as in <fail={a->b}>, an angle is no bracket.
      if (opener == '<' && sign == '{') ++open_braces;
      if (open_braces > 0 && sign == '}') --open_braces;
      if (open_braces == 0 && sign == opener) ++depth;
      if (open_braces == 0 && sign == closer) --depth;
      offset_ += sign == '\\' ? 2 : 1;
    }
  } while (depth > 0);
  const std::string_view inside = text_.substr(start + 1, offset_ - start - 2);
  skip_blanks();
  return inside;
}

}  // namespace rapidtree::detail::g4
