// What all ways of running the user's command share: its time limit, Ctrl-C, and its failures.
#pragma once

#include <chrono>
#include <optional>
#include <string>

#include "adapters/cli/request.hpp"
#include "gens/system/child.hpp"

namespace rapidtree::cli {

/// The user has pressed Ctrl-C, or sent a like signal.
struct Interrupted {
  int signal;
};

/// From this call on, SIGINT, SIGTERM and SIGHUP end a wait for a child that has this policy. One
/// that was inherited as ignored, as under nohup, stays ignored.
detail::ChildPolicy interruptible_policy();
void throw_if_interrupted();

/// The command after `--`; with --compare, the two on either side of a second `--`.
std::vector<std::vector<std::string>> commands_of(const Request& request);

std::optional<std::chrono::milliseconds> timeout_of(const Request& request);

struct Failure {
  /// "exited with status 1 (OverflowError)"
  std::string description() const;
  bool is_like(const Failure& other) const {
    return ending.kind == other.ending.kind && ending.code == other.ending.code &&
           kind == other.kind && wrong_deed == other.wrong_deed;
  }

  Ending ending;
  std::optional<std::string> kind;  // of error, where one is recognised
  std::string wrong_deed;           // where the command itself did not fail
  std::string last_words;           // the end of its output, indented
};

Failure failure_of(const ProgramRun& run);

}  // namespace rapidtree::cli
