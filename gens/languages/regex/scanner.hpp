// Reads the parts of a regex that are not in a table: letters, escapes, classes and repeat bounds.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <rapidtree/regex.hpp>

#include "gens/languages/regex/char_set.hpp"

namespace rapidtree::detail {

/// How often an operand is repeated; without `max`, at least `min` times.
struct Bounds {
  std::uint32_t min;
  std::optional<std::uint32_t> max;
};

/// `{2}`, `{2,}` or `{2,3}`: the name of the repeat's symbol, and its text in every dialect.
std::string symbol_name(const Bounds& bounds);

/// Each reader starts at the offset and moves it past what it reads; faults are ParseErrors.
class RegexScanner {
 public:
  RegexScanner(Regex::Dialect dialect, std::string_view text, std::size_t offset = 0)
      : dialect_(dialect), text_(text), offset_(offset) {}

  std::size_t offset() const { return offset_; }
  std::string_view rest() const { return text_.substr(offset_); }

  /// A letter, an escape or a class.
  CharSet read_set();
  /// Nothing, and no move, if no bounds in braces stand here.
  std::optional<Bounds> read_bounds();

  [[noreturn]] void refuse(const std::string& what, std::size_t at) const;

 private:
  bool is_posix() const { return dialect_ == Regex::Dialect::posix; }
  bool skip(std::string_view sign);
  CharSet read_escape();
  CharSet read_code(std::size_t start);
  CharSet read_class();
  CharSet read_class_member();
  CharSet read_named_class();

  Regex::Dialect dialect_;
  std::string_view text_;
  std::size_t offset_;
};

}  // namespace rapidtree::detail
