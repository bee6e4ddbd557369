#include "gens/system/posix/supervisor.hpp"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>

#include "gens/system/descriptor.hpp"
#include "gens/system/posix/linux.hpp"

namespace rapidtree::detail {
namespace {

int dismissal() { return unused_signal(); }

// Some systems drop a blocked SIGCHLD unless it has a handler.
extern "C" void do_nothing(int /*number*/) {}

sigset_t all_signals() {
  sigset_t all;
  sigfillset(&all);
  return all;
}

// No signal is blocked or ignored. A crash is not handled either, or a test framework or a
// sanitizer would report it as its own.
void give_clean_state() {
  setpgid(0, 0);
  signal_when_parent_ends(SIGKILL);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  for (int number = 1; number < NSIG; ++number) {
    struct sigaction action {};
    sigaction(number, nullptr, &action);
    if (action.sa_handler == SIG_IGN) std::signal(number, SIG_DFL);
  }
  for (const int number : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP, SIGPIPE, SIGCHLD}) {
    std::signal(number, SIG_DFL);
  }
  sigset_t none;
  sigemptyset(&none);
  pthread_sigmask(SIG_SETMASK, &none, nullptr);
}

// Waits for one signal. What a child sends to its parent is meant for the owner.
bool is_dismissed_next(pid_t owner) {
  const bool must_watch_owner = !has_linux_extras();  // since no signal tells of its end
  if (must_watch_owner) alarm(1);
  const sigset_t all = all_signals();
  int number = 0;
  sigwait(&all, &number);
  if (number == dismissal() || getppid() != owner) return true;
  const bool is_ours =
      number == SIGCHLD || number == SIGPIPE || (must_watch_owner && number == SIGALRM);
  if (!is_ours) kill(owner, number);
  return false;
}

// The child stays a zombie, so that its group's number cannot pass to another process.
bool has_ended(pid_t child) {
  siginfo_t info{};
  waitid(P_PID, static_cast<id_t>(child), &info, WEXITED | WNOHANG | WNOWAIT);
  return info.si_pid != 0;
}

[[noreturn]] void supervise(const std::function<void()>& body, int report, Daemons daemons,
                            pid_t owner) {
  setpgid(0, 0);  // out of reach of the terminal's Ctrl-C
  std::signal(SIGCHLD, do_nothing);
  signal_when_parent_ends(dismissal());
  if (getppid() != owner) _exit(0);
  if (daemons == Daemons::are_ended) adopt_orphans();

  const pid_t child = fork();
  if (child == 0) {
    close(report);
    give_clean_state();
    body();
  }
  bool is_dismissed = false;
  if (child > 0) {
    setpgid(child, child);
    close_all_but(report);  // a copy of a pipe's end would keep its reader waiting
    while (!is_dismissed && !has_ended(child)) is_dismissed = is_dismissed_next(owner);
    kill(-child, SIGKILL);
    kill(child, SIGKILL);  // it may have left its group
    int status = 0;
    waitpid(child, &status, 0);
    if (daemons == Daemons::are_ended) end_orphans();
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
