// What all ways of running the user's command share: its time limit, and Ctrl-C.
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

/// Under --keep-going, the time at which shrinking a hang stops. Each candidate that still hangs
/// costs the whole time limit, so one hang could use up the run.
std::chrono::steady_clock::time_point end_of_shrinking_a_hang(std::chrono::milliseconds timeout);

}  // namespace rapidtree::cli
