// Lets a regression file reach the tree behind any generator that is built on one of ours.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

namespace rapidtree::detail {

struct Recording {
  /// The next tree to be generated is read from this text instead.
  std::optional<std::string> replay;
  /// How many trees went into the latest value, and the text of the last of them.
  std::size_t trees = 0;
  std::function<std::string()> text;
};

/// While it lives, the generators on this thread report to the recording.
class RecordingScope {
 public:
  explicit RecordingScope(Recording& recording);
  RecordingScope(const RecordingScope&) = delete;
  RecordingScope& operator=(const RecordingScope&) = delete;
  ~RecordingScope();

 private:
  Recording* outer_;
};

}  // namespace rapidtree::detail
