// Runs the user's command on an expression, and says whether and how it fails.
#pragma once

#include <filesystem>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "gens/check/options.hpp"
#include "gens/system/interrupts.hpp"

namespace rapidtree::detail {

/// What the command should do with a text. A crash or a hang is never expected.
enum class Expected {
  acceptance,
  refusal,
  either,
  no_match,  // acceptance, with an output that does not fit the pattern
};

struct Failure {
  bool is_like(const Failure& other) const { return identity == other.identity; }

  std::string manner;      // "exited with status 1 (OverflowError)"
  std::string identity;    // what reduction keeps: the manner, or less where the pattern fits
  std::string last_words;  // the end of the output
  bool is_hang = false;
  bool fits_match = false;
  /// Whether a text with a syntax error would not pass for it.
  bool is_distinctive = false;
  /// Whether a report of a crash tells it from others, so that its input need not.
  bool is_identified = false;
  std::string output{};  // the start of it
};

/// What came of one text.
struct Trial {
  std::optional<Failure> failure;
  bool is_accepted = true;  // by both commands, if there are two
  bool is_skipped = false;  // it failed, but its output did not fit the pattern
  // If it was not accepted:
  std::string refusal{};  // "exited with status 2", and the end of the output
  std::string reason{};   // as Refusals takes it
};

/// The command with `path` for each {}, and {} for each {{}}.
Command with_file(const Command& command, const std::string& path);

inline bool takes_a_file(const Command& command) {
  return with_file(command, "a") != with_file(command, "b");
}

class Oracle {
 public:
  /// From here on, signals become Interrupted.
  explicit Oracle(ProgramOptions options) : options_(std::move(options)) {}
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;
  ~Oracle();

  /// Unless the user has set one. No run may be under way.
  void limit_time(std::chrono::milliseconds time) {
    options_.timeout = options_.timeout.value_or(time);
  }

  /// Two commands may do either, as long as they agree. Several threads may call it at once.
  Trial try_text(const std::string& text, Expected expected);
  std::optional<Failure> failure_on(const std::string& text, Expected expected) {
    return try_text(text, expected).failure;
  }

 private:
  class Lease;

  ProgramRun run_on(const Command& command, const std::string& text,
                    const std::filesystem::path& file) const;

  ProgramOptions options_;
  ChildPolicy policy_ = interruptible_policy();
  std::mutex mutex_;
  std::vector<std::filesystem::path> idle_folders_;  // each run has one to itself
};

}  // namespace rapidtree::detail
