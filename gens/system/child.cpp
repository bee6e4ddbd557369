#include "gens/system/child.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>

#include <rapidtree/limits.hpp>

#include "gens/system/descriptor.hpp"

namespace rapidtree::detail {
namespace {

using Clock = std::chrono::steady_clock;

// Reads what is there now; closes the channel at its end. False if there was nothing.
bool receive(Channel& channel) {
  if (!channel.reading.is_open()) return false;
  std::array<char, 65536> block;
  const ssize_t count = read(channel.reading.get(), block.data(), block.size());
  if (count == 0) channel.reading.reset();
  if (count <= 0) return false;
  const std::size_t room = limits::file_bytes - channel.received.size();
  channel.received.append(block.data(), std::min(room, static_cast<std::size_t>(count)));
  return room > 0;
}

// The child stays a zombie, so that its group's number cannot pass to another process.
bool has_ended(pid_t child) {
  siginfo_t info{};
  return waitid(P_PID, static_cast<id_t>(child), &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
         info.si_pid != 0;
}

bool ends_in_time(pid_t child, const std::vector<Channel*>& channels, const Budget& budget,
                  const StopFlag* stop) {
  const Clock::time_point start = Clock::now();
  const Descriptor watcher(static_cast<int>(syscall(SYS_pidfd_open, child, 0)));
  const std::int64_t longest_nap = watcher.is_open() ? 100 : 1;
  while (!has_ended(child)) {
    const std::int64_t left =
        (budget.time - std::chrono::duration_cast<std::chrono::milliseconds>(Clock::now() - start))
            .count();
    if (left <= 0 || (stop != nullptr && *stop != 0)) return false;
    std::vector<pollfd> watched{{watcher.get(), POLLIN, 0}};
    for (const Channel* channel : channels) watched.push_back({channel->reading.get(), POLLIN, 0});
    poll(watched.data(), watched.size(), static_cast<int>(std::min(left, longest_nap)));
    for (Channel* channel : channels) receive(*channel);
  }
  return true;
}

}  // namespace

Channel::Channel() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_system_error("cannot make a pipe");
  reading.reset(ends[0]);
  writing.reset(ends[1]);
  fcntl(ends[0], F_SETFL, O_NONBLOCK);
}

Ending run_child(const std::function<void()>& body, const std::vector<Channel*>& channels,
                 const Budget& budget, const StopFlag* stop) {
  std::fflush(nullptr);  // or a child that calls exit would write our buffered output again
  const pid_t child = fork();
  if (child < 0) throw_system_error("cannot start a process");
  if (child == 0) {
    setpgid(0, 0);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    const rlimit no_core{0, 0};
    setrlimit(RLIMIT_CORE, &no_core);
    // A test framework's or a sanitizer's handler would report the crash as its own.
    for (const int number : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGPIPE})
      std::signal(number, SIG_DFL);
    body();
  }
  setpgid(child, child);
  for (Channel* channel : channels) channel->writing.reset();

  const bool in_time = ends_in_time(child, channels, budget, stop);
  kill(-child, SIGKILL);
  kill(child, SIGKILL);  // it may have left its group
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) throw_system_error("cannot wait for a child process");
  }
  for (Channel* channel : channels) {
    while (receive(*channel)) {
    }
  }
  if (!in_time) return {Ending::Kind::timed_out, 0, {}};
  if (WIFSIGNALED(status)) return {Ending::Kind::signalled, WTERMSIG(status), {}};
  return {WEXITSTATUS(status) == 0 ? Ending::Kind::finished : Ending::Kind::exited,
          WEXITSTATUS(status),
          {}};
}

}  // namespace rapidtree::detail
