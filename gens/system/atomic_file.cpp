#include "gens/system/atomic_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/system/descriptor.hpp"

namespace rapidtree::detail {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const fs::path& path) {
  throw_system_error("cannot write " + quote(path.string()));
}

// A file with no name until it is complete. False where the system has none.
bool create_unnamed(const fs::path& path, std::string_view bytes) {
  const fs::path folder = path.has_parent_path() ? path.parent_path() : ".";
  const Descriptor file(open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
  if (!file.is_open()) return false;
  if (!write_all(file.get(), bytes)) fail(path);
  const std::string handle = "/proc/self/fd/" + std::to_string(file.get());
  return linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0 ||
         errno == EEXIST;
}

}  // namespace

void make_folder(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw Error("cannot make the folder " + quote(path.string()) + ": " + error.message());
}

void create_file(const fs::path& path, std::string_view bytes) {
  if (access(path.c_str(), F_OK) != 0 && !create_unnamed(path, bytes)) replace_file(path, bytes);
}

void replace_file(const fs::path& path, std::string_view bytes) {
  const fs::path draft =
      path.parent_path() / ("." + path.filename().string() + "." + std::to_string(getpid()));
  const Descriptor file(
      open(draft.c_str(), O_CREAT | O_TRUNC | O_NOFOLLOW | O_WRONLY | O_CLOEXEC, 0666));
  if (!file.is_open()) fail(path);
  struct stat old {};
  if (stat(path.c_str(), &old) == 0) fchmod(file.get(), old.st_mode);
  if (write_all(file.get(), bytes) && fsync(file.get()) == 0 &&
      rename(draft.c_str(), path.c_str()) == 0)
    return;
  const int cause = errno;
  unlink(draft.c_str());
  errno = cause;
  fail(path);
}

}  // namespace rapidtree::detail
