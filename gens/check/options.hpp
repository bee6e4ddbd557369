// What a check is asked to do, and where it tells what it finds.
#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "gens/check/cases/run.hpp"
#include "gens/system/posix_regex.hpp"

namespace rapidtree::detail {

using Command = std::vector<std::string>;

struct ProgramOptions {
  std::vector<Command> commands;  // one, or two to compare
  std::optional<std::chrono::milliseconds> timeout{};
  /// Short of a crash or a hang, a failure counts only if its output holds this.
  std::optional<PosixRegex> match{};
  std::string line_end{};  // follows each text
  // The file for {}, as some programs go by its name.
  std::string stem = "expression";
  std::string extension{};
  bool is_executable = false;
  /// As for C-Reduce: the command starts in the folder of that file, and status 0 is the failure.
  bool is_interestingness_test = false;
};

struct CheckOptions {
  /// When going on after a failure, the time at which shrinking a hang stops. Each candidate that
  /// still hangs costs the whole time limit, so one hang could use up the run.
  std::chrono::steady_clock::time_point end_of_shrinking_a_hang() const {
    constexpr int most_timeouts = 15;
    const std::chrono::milliseconds longest = std::chrono::hours(24);
    if (!keeps_going) return std::chrono::steady_clock::time_point::max();
    return std::chrono::steady_clock::now() +
           most_timeouts * std::min(program.timeout.value(), longest);
  }

  ProgramOptions program;
  RunOptions run;
  std::optional<Language> language{};  // of the cases, if they are trees
  bool is_regex = false;
  bool has_near_misses = false;
  bool keeps_going = false;
  std::optional<std::string> known_file{};
  /// If so, a refusal is no failure.
  bool takes_only_crashes = false;
  std::optional<std::chrono::milliseconds> duration{};
  /// Where failures are kept, and where a later run goes on from.
  std::optional<std::filesystem::path> folder{};
};

class Reporter {
 public:
  virtual ~Reporter() = default;

  /// A message, and any lines that belong to it.
  virtual void tell(const std::string& message, const std::string& lines) = 0;
  void tell(const std::string& message) { tell(message, ""); }
  virtual void tell_how_to_repeat() = 0;
  /// A result, with its line end.
  virtual void found(const std::string& failure) = 0;
  /// It may call `line` or not.
  virtual void show_progress(const std::function<std::string()>& line) = 0;
};

}  // namespace rapidtree::detail
