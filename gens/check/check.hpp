// Runs a program anew on each case, or on ever smaller forms of a file.
#pragma once

#include "gens/check/options.hpp"

namespace rapidtree::detail {

/// Whether it found a new failure. Throws an Error if nothing was checked.
bool check_program(const CaseSource& source, const CheckOptions& options, Reporter& reporter);

struct ReduceOptions {
  ProgramOptions program;
  std::optional<Language> language{};
  Options limits{};  // on its trees
  unsigned jobs = 1;
  /// It always holds the smallest failing file so far.
  std::optional<std::filesystem::path> best_file{};
};

/// Whether the reduced failure repeated. Throws an Error if the program does not fail on the file.
bool reduce_file(const std::string& path, const ReduceOptions& options, Reporter& reporter);

}  // namespace rapidtree::detail
