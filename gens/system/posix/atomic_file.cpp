#include "gens/system/atomic_file.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "gens/base/quoting.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/posix/linux.hpp"

namespace rapidtree::detail {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const fs::path& path) {
  throw_system_error("cannot write " + quote(path.string()));
}

}  // namespace

fs::path make_temporary_folder() {
  const char* chosen = std::getenv("TMPDIR");
  const std::string parent = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  std::string folder = fs::absolute(parent) / "rapidtree-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) {
    throw_system_error("cannot make a temporary folder in " + quote(parent) +
                       " (set TMPDIR to another place)");
  }
  return folder;
}

void create_file(const fs::path& path, std::string_view bytes) {
  if (access(path.c_str(), F_OK) != 0 && !create_unnamed(path, bytes)) replace_file(path, bytes);
}

void replace_file(const fs::path& path, std::string_view bytes) {
  const fs::path draft = draft_of(path, getpid());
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

FolderLock::FolderLock(const fs::path& folder)
    : held_(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)) {
  while (flock(held_.get(), LOCK_EX) != 0) {
    if (errno != EINTR) throw_system_error("cannot lock the folder " + quote(folder.string()));
  }
}

}  // namespace rapidtree::detail
