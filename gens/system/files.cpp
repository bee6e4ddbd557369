// The functions on files that are the same on every system.
#include <cerrno>
#include <system_error>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/paths.hpp"

namespace rapidtree::detail {

void throw_system_error(const std::string& what) {
  const int cause = errno;
  throw Error(what + ": " + std::generic_category().message(cause));
}

std::filesystem::path draft_of(const std::filesystem::path& path, long process) {
  const std::string name = "." + from_path(path.filename()) + "." + std::to_string(process);
  return path.parent_path() / to_path(name);
}

void make_folder(const std::filesystem::path& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error)
    throw Error("cannot make the folder " + quote(from_path(path)) + ": " + error.message());
}

}  // namespace rapidtree::detail
