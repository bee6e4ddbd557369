// Reads the parts of a regex that are not in a table: letters, escapes, classes and repeat bounds.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "gens/languages/regex/bounds.hpp"
#include "gens/languages/regex/char_set.hpp"
#include "gens/languages/regex/dialect_rules.hpp"

namespace rapidtree::detail {

/// The digits of the octal escape that follows a backslash: \0, \055, \141. Other digits after a
/// backslash are a backreference, and give 0.
std::size_t octal_length(std::string_view text);

/// Of bounds such as `{02}`, which RE2 takes for plain text.
bool has_leading_zero(std::string_view bounds);

/// The set that the whole of `text` is in that dialect, if it is one.
std::optional<CharSet> set_written(std::string_view text, RegexDialect dialect);

/// Each reader starts at the offset and moves it past what it reads; faults are ParseErrors.
class RegexScanner {
 public:
  RegexScanner(RegexDialect dialect, std::string_view text, std::size_t offset = 0)
      : dialect_(dialect), rules_(syntax_rules(dialect)), text_(text), offset_(offset) {}

  std::size_t offset() const { return offset_; }
  std::string_view rest() const { return text_.substr(offset_); }

  /// A letter, an escape or a class.
  CharSet read_set();
  /// Nothing, and no move, if no bounds in braces stand here.
  std::optional<Bounds> read_bounds();

  [[noreturn]] void refuse(const std::string& what, std::size_t at) const;

 private:
  bool is_posix() const { return !rules_.is_perl_like; }
  bool skip(std::string_view sign);
  CharSet read_escape();
  CharSet read_letter_escape(std::size_t start);
  CharSet read_code(std::size_t start);
  CharSet read_class();
  CharSet read_class_member();
  CharSet read_named_class();

  RegexDialect dialect_;
  const RegexSyntaxRules& rules_;
  std::string_view text_;
  std::size_t offset_;
};

}  // namespace rapidtree::detail
