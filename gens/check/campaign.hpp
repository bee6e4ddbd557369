// What a long check needs beside its verdicts: a time limit, a progress line, and a folder that
// keeps its failures and how far it has come.
//
// Each failure has a folder of its own, whose name depends only on the way in which it fails. Each
// part of a run has a file of its own for its progress. So the folders of several machines can be
// copied into one.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "gens/check/findings.hpp"
#include "gens/check/options.hpp"
#include "gens/check/refusals.hpp"

namespace rapidtree::detail {

class Campaign {
 public:
  /// Makes the folder, if the options have one.
  Campaign(const CheckOptions& options, const Findings& findings, Reporter& reporter);

  /// Without the cases that an earlier run has done.
  const RunOptions& run() const { return run_; }
  /// The files of that name, whatever their extension, among the failures of earlier runs.
  std::vector<std::filesystem::path> kept(const std::string& stem) const;

  struct File {
    std::string name;
    std::string bytes;
  };
  /// `repeat` is a shell's command, in which "$here" is the failure's folder.
  void keep(const Finding& finding, std::vector<File> files, const std::string& repeat) const;

  Refusals& refusals() { return refusals_; }

  /// The cases before `started` have been started, and those before `settled` are done. False once
  /// the time is up.
  bool goes_on(std::uint64_t started, std::uint64_t settled);
  /// Saves the progress, and tells of the refusals.
  void finish(std::uint64_t settled);

 private:
  using Clock = std::chrono::steady_clock;

  std::filesystem::path progress_file() const;
  void save_progress(std::uint64_t settled);
  std::string status(std::uint64_t started) const;

  const CheckOptions& options_;
  const Findings& findings_;
  Reporter& reporter_;
  RunOptions run_;
  Refusals refusals_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_save_ = start_;
};

}  // namespace rapidtree::detail
