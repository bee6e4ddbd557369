// What only Linux has. On another POSIX system, or with RAPIDTREE_LINUX_EXTRAS off, each function
// does the nearest thing that POSIX allows.
#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <string_view>

namespace rapidtree::detail {

bool has_linux_extras();

/// As pipe(2), but no program that we start inherits the ends.
bool open_pipe(std::array<int, 2>& ends);
void enlarge_pipe(int end);

/// The descriptor of a new file that has no name, or -1.
int open_scratch_file();
/// Writes a file that has no name until it is complete. False where that cannot be done.
bool create_unnamed(const std::filesystem::path& path, std::string_view bytes);

void close_all_but(int kept);

/// A signal that hardly any program sends to its parent.
int unused_signal();
void signal_when_parent_ends(int number);

/// From now on, a descendant whose parent ends becomes our child.
void adopt_orphans();
/// Ends all our children, and those that we adopt meanwhile.
void end_orphans();

/// 0 where the system does not tell.
std::size_t address_space_in_use();

}  // namespace rapidtree::detail
