// What the reader must know of a whole pattern: how many groups it has, and where the flag x holds.
// One quick walk finds that, and leaves every fault to the reader.
#pragma once

#include <string_view>
#include <vector>

#include "gens/languages/regex/dialect_rules.hpp"
#include "gens/languages/regex/syntax/flags.hpp"

namespace rapidtree::detail {

/// The flags at the start of a pattern, such as `(*UCP)(?i)`.
struct LeadingFlags {
  LeadingFlags(RegexDialect dialect, std::string_view text);

  std::size_t length = 0;
  std::string letters;
};

/// The bytes of a comment, of an empty quotation or, with `free_spacing`, of white space at the
/// start.
std::size_t ignored_length(RegexDialect dialect, std::string_view text, bool free_spacing);
/// The bytes of `\Q...\E` at the start; else 0.
std::size_t quotation_length(RegexDialect dialect, std::string_view text);

class ReadingContext {
 public:
  /// `beside` are the flags that come with the text.
  ReadingContext(RegexDialect dialect, std::string_view text, const RegexFlags& beside);

  RegexDialect dialect() const { return dialect_; }
  std::string_view text() const { return text_; }
  bool is_unicode() const { return is_unicode_; }
  bool has_named_groups() const { return has_named_groups_; }
  std::size_t groups_before(std::size_t offset) const;
  /// The offset past all that is ignored from this one on.
  std::size_t past_ignored(std::size_t offset) const;

 private:
  std::size_t past_class(std::size_t offset) const;

  RegexDialect dialect_;
  std::string_view text_;
  bool is_unicode_;
  bool has_named_groups_ = false;
  std::vector<std::size_t> group_offsets_;
  std::vector<bool> has_free_spacing_;  // at each offset where a part starts
};

}  // namespace rapidtree::detail
