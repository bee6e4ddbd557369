// The process that stands between us and a child.
//
// We cannot rely on the state of our own process: SIGCHLD may be ignored or handled, so that an
// exit status is lost, and there may be other children that are none of our business. A freshly
// forked process has neither trouble. So each child gets a supervisor, which starts it, waits for
// it, ends what it left behind, and sends its status through a pipe. All the supervisor's
// descendants come from that child, so it can end nothing else.
#pragma once

#include <sys/types.h>

#include <functional>

#include "gens/system/child.hpp"

namespace rapidtree::detail {

/// Forks a supervisor, whose child runs `body`, which must not return. The child's wait status is
/// written to `report` as an int, once nothing is left of it.
pid_t start_supervisor(const std::function<void()>& body, int report, Daemons daemons);

/// Ends the child if it still runs, and then the supervisor. Until this call the supervisor lives,
/// so its number cannot pass to another process.
void dismiss_supervisor(pid_t supervisor);

}  // namespace rapidtree::detail
