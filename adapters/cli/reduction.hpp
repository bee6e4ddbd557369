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

  /// Runs `search`, which calls still_fails, and prints the best text however that ends. False if
  /// the failure did not repeat on it.
  bool finish(const std::function<void()>& search);

 private:
  bool confirm(std::size_t runs);
  void print_best() const;

  Oracle& oracle_;
  Failure failure_;
  std::string best_;
  std::unordered_set<std::uint64_t> passed_;  // hashes of texts
};

}  // namespace rapidtree::cli
