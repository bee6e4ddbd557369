// Files that appear whole or not at all, even if the process is killed or the disk is full.
#pragma once

#include <filesystem>
#include <string_view>

#include "gens/system/descriptor.hpp"

namespace rapidtree::detail {

/// With the folders above it, unless it is there.
void make_folder(const std::filesystem::path& path);

/// A new folder that only this user may open. Its path is absolute.
std::filesystem::path make_temporary_folder();

/// Leaves a file of that name as it is.
void create_file(const std::filesystem::path& path, std::string_view bytes);

/// The hidden file beside `path` that this process fills before it renames it.
std::filesystem::path draft_of(const std::filesystem::path& path, long process);

/// Takes the place of a file of that name, and keeps its permissions.
void replace_file(const std::filesystem::path& path, std::string_view bytes);

/// While it lives, another lock on the same folder waits, in this process or any other.
class FolderLock {
 public:
  explicit FolderLock(const std::filesystem::path& folder);

 private:
  Descriptor held_;
};

}  // namespace rapidtree::detail
