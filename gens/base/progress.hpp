// Long work deep in the library says how far it is, so that the command can show signs of life.
#pragma once

#include <cstdint>

namespace rapidtree::detail {

using ProgressListener = void (*)(std::uint64_t done, std::uint64_t total);

/// Null, unless this thread has set it.
inline thread_local ProgressListener progress_listener = nullptr;

inline void report_progress(std::uint64_t done, std::uint64_t total) {
  if (progress_listener != nullptr) progress_listener(done, total);
}

}  // namespace rapidtree::detail
