#include "adapters/cli/output.hpp"

#include <cerrno>
#include <iostream>
#include <optional>

#include <rapidtree/error.hpp>
#include <rapidtree/random.hpp>

#include "gens/base/progress.hpp"
#include "gens/base/quoting.hpp"
#include "gens/system/descriptor.hpp"

namespace rapidtree::cli {

using namespace std::chrono_literals;

void write_out(std::string_view bytes) {
  if (detail::write_all(detail::standard_output, bytes)) return;
  if (errno == EPIPE) throw OutputClosed();
  detail::throw_system_error("cannot write to standard output");
}

void tell(const std::string& message, const std::string& lines) {
  detail::write_all(detail::standard_error, "rapidtree: " + message + "\n" + lines);
}

void end_line(std::string& text, std::size_t start) {
  if (text.find('\n', start) != std::string::npos) {
    throw Error(detail::quote(text.substr(start)) +
                " holds a line break, so it cannot be one line of output; use another dialect, "
                "--format jsonl or --out");
  }
  text += '\n';
}

void LineWriter::flush_if_full() {
  if (text_.size() >= std::size_t{1} << 16) flush();
}

void LineWriter::flush() {
  write_out(text_);
  text_.clear();
}

StatusLine::StatusLine(bool shares_screen)
    : enabled_(detail::is_terminal(detail::standard_error) &&
               !(shares_screen && detail::is_terminal(detail::standard_output))),
      next_(std::chrono::steady_clock::now() + 500ms) {}

StatusLine::~StatusLine() {
  if (shown_) std::cerr << "\r\033[K";
}

void StatusLine::show(const std::function<std::string()>& line) {
  if (!enabled_ || std::chrono::steady_clock::now() < next_) return;
  next_ = std::chrono::steady_clock::now() + 100ms;
  shown_ = true;
  std::cerr << "\r" + line() + "\033[K";
}

void ProgressBar::move_to(std::uint64_t done) {
  done_ = done;
  line_.show([this] {
    constexpr std::size_t width = 25;
    const auto percent = static_cast<std::size_t>(Uint128{done_} * 100 / total_);
    const std::size_t filled = percent * width / 100;
    return "[" + std::string(filled, '#') + std::string(width - filled, '.') + "] " +
           std::to_string(percent) + "%  " + std::to_string(done_) + " of " +
           std::to_string(total_);
  });
}

void show_progress_of_tables() {
  detail::progress_listener = [](std::uint64_t done, std::uint64_t total) {
    static std::optional<ProgressBar> bar;
    if (!bar) bar.emplace(total, false);
    bar->move_to(done);
    if (done == total) bar.reset();
  };
}

}  // namespace rapidtree::cli
