// Runs the user's command on an expression, and says whether and how it fails.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "adapters/cli/posix_regex.hpp"
#include "adapters/cli/user_command.hpp"

namespace rapidtree::cli {

class Oracle {
 public:
  /// From here on, signals become Interrupted.
  explicit Oracle(const Request& request);
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;
  ~Oracle();

  /// Nothing if the command does not fail, or if its output does not fit --match.
  std::optional<Failure> failure_on(const std::string& text);

  std::size_t runs() const { return runs_; }
  /// The failures whose output did not fit --match.
  std::size_t passed_over() const { return passed_over_; }

 private:
  std::string with_file(std::string_view argument, const Request& request);
  ProgramRun run_on(const std::vector<std::string>& command, const std::string& text);
  std::optional<Failure> failure_among(const std::vector<ProgramRun>& runs) const;

  std::vector<std::vector<std::string>> commands_;  // one, or two to compare
  bool must_refuse_;                                // the texts are near misses
  const char* ending_;  // of the input; a grammar says for itself where a line ends
  Budget budget_;
  detail::ChildPolicy policy_;
  std::optional<PosixRegex> match_;
  std::filesystem::path file_;  // empty if the expression comes on standard input
  std::size_t runs_ = 0;
  std::size_t passed_over_ = 0;
};

}  // namespace rapidtree::cli
