// A child process in a group of its own, and the pipes that come from it.
#pragma once

#include <chrono>
#include <csignal>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/isolate.hpp>

#include "gens/system/descriptor.hpp"

namespace rapidtree::detail {

/// No program that we start inherits its ends.
struct Pipe {
  Pipe();

  Descriptor reading;
  Descriptor writing;
};

/// A pipe from the child, and what has come through it: at most limits::file_bytes.
struct Channel : Pipe {
  Channel();

  /// Reads what is there now, and closes the pipe at its end. False if there was nothing.
  bool receive();

  std::string received;
};

/// A pipe to the child, which never makes us wait.
struct Feed : Pipe {
  Feed();

  /// How many of the bytes it has taken. It takes all, and drops them, once nobody reads.
  std::size_t send(std::string_view bytes) const;
  /// Whether all that was sent has been read, as far as the system tells.
  bool is_drained() const;
};

/// What becomes of processes that leave the child's group, as daemons do.
enum class Daemons { live_on, are_ended };

/// Set from a signal handler to end a wait as if the time were up.
using StopFlag = volatile std::sig_atomic_t;

/// How the command differs from the library in running a child.
struct ChildPolicy {
  Daemons daemons = Daemons::live_on;
  const StopFlag* stop = nullptr;
  /// Where a program starts; null for our own folder.
  const char* folder = nullptr;
};

class Child {
 public:
  enum class Wait { satisfied, ended, timed_out };

  /// Runs `body`, which must not return, in a forked copy of this process.
  Child(const std::function<void()>& body, std::vector<Channel*> channels, ChildPolicy policy = {});
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  /// Collects the channels until `is_satisfied` holds, the child ends or the time is up.
  /// `writable` is a descriptor whose readiness for output also calls for a new look.
  Wait wait(std::chrono::milliseconds time, const std::function<bool()>& is_satisfied = {},
            int writable = -1);

  /// Ends the child's whole group, and collects what is left in the channels. A child that was
  /// still running has timed out.
  Ending end();

 private:
  void collect_the_rest();

  std::vector<Channel*> channels_;
  ChildPolicy policy_;
  Channel report_;
  int supervisor_ = 0;  // its process number
};

std::string name_of_signal(int number);
/// Whether a program gets that signal for a fault of its own.
bool is_fatal_signal(int number);

/// Allows this process that many bytes of address space in all.
void limit_address_space(std::size_t bytes);

}  // namespace rapidtree::detail
