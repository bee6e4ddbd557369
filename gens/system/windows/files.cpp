// descriptor.hpp and atomic_file.hpp, on the C runtime of Windows.
#include <fcntl.h>
#include <io.h>
#include <process.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <thread>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/paths.hpp"

namespace rapidtree::detail {
namespace {

namespace fs = std::filesystem;

// The runtime counts bytes in an int.
unsigned one_piece(std::size_t bytes) {
  return static_cast<unsigned>(std::min(bytes, std::size_t{1} << 30));
}

int create(const fs::path& path, int flags) {
  return _wopen(path.c_str(), _O_CREAT | _O_WRONLY | _O_BINARY | flags, _S_IREAD | _S_IWRITE);
}

}  // namespace

void prepare_standard_streams() {
  for (const int stream : {standard_input, standard_output}) _setmode(stream, _O_BINARY);
}

bool is_terminal(int descriptor) { return _isatty(descriptor) != 0; }

int open_to_read(const std::string& path) {
  const int file =
      path == "-" ? _dup(standard_input) : _wopen(to_path(path).c_str(), _O_RDONLY | _O_BINARY);
  if (file < 0) throw_system_error("cannot open " + quote(path));
  return file;
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const int count = _write(descriptor, bytes.data(), one_piece(bytes.size()));
    if (count < 0) return false;
    bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return true;
}

std::ptrdiff_t read_some(int descriptor, char* bytes, std::size_t count) {
  return _read(descriptor, bytes, one_piece(count));
}

void Descriptor::reset(int number) {
  if (is_open()) _close(number_);
  number_ = number;
}

fs::path make_temporary_folder() {
  const fs::path parent = fs::temp_directory_path();  // which is the user's own
  for (int number = 0;; ++number) {
    fs::path folder =
        parent / ("rapidtree-" + std::to_string(_getpid()) + "-" + std::to_string(number));
    if (fs::create_directory(folder)) return folder;
  }
}

void create_file(const fs::path& path, std::string_view bytes) {
  if (!fs::exists(path)) replace_file(path, bytes);
}

void replace_file(const fs::path& path, std::string_view bytes) {
  const fs::path draft = draft_of(path, _getpid());
  Descriptor file(create(draft, _O_TRUNC));
  std::error_code error;
  if (!file.is_open() || !write_all(file.get(), bytes) || _commit(file.get()) != 0)
    error.assign(errno, std::generic_category());
  file.reset();  // an open file cannot be renamed
  if (!error) fs::rename(draft, path, error);
  if (!error) return;
  std::error_code ignored;
  fs::remove(draft, ignored);
  throw Error("cannot write " + quote(from_path(path)) + ": " + error.message());
}

// The lock is a file that the system removes when it is closed, even if the process is killed.
FolderLock::FolderLock(const fs::path& folder) {
  constexpr int most_tries = 6000;
  for (int tries = 0; tries < most_tries; ++tries) {
    held_.reset(create(folder / ".rapidtree-lock", _O_EXCL | _O_TEMPORARY));
    if (held_.is_open()) return;
    if (errno != EEXIST && errno != EACCES) break;  // the second, while it is being removed
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
  throw_system_error("cannot lock the folder " + quote(from_path(folder)));
}

}  // namespace rapidtree::detail
