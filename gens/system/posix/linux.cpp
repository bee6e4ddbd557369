#include "gens/system/posix/linux.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>

#include "gens/base/quoting.hpp"
#include "gens/system/descriptor.hpp"

#if defined(__linux__) && !defined(RAPIDTREE_NO_LINUX_EXTRAS)

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

namespace rapidtree::detail {

bool has_linux_extras() { return true; }

bool open_pipe(std::array<int, 2>& ends) { return pipe2(ends.data(), O_CLOEXEC) == 0; }

void enlarge_pipe(int end) { fcntl(end, F_SETPIPE_SZ, 1 << 20); }

int open_scratch_file() { return memfd_create("input", MFD_CLOEXEC); }

bool create_unnamed(const std::filesystem::path& path, std::string_view bytes) {
  const std::filesystem::path folder = path.has_parent_path() ? path.parent_path() : ".";
  const Descriptor file(open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
  if (!file.is_open()) return false;
  if (!write_all(file.get(), bytes)) throw_system_error("cannot write " + quote(path.string()));
  const std::string handle = "/proc/self/fd/" + std::to_string(file.get());
  return linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0 ||
         errno == EEXIST;
}

void close_all_but(int kept) {
  syscall(SYS_close_range, 0, kept - 1, 0);
  syscall(SYS_close_range, kept + 1, ~0U, 0);
}

int unused_signal() { return SIGRTMIN + 1; }

void signal_when_parent_ends(int number) { prctl(PR_SET_PDEATHSIG, number); }

void adopt_orphans() { prctl(PR_SET_CHILD_SUBREAPER, 1); }

// An orphan becomes our child when its parent ends, so this goes one generation at a time.
void end_orphans() {
  while (waitpid(-1, nullptr, WNOHANG) >= 0) {
    const Descriptor children(open("/proc/thread-self/children", O_RDONLY));
    std::array<char, 32> first{};
    if (read_some(children.get(), first.data(), first.size() - 1) < 0) return;
    const auto orphan = static_cast<pid_t>(std::strtol(first.data(), nullptr, 10));
    if (orphan <= 0) continue;
    if (kill(orphan, SIGKILL) != 0) return;
    waitpid(orphan, nullptr, 0);
  }
}

std::size_t address_space_in_use() {
  std::size_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  return pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

}  // namespace rapidtree::detail

#else

namespace rapidtree::detail {

bool has_linux_extras() { return false; }

bool open_pipe(std::array<int, 2>& ends) {
  if (pipe(ends.data()) != 0) return false;
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  return true;
}

void enlarge_pipe(int /*end*/) {}

int open_scratch_file() {
  std::FILE* const file = std::tmpfile();
  if (file == nullptr) return -1;
  const int copy = fcntl(fileno(file), F_DUPFD_CLOEXEC, 0);
  std::fclose(file);
  return copy;
}

bool create_unnamed(const std::filesystem::path& /*path*/, std::string_view /*bytes*/) {
  return false;
}

void close_all_but(int kept) {
  constexpr int most_in_use = 4096;  // the limit on open files may be millions
  for (int number = 0; number < most_in_use; ++number) {
    if (number != kept) close(number);
  }
}

int unused_signal() { return SIGVTALRM; }

void signal_when_parent_ends(int /*number*/) {}

void adopt_orphans() {}

void end_orphans() {}

std::size_t address_space_in_use() { return 0; }

}  // namespace rapidtree::detail

#endif
