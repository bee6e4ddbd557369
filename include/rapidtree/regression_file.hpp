// Counterexamples kept as text. Link rapidtree::gtest.
#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace rapidtree::gtest {

/// A file of failing trees, by test. Any number of tests, threads and processes may share it.
class RegressionFile {
 public:
  struct Case {
    std::string tree;  ///< an S-expression, for `parse`
    std::size_t line;
  };

  RegressionFile(std::string path) : path_(std::move(path)) {}
  RegressionFile(const char* path) : path_(path) {}

  const std::string& path() const { return path_; }

  /// The test's cases, the oldest first; none if there is no file yet. Both functions throw an
  /// Error, with the line, for a file that they cannot read.
  std::vector<Case> cases(const std::string& test) const;

  /// Adds a case unless it is there. The file is replaced whole, so it is never half-written.
  void add(const std::string& test, const std::string& tree) const;

 private:
  std::string path_;
};

}  // namespace rapidtree::gtest
