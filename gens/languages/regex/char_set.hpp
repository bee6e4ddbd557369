// Sets of code points, and how classes and letters are written.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rapidtree::detail {

struct CharSet {
  struct Range {
    char32_t first;
    char32_t last;
  };

  static CharSet of(char32_t code) { return {{{code, code}}}; }
  /// `ends` has the first and the last letter of each range.
  static CharSet of_ranges(std::u32string_view ends, bool negated = false);

  /// Sorts and merges the ranges, so that equal sets are written alike.
  void normalize();
  /// Of the members of each.
  CharSet& add(const CharSet& other);
  CharSet without(const CharSet& other) const;
  /// The ranges of what the set matches, with the negation carried out.
  std::vector<Range> members() const;
  bool contains(char32_t code) const;
  bool has_the_members_of(const CharSet& other) const;
  bool is_letter() const {
    return !negated && ranges.size() == 1 && ranges[0].first == ranges[0].last;
  }

  std::vector<Range> ranges;
  bool negated = false;
};

/// The name of the set's symbol: the letter itself, or its Perl-like class.
std::string symbol_name(const CharSet& set);

std::string perl_text(const CharSet& members);
std::string posix_text(const CharSet& members);

}  // namespace rapidtree::detail
