// The small pieces of a .g4 file: names, literals, sets, and code to be skipped.
#pragma once

#include <string>
#include <string_view>

#include "gens/languages/grammar/rules.hpp"

namespace rapidtree::detail::g4 {

class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) { skip_blanks(); }

  bool at_end() const { return offset_ == text_.size(); }
  std::size_t line();
  [[noreturn]] void fail(const std::string& reason) const;
  [[noreturn]] void fail_expecting(const std::string& what) const;

  bool sees(std::string_view sign) const;
  /// A sign, or a whole word.
  bool take(std::string_view piece);
  void expect(std::string_view piece);

  bool sees_name() const;
  std::string name();
  std::u32string literal();
  Members set();
  /// From an opening brace, bracket or angle to the one that closes it. Gives what lies between.
  std::string_view skip_enclosed();

 private:
  std::string_view rest() const { return text_.substr(offset_); }
  void skip_blanks();
  bool skip_comment();
  void skip_quoted();
  char32_t character();
  void add_property(Members& set);

  std::string_view text_;
  std::size_t offset_ = 0;
  std::size_t line_ = 1;
  std::size_t counted_ = 0;  // up to where line_ holds
};

/// The members of a Unicode property, such as "Lu", among ASCII and a few common scripts.
std::vector<CharSet::Range> familiar_members(std::string_view name);

}  // namespace rapidtree::detail::g4
