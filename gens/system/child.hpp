// A forked process in a group of its own, watched until it ends or its time is up.
#pragma once

#include <sys/types.h>

#include <csignal>
#include <functional>
#include <string>
#include <vector>

#include <rapidtree/isolate.hpp>

#include "gens/system/descriptor.hpp"

namespace rapidtree::detail {

/// A pipe from the child, and what has come through it: at most limits::file_bytes.
struct Channel {
  Channel();

  Descriptor reading;
  Descriptor writing;
  std::string received;
};

/// Set from a signal handler to end a wait as if the time were up.
using StopFlag = volatile std::sig_atomic_t;

/// Forks, runs `body` in the child, which must not return, and collects the channels. No process
/// of the child's group is left when it returns.
Ending run_child(const std::function<void()>& body, const std::vector<Channel*>& channels,
                 const Budget& budget, const StopFlag* stop = nullptr);

ProgramRun run_program(const std::vector<std::string>& command, std::string_view input,
                       const Budget& budget, const StopFlag* stop);

}  // namespace rapidtree::detail
