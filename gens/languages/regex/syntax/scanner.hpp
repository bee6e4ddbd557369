// Reads the parts of a regex that are not in a table: letters, escapes, classes and repeat bounds.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "gens/languages/regex/bounds.hpp"
#include "gens/languages/regex/char_set.hpp"
#include "gens/languages/regex/dialect_rules.hpp"
#include "gens/languages/regex/syntax/flags.hpp"

namespace rapidtree::detail {

/// Of bounds such as `{02}`, which RE2 takes for plain text.
bool has_leading_zero(std::string_view bounds);

/// The set that the whole of `text` is in that dialect, if it is one.
std::optional<CharSet> set_written(std::string_view text, RegexDialect dialect,
                                   const RegexFlags& flags = {});

/// Each reader starts at the offset and moves it past what it reads; faults are ParseErrors.
class RegexScanner {
 public:
  RegexScanner(RegexDialect dialect, std::string_view text, std::size_t offset = 0,
               const RegexFlags& flags = {})
      : dialect_(dialect),
        rules_(syntax_rules(dialect)),
        flags_(flags),
        text_(text),
        offset_(offset) {}

  std::size_t offset() const { return offset_; }
  std::string_view rest() const { return text_.substr(offset_); }

  /// A letter, an escape or a class, with the letters that match it under the flags. Digits after a
  /// backslash are taken for no backreference.
  CharSet read_set();
  /// Nothing, and no move, if no bounds in braces stand here.
  std::optional<Bounds> read_bounds();

  [[noreturn]] void refuse(const std::string& what, std::size_t at) const;

 private:
  struct Item {
    static Item letter(char32_t code) { return {CharSet::of(code), true}; }

    CharSet set;
    bool is_spelt_out = false;  // a letter or a range, and not the name of a set
  };

  bool is_posix() const { return !rules_.is_perl_like; }
  /// ECMAScript without the flag u reads nearly anything, by its Annex B.
  bool is_legacy() const { return dialect_ == RegexDialect::ecmascript && !flags_.unicode; }
  bool is_strict() const { return dialect_ == RegexDialect::ecmascript && flags_.unicode; }
  bool skip(std::string_view sign);
  CharSet with_case(Item item) const;

  // escapes.cpp
  Item read_escape();
  Item read_letter_escape(std::size_t start);
  char32_t read_digit_escape(std::size_t start);
  char32_t read_control_escape(std::size_t start);
  std::optional<char32_t> read_code(std::size_t start);
  std::optional<char32_t> read_digits(std::string_view opener, std::size_t least, std::size_t most,
                                      std::string_view closer = "", int base = 16);
  CharSet read_property(std::size_t start);

  CharSet read_class();
  Item read_range();
  Item read_class_member();
  CharSet read_named_class();
  void skip_quote_marks();

  RegexDialect dialect_;
  const RegexSyntaxRules& rules_;
  RegexFlags flags_;
  std::string_view text_;
  std::size_t offset_;
  bool is_in_class_ = false;
  bool is_in_quote_ = false;
};

}  // namespace rapidtree::detail
