// POSIX extended regexes, from the C library, for looking into a command's output.
#pragma once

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
  struct Compiled;
  std::shared_ptr<Compiled> compiled_;
};

}  // namespace rapidtree::detail
