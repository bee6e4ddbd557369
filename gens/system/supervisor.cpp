#include "gens/system/supervisor.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "gens/system/descriptor.hpp"

namespace rapidtree::detail {
namespace {

int dismissal() { return SIGRTMIN + 1; }

sigset_t all_signals() {
  sigset_t all;
  sigfillset(&all);
  return all;
}

// No signal is blocked or ignored. A crash is not handled either, or a test framework or a
// sanitizer would report it as its own.
void give_clean_state() {
  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  for (int number = 1; number < NSIG; ++number) {
    struct sigaction action {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler == SIG_IGN) std::signal(number, SIG_DFL);
  }
  for (const int number : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP, SIGPIPE}) {
    std::signal(number, SIG_DFL);
  }
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, nullptr);
}

// A copy of a pipe's end in the supervisor would keep its reader waiting.
void close_all_but(int kept) {
  syscall(SYS_close_range, 0, kept - 1, 0);
  syscall(SYS_close_range, kept + 1, ~0U, 0);
}

// Waits for one signal. What a child sends to its parent is meant for the owner.
bool is_dismissed_next(pid_t owner) {
  const sigset_t all = all_signals();
  const int number = sigwaitinfo(&all, nullptr);
  if (number == dismissal()) return true;
  if (number > 0 && number != SIGCHLD && number != SIGPIPE) kill(owner, number);
  return false;
}

// The child stays a zombie, so that its group's number cannot pass to another process.
bool has_ended(pid_t child) {
  siginfo_t info{};
  waitid(P_PID, static_cast<id_t>(child), &info, WEXITED | WNOHANG | WNOWAIT);
  return info.si_pid != 0;
}

// A stray becomes the supervisor's child when its parent ends, so this goes one generation a time.
void end_daemons() {
  while (waitpid(-1, nullptr, WNOHANG) >= 0) {
    const Descriptor children(open("/proc/thread-self/children", O_RDONLY));
    std::array<char, 32> first{};
    if (read_some(children.get(), first.data(), first.size() - 1) < 0) return;
    const auto stray = static_cast<pid_t>(std::strtol(first.data(), nullptr, 10));
    if (stray <= 0) continue;
    if (kill(stray, SIGKILL) != 0) return;
    waitpid(stray, nullptr, 0);
  }
}

[[noreturn]] void supervise(const std::function<void()>& body, int report, Daemons daemons,
                            pid_t owner) {
  setpgid(0, 0);  // out of reach of the terminal's Ctrl-C
  std::signal(SIGCHLD, SIG_DFL);
  prctl(PR_SET_PDEATHSIG, dismissal());
  if (getppid() != owner) _exit(0);
  if (daemons == Daemons::are_ended) prctl(PR_SET_CHILD_SUBREAPER, 1);

  const pid_t child = fork();
  if (child == 0) {
    close(report);
    give_clean_state();
    body();
  }
  bool is_dismissed = false;
  if (child > 0) {
    setpgid(child, child);
    close_all_but(report);
    while (!is_dismissed && !has_ended(child)) is_dismissed = is_dismissed_next(owner);
    kill(-child, SIGKILL);
    kill(child, SIGKILL);  // it may have left its group
    int status = 0;
    waitpid(child, &status, 0);
    if (daemons == Daemons::are_ended) end_daemons();
    write_all(report, {reinterpret_cast<const char*>(&status), sizeof status});
  }
  close(report);
  while (!is_dismissed) is_dismissed = is_dismissed_next(owner);
  _exit(0);
}

}  // namespace

pid_t start_supervisor(const std::function<void()>& body, int report, Daemons daemons) {
  std::fflush(nullptr);  // or a child that calls exit would write our buffered output again
  // The supervisor is born with every signal blocked, and takes them one by one.
  const sigset_t all = all_signals();
  sigset_t before;
  pthread_sigmask(SIG_SETMASK, &all, &before);
  const pid_t owner = getpid();
  const pid_t supervisor = fork();
  if (supervisor == 0) supervise(body, report, daemons, owner);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  if (supervisor < 0) throw_system_error("cannot start a process");
  return supervisor;
}

void dismiss_supervisor(pid_t supervisor) {
  kill(supervisor, dismissal());
  while (waitpid(supervisor, nullptr, 0) < 0 && errno == EINTR) {
  }
}

}  // namespace rapidtree::detail
