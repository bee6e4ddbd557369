// File descriptors, and the errors of system calls.
#pragma once

#include <string>
#include <string_view>

namespace rapidtree::detail {

/// Throws an Error of `what` and the system's words for errno.
[[noreturn]] void throw_system_error(const std::string& what);

/// Writes all of `bytes`; false, with errno set, if that fails.
bool write_all(int descriptor, std::string_view bytes);

/// Owns a file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { reset(); }

  int get() const { return number_; }
  bool is_open() const { return number_ >= 0; }
  void reset(int number = -1);

 private:
  int number_;
};

}  // namespace rapidtree::detail
