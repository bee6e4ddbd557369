// Keeps the smallest text on which the command fails as it first did.
#pragma once

#include <functional>
#include <string>
#include <unordered_set>

#include "adapters/cli/oracle.hpp"

namespace rapidtree::cli {

class Reduction {
 public:
  Reduction(Oracle& oracle, Failure failure, std::string text)
      : oracle_(oracle), failure_(std::move(failure)), best_(std::move(text)) {}

  bool still_fails(const std::string& text);

  /// Runs `work`, which calls still_fails. If that is cut short, it prints the best text so far.
  void search(const std::function<void()>& work);
  /// Runs the best text once more, and prints it. False if the failure did not repeat.
  bool report();

 private:
  bool confirm();
  void print_best() const;

  Oracle& oracle_;
  Failure failure_;
  std::string best_;
  std::size_t runs_before_ = oracle_.runs();
  std::unordered_set<std::uint64_t> passed_;  // hashes of texts
};

}  // namespace rapidtree::cli
