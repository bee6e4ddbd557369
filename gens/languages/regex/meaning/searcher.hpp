// A regex prepared once, for any number of texts.
#pragma once

#include <optional>
#include <string_view>

#include "gens/languages/regex/meaning/program.hpp"

namespace rapidtree::detail {

class Searcher {
 public:
  /// The regex must be one that the dialect can write.
  Searcher(const Tree& regex, std::optional<RegexDialect> dialect) : matcher_(regex, dialect) {}
  Searcher(const Searcher&) = delete;
  Searcher& operator=(const Searcher&) = delete;

  /// As Regex::search and Regex::matches.
  std::optional<Match> search(std::string_view text);
  bool matches(std::string_view text);

  const Matcher& matcher() const { return matcher_; }

 private:
  std::u32string letters_of(std::string_view text) const;
  std::optional<Spans> backtrack(Letters text, Extent extent);

  Matcher matcher_;
  std::optional<RegexProgram> program_;  // made on first use
};

}  // namespace rapidtree::detail
