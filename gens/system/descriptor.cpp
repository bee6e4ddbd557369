#include "gens/system/descriptor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include <rapidtree/error.hpp>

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

void throw_system_error(const std::string& what) {
  const int cause = errno;
  throw Error(what + ": " + std::generic_category().message(cause));
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && !may_try_again(descriptor, POLLOUT)) return false;
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return true;
}

ssize_t read_some(int descriptor, char* bytes, std::size_t count) {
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
