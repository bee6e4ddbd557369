#include "gens/system/paths.hpp"

namespace rapidtree::detail {

std::filesystem::path to_path(const std::string& name) { return name; }

std::string from_path(const std::filesystem::path& path) { return path.string(); }

std::vector<std::string> command_line(int argc, char** argv) { return {argv, argv + argc}; }

}  // namespace rapidtree::detail
