#include "gens/system/descriptor.hpp"

#include <unistd.h>

#include <cerrno>
#include <system_error>

#include <rapidtree/error.hpp>

namespace rapidtree::detail {

void throw_system_error(const std::string& what) {
  const int cause = errno;
  throw Error(what + ": " + std::generic_category().message(cause));
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return true;
}

void Descriptor::reset(int number) {
  if (is_open()) close(number_);
  number_ = number;
}

}  // namespace rapidtree::detail
