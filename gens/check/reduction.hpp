// Keeps the smallest text on which the command fails as it first did.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <unordered_set>

#include "gens/check/oracle.hpp"
#include "gens/reduce/reduce.hpp"

namespace rapidtree::detail {

class Reduction : public TextTest {
 public:
  /// It tries that many `jobs` at once.
  Reduction(Oracle& oracle, unsigned jobs, Reporter& reporter, Expected expected, Failure failure,
            std::string text)
      : oracle_(oracle),
        jobs_(jobs),
        reporter_(reporter),
        expected_(expected),
        failure_(std::move(failure)),
        best_(std::move(text)) {}

  bool still_fails(const std::string& text) override;
  const std::string& best() const override { return best_; }
  std::size_t jobs() const override { return jobs_; }
  void look_ahead(const std::vector<std::string>& texts) override;

  const Failure& failure() const { return failure_; }
  /// From then on, no candidate is tried.
  void stop_at(std::chrono::steady_clock::time_point time) { deadline_ = time; }

  /// Runs `work`, which calls still_fails. If that is cut short, it reports the best text so far.
  void search(const std::function<void()>& work);
  /// Runs the best text once more, and reports it. False if the failure did not repeat.
  bool report();

 private:
  bool confirm();
  void print_best() const;

  Oracle& oracle_;
  unsigned jobs_;
  Reporter& reporter_;
  Expected expected_;
  Failure failure_;
  std::string best_;
  std::chrono::steady_clock::time_point deadline_ = std::chrono::steady_clock::time_point::max();
  std::unordered_set<std::uint64_t> passed_;  // hashes of texts
  std::map<std::string, std::optional<Failure>> ahead_;
  std::size_t runs_ = 0;
};

}  // namespace rapidtree::detail
