// A file's name is a string of UTF-8 everywhere in the library. Windows keeps names and arguments
// in UTF-16, and there std::filesystem would read a plain string in some older encoding.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace rapidtree::detail {

std::filesystem::path to_path(const std::string& name);
std::string from_path(const std::filesystem::path& path);

/// The arguments of `main`, with the program's name first.
std::vector<std::string> command_line(int argc, char** argv);

}  // namespace rapidtree::detail
