// Runs the user's command on an expression, and says whether and how it fails.
#pragma once

#include <regex.h>

#include <filesystem>
#include <memory>
#include <optional>
#include <string>

#include <rapidtree/isolate.hpp>

#include "adapters/cli/request.hpp"

namespace rapidtree::cli {

/// The user has pressed Ctrl-C, or sent a like signal.
struct Interrupted {
  int signal;
};

class Oracle {
 public:
  /// From here on, signals become Interrupted.
  explicit Oracle(const Request& request);
  Oracle(const Oracle&) = delete;
  Oracle& operator=(const Oracle&) = delete;
  ~Oracle();

  /// How the command failed; nothing if it did not, or if its output does not fit --match.
  std::optional<Ending> failure_on(const std::string& text);

  std::size_t runs() const { return runs_; }

 private:
  bool matches(const std::string& output) const;

  std::vector<std::string> command_;
  Budget budget_;
  std::shared_ptr<regex_t> match_;
  std::filesystem::path file_;  // empty if the expression comes on standard input
  std::size_t runs_ = 0;
};

}  // namespace rapidtree::cli
