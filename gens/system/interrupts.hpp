// Ctrl-C, for a program that waits for children and has results to save.
#pragma once

#include "gens/system/child.hpp"

namespace rapidtree::detail {

/// The user has pressed Ctrl-C, or sent a like signal.
struct Interrupted {
  int signal;
};

/// From this call on, SIGINT, SIGTERM and SIGHUP end a wait for a child that has this policy. One
/// that was inherited as ignored, as under nohup, stays ignored.
ChildPolicy interruptible_policy();
void throw_if_interrupted();

}  // namespace rapidtree::detail
