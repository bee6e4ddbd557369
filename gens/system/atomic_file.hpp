// Files that appear whole or not at all, even if the process is killed or the disk is full.
#pragma once

#include <filesystem>
#include <string_view>

namespace rapidtree::detail {

/// With the folders above it, unless it is there.
void make_folder(const std::filesystem::path& path);

/// Leaves a file of that name as it is.
void create_file(const std::filesystem::path& path, std::string_view bytes);

/// Takes the place of a file of that name, and keeps its permissions.
void replace_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace rapidtree::detail
