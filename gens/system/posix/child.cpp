#include "gens/system/child.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>

#include <rapidtree/limits.hpp>

#include "gens/system/descriptor.hpp"
#include "gens/system/posix/linux.hpp"
#include "gens/system/posix/supervisor.hpp"

namespace rapidtree::detail {

Pipe::Pipe() {
  std::array<int, 2> ends{};
  if (!open_pipe(ends)) throw_system_error("cannot make a pipe");
  reading.reset(ends[0]);
  writing.reset(ends[1]);
}

Channel::Channel() { fcntl(reading.get(), F_SETFL, O_NONBLOCK); }

bool Channel::receive() {
  if (!reading.is_open()) return false;
  std::array<char, 65536> block;
  const ssize_t count = read(reading.get(), block.data(), block.size());
  if (count == 0) reading.reset();
  if (count <= 0) return false;
  const std::size_t room = limits::file_bytes - received.size();
  received.append(block.data(), std::min(room, static_cast<std::size_t>(count)));
  return room > 0;
}

Feed::Feed() {
  fcntl(writing.get(), F_SETFL, O_NONBLOCK);
  enlarge_pipe(writing.get());
}

std::size_t Feed::send(std::string_view bytes) const {
  const ssize_t count = write(writing.get(), bytes.data(), bytes.size());
  if (count >= 0) return static_cast<std::size_t>(count);
  return errno == EPIPE ? bytes.size() : 0;
}

bool Feed::is_drained() const {
  int unread = 0;
  return ioctl(writing.get(), FIONREAD, &unread) != 0 || unread == 0;
}

Child::Child(const std::function<void()>& body, std::vector<Channel*> channels, ChildPolicy policy)
    : channels_(std::move(channels)),
      policy_(policy),
      supervisor_(start_supervisor(body, report_.writing.get(), policy.daemons)) {
  channels_.push_back(&report_);
  for (Channel* channel : channels_) channel->writing.reset();
}

Child::~Child() {
  if (supervisor_ != 0) dismiss_supervisor(supervisor_);
}

Child::Wait Child::wait(std::chrono::milliseconds time, const std::function<bool()>& is_satisfied,
                        int writable) {
  using Clock = std::chrono::steady_clock;
  // A signal that comes just before a poll does not interrupt it.
  constexpr std::chrono::milliseconds longest_nap{100};
  if (is_satisfied && is_satisfied()) return Wait::satisfied;
  const Clock::time_point start = Clock::now();
  std::vector<pollfd> watched;
  for (bool was_late = false;;) {
    if (is_satisfied && is_satisfied()) return Wait::satisfied;
    if (!report_.received.empty() || !report_.reading.is_open()) {
      collect_the_rest();
      return Wait::ended;
    }
    if (was_late || (policy_.stop != nullptr && *policy_.stop != 0)) return Wait::timed_out;

    // The time may have gone by while we ourselves were held up, so one last look is due.
    const auto spent = std::chrono::duration_cast<std::chrono::milliseconds>(Clock::now() - start);
    was_late = spent >= time;
    const auto nap = was_late ? 0 : std::min(time - spent, longest_nap).count();
    watched.clear();
    for (const Channel* channel : channels_) watched.push_back({channel->reading.get(), POLLIN, 0});
    watched.push_back({writable, POLLOUT, 0});
    poll(watched.data(), watched.size(), static_cast<int>(nap));
    for (std::size_t i = 0; i < channels_.size(); ++i) {
      if (watched[i].revents != 0) channels_[i]->receive();
    }
  }
}

void Child::collect_the_rest() {
  for (Channel* channel : channels_) {
    while (channel->receive()) {
    }
  }
}

Ending Child::end() {
  report_.receive();
  const bool had_ended = !report_.received.empty();
  dismiss_supervisor(std::exchange(supervisor_, 0));
  collect_the_rest();
  int status = 0;
  if (report_.received.size() != sizeof status) {
    throw Error("a child process could not be started, or its supervisor was killed");
  }
  std::memcpy(&status, report_.received.data(), sizeof status);
  if (!had_ended) return {Ending::Kind::timed_out, 0, {}};
  if (WIFSIGNALED(status)) return {Ending::Kind::signalled, WTERMSIG(status), {}};
  if (WEXITSTATUS(status) != 0) return {Ending::Kind::exited, WEXITSTATUS(status), {}};
  return {};
}

std::string name_of_signal(int number) { return strsignal(number); }

bool is_fatal_signal(int number) {
  constexpr std::array fatal{SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE, SIGKILL, SIGSEGV};
  return std::find(fatal.begin(), fatal.end(), number) != fatal.end();
}

void limit_address_space(std::size_t bytes) {
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  limit.rlim_max = std::min<rlim_t>(limit.rlim_max, bytes);
  limit.rlim_cur = std::min(limit.rlim_cur, limit.rlim_max);
  setrlimit(RLIMIT_AS, &limit);
}

}  // namespace rapidtree::detail
