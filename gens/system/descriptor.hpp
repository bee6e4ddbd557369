// File descriptors, and the errors of system calls. Nothing here assumes that the standard streams
// are open, or that they block.
#pragma once

#include <sys/types.h>

#include <cstddef>
#include <string>
#include <string_view>

namespace rapidtree::detail {

/// Throws an Error of `what` and the system's words for errno.
[[noreturn]] void throw_system_error(const std::string& what);

/// Writes all of `bytes`; false, with errno set, if that fails.
bool write_all(int descriptor, std::string_view bytes);

/// As read(2), but it waits for input and goes on after a signal.
ssize_t read_some(int descriptor, char* bytes, std::size_t count);

/// Owns a file descriptor, and keeps it above 2: where a standard stream was inherited closed, a
/// new file would otherwise take its place.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) { reset(number); }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { reset(); }

  int get() const { return number_; }
  bool is_open() const { return number_ >= 0; }
  void reset(int number = -1);

 private:
  int number_ = -1;
};

}  // namespace rapidtree::detail
