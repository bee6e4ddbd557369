// File descriptors, and the errors of system calls. Nothing here assumes that the standard streams
// are open, or that they block.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace rapidtree::detail {

/// Throws an Error of `what` and the system's words for errno.
[[noreturn]] void throw_system_error(const std::string& what);

inline constexpr int standard_input = 0;
inline constexpr int standard_output = 1;
inline constexpr int standard_error = 2;

/// For a program's start: bytes pass unchanged, and a write that fails gives an error, not a
/// signal.
void prepare_standard_streams();
bool is_terminal(int descriptor);

/// The file `path`, or standard input for "-". Throws an Error that names it.
int open_to_read(const std::string& path);

/// Writes all of `bytes`; false, with errno set, if that fails.
bool write_all(int descriptor, std::string_view bytes);

/// As read(2), but it waits for input and goes on after a signal.
std::ptrdiff_t read_some(int descriptor, char* bytes, std::size_t count);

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
