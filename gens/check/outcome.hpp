// What came of one run of a program. Every way of checking and reducing decides by this.
#pragma once

#include <filesystem>
#include <string>

#include <rapidtree/isolate.hpp>

namespace rapidtree::detail {

struct RunOutcome {
  enum class Kind {
    accepted,
    refused,  // in an orderly way: with a status of its own choice, and no sign of a crash
    crashed,
    timed_out,
  };

  /// `input` is the file that the program was given, or empty.
  RunOutcome(const ProgramRun& run, const std::filesystem::path& input);

  /// Such a run is a failure whatever was expected of it.
  bool is_abnormal() const { return kind == Kind::crashed || kind == Kind::timed_out; }
  /// "exited with status 1 (OverflowError)". Two runs fail in the same way if these are equal.
  std::string description() const { return ending + (error.empty() ? "" : " (" + error + ")"); }

  Kind kind;
  std::string ending;
  std::string error;       // the identity of its report, where one is recognised
  std::string last_words;  // the end of its output, fit for a terminal
};

}  // namespace rapidtree::detail
