#include "gens/system/interrupts.hpp"

namespace rapidtree::detail {
namespace {

StopFlag caught_signal = 0;

extern "C" void note_signal(int number) { caught_signal = number; }

}  // namespace

ChildPolicy interruptible_policy() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction inherited {};
    sigaction(number, nullptr, &inherited);
    if (inherited.sa_handler != SIG_IGN) std::signal(number, note_signal);
  }
  return {Daemons::are_ended, &caught_signal};
}

void throw_if_interrupted() {
  if (caught_signal != 0) throw Interrupted{caught_signal};
}

}  // namespace rapidtree::detail
