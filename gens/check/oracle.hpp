// Runs the user's command on an expression, and says whether and how it fails.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "gens/check/options.hpp"
#include "gens/system/interrupts.hpp"

namespace rapidtree::detail {

/// What the command should do with a text. A crash or a hang is never expected.
enum class Expected { acceptance, refusal, either };

struct Failure {
  bool is_like(const Failure& other) const { return identity == other.identity; }

  std::string manner;      // "exited with status 1 (OverflowError)"
  std::string identity;    // what reduction keeps: the manner, or less where the pattern fits
  std::string last_words;  // the end of the output
  bool is_hang = false;
  bool fits_match = false;
};

class Oracle {
 public:
  /// From here on, signals become Interrupted.
  explicit Oracle(ProgramOptions options);
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;
  ~Oracle();

  /// Two commands may do either, as long as they agree.
  std::optional<Failure> failure_on(const std::string& text, Expected expected);

  /// The failures whose output did not fit the pattern.
  std::size_t skipped() const { return skipped_; }
  /// Whether some text was accepted, by both commands if there are two.
  bool has_accepted() const { return has_accepted_; }
  /// "exited with status 2", and the output, of the latest run that did not accept its text.
  const std::string& last_refusal() const { return last_refusal_; }

 private:
  std::string with_file(std::string_view argument);
  ProgramRun run_on(const Command& command, const std::string& text);

  ProgramOptions options_;
  ChildPolicy policy_ = interruptible_policy();
  std::filesystem::path file_;  // empty if the expression comes on standard input
  std::size_t skipped_ = 0;
  bool has_accepted_ = false;
  std::string last_refusal_;
};

}  // namespace rapidtree::detail
