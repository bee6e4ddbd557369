#include "gens/system/descriptor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

#include "gens/base/quoting.hpp"

namespace rapidtree::detail {
namespace {

// After a failed read or write: waits until the descriptor is ready, if that was all it lacked.
bool may_try_again(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd watched{descriptor, event, 0};
  poll(&watched, 1, -1);
  return true;
}

}  // namespace

void prepare_standard_streams() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);  // so that a quota is an error like a full disk
}

bool is_terminal(int descriptor) { return isatty(descriptor) != 0; }

int open_to_read(const std::string& path) {
  const int file = path == "-" ? fcntl(standard_input, F_DUPFD_CLOEXEC, 0)
                               : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) throw_system_error("cannot open " + quote(path));
  return file;
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && !may_try_again(descriptor, POLLOUT)) return false;
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return true;
}

std::ptrdiff_t read_some(int descriptor, char* bytes, std::size_t count) {
  while (true) {
    const ssize_t received = read(descriptor, bytes, count);
    if (received >= 0 || !may_try_again(descriptor, POLLIN)) return received;
  }
}

void Descriptor::reset(int number) {
  if (is_open()) close(number_);
  number_ = number;
  if (is_open() && number <= STDERR_FILENO) {
    number_ = fcntl(number, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(number);
  }
}

}  // namespace rapidtree::detail
