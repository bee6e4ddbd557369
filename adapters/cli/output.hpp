// Standard output, and the progress bar.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace rapidtree::cli {

/// The reader has closed the pipe, which is no error.
struct OutputClosed {};

/// Writes at once. Throws OutputClosed, or an Error if the disk is full.
void write_out(std::string_view bytes);

/// Writes a message, and any lines that belong to it, to standard error.
void tell(const std::string& message, const std::string& lines = "");

/// Ends the result that starts at `start`; throws if it would not be one line.
void end_line(std::string& text, std::size_t start);

/// Collects lines, and writes them in large blocks.
class LineWriter {
 public:
  std::string& text() { return text_; }
  void flush_if_full();
  void flush();

 private:
  std::string text_;
};

/// A line that is written again and again. It shows on a terminal once a run has lasted half a
/// second.
class StatusLine {
 public:
  /// `shares_screen` says that results go to standard output.
  explicit StatusLine(bool shares_screen);
  StatusLine(const StatusLine&) = delete;
  StatusLine& operator=(const StatusLine&) = delete;
  ~StatusLine();

  /// It calls `line` a few times a second at most.
  void show(const std::function<std::string()>& line);

 private:
  bool enabled_;
  bool shown_ = false;
  std::chrono::steady_clock::time_point next_;
};

class ProgressBar {
 public:
  ProgressBar(std::uint64_t total, bool shares_screen) : total_(total), line_(shares_screen) {}

  void advance(std::uint64_t items) { move_to(done_ + items); }
  void move_to(std::uint64_t done);

 private:
  std::uint64_t total_;
  std::uint64_t done_ = 0;
  StatusLine line_;
};

/// From now on, the counting tables that this thread fills show a bar too.
void show_progress_of_tables();

}  // namespace rapidtree::cli
