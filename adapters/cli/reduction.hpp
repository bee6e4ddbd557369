// Keeps the smallest text on which the command fails as it first did.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <string>
#include <unordered_set>

#include "adapters/cli/oracle.hpp"

namespace rapidtree::cli {

class Reduction {
 public:
  Reduction(Oracle& oracle, Expected expected, Failure failure, std::string text)
      : oracle_(oracle),
        expected_(expected),
        failure_(std::move(failure)),
        best_(std::move(text)) {}

  const std::string& best() const { return best_; }
  const Failure& failure() const { return failure_; }
  /// From then on, no candidate is tried.
  void stop_at(std::chrono::steady_clock::time_point time) { deadline_ = time; }
  bool still_fails(const std::string& text);
  /// Runs the command on all of these at once, each by an oracle of its own, so that still_fails
  /// knows them. That changes no result.
  void look_ahead(const std::vector<std::string>& texts, std::deque<Oracle>& oracles);

  /// Runs `work`, which calls still_fails. If that is cut short, it prints the best text so far.
  void search(const std::function<void()>& work);
  /// Runs the best text once more, and prints it. False if the failure did not repeat.
  bool report();

 private:
  bool confirm();
  void print_best() const;

  Oracle& oracle_;
  Expected expected_;
  Failure failure_;
  std::chrono::steady_clock::time_point deadline_ = std::chrono::steady_clock::time_point::max();
  std::string best_;
  std::size_t runs_before_ = oracle_.runs();
  std::unordered_set<std::uint64_t> passed_;  // hashes of texts
  std::map<std::string, std::optional<Failure>> ahead_;
  std::size_t runs_ahead_ = 0;
};

}  // namespace rapidtree::cli
