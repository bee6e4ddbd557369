// Runs the user's command on an expression, and says whether and how it fails.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "adapters/cli/user_command.hpp"
#include "gens/system/posix_regex.hpp"

namespace rapidtree::cli {

/// What the command should do with a text. A crash or a hang is never expected.
enum class Expected { acceptance, refusal, either };

struct Failure {
  bool is_like(const Failure& other) const { return identity == other.identity; }

  std::string manner;      // "exited with status 1 (OverflowError)"
  std::string identity;    // what reduction keeps: the manner, or less where --match fits
  std::string last_words;  // the end of the output
  bool is_hang = false;
  bool fits_match = false;
};

class Oracle {
 public:
  /// From here on, signals become Interrupted.
  explicit Oracle(const Request& request);
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;
  ~Oracle();

  /// Two commands may do either, as long as they agree. Short of a crash or a hang, a failure
  /// counts only if its output fits --match.
  std::optional<Failure> failure_on(const std::string& text, Expected expected);

  std::size_t runs() const { return runs_; }
  /// The failures whose output did not fit --match.
  std::size_t skipped() const { return skipped_; }
  /// Whether some text was accepted, by both commands if there are two.
  bool has_accepted() const { return has_accepted_; }
  /// "exited with status 2", and the output, of the latest run that did not accept its text.
  const std::string& last_refusal() const { return last_refusal_; }

 private:
  std::string with_file(std::string_view argument, const Request& request);
  ProgramRun run_on(const std::vector<std::string>& command, const std::string& text);

  std::vector<std::vector<std::string>> commands_;  // one, or two to compare
  const char* ending_;  // of the input; a grammar says for itself where a line ends
  Budget budget_;
  detail::ChildPolicy policy_;
  std::optional<detail::PosixRegex> match_;
  std::filesystem::path file_;  // empty if the expression comes on standard input
  std::size_t runs_ = 0;
  std::size_t skipped_ = 0;
  bool has_accepted_ = false;
  std::string last_refusal_;
};

}  // namespace rapidtree::cli
