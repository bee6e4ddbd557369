// POSIX extended regexes, from the C library, for looking into a command's output.
#pragma once

#include <regex.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace rapidtree::detail {

class PosixRegex {
 public:
  /// `^` and `$` hold at each line. Throws an Error if the pattern is none.
  explicit PosixRegex(const std::string& pattern);

  bool occurs_in(std::string text) const;
  /// The text of the first match, then that of each group.
  std::optional<std::vector<std::string>> groups_in(const std::string& line) const;

 private:
  std::shared_ptr<regex_t> compiled_;
};

}  // namespace rapidtree::detail
