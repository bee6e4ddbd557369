// Keeps the smallest text on which the command fails as it first did.
#pragma once

#include <atomic>
#include <functional>
#include <map>
#include <string>

#include "gens/check/oracle.hpp"
#include "gens/reduce/text_test.hpp"

namespace rapidtree::detail {

class Reduction : public TextTest {
 public:
  /// It tries that many `jobs` at once.
  Reduction(Oracle& oracle, unsigned jobs, Reporter& reporter, Expected expected, Failure failure,
            std::string text)
      : TextTest(std::move(text)),
        oracle_(oracle),
        jobs_(jobs),
        reporter_(reporter),
        expected_(expected),
        failure_(std::move(failure)) {}

  std::size_t jobs() const override { return jobs_; }
  void look_ahead(const std::vector<std::string>& texts) override;

  const Failure& failure() const { return failure_; }
  /// From then on, no candidate is tried.
  void stop_at(std::chrono::steady_clock::time_point time) { deadline_ = time; }
  /// From now on, a candidate passes only if it does so that many times. Those that have passed
  /// are tried again.
  void set_tries(unsigned tries);
  unsigned tries() const { return tries_; }
  /// How often the best text fails in that many further runs.
  unsigned failures_in(unsigned runs);

  /// Runs `work`, which calls still_fails. If that is cut short, it reports the best text so far.
  void search(const std::function<void()>& work);
  /// Runs the best text once more, and reports it. False if the failure did not repeat.
  bool report();

 protected:
  bool fails(const std::string& text) override;
  /// By default as a line.
  virtual void print_best() const;

 private:
  /// The first failure of the right kind in up to `tries_` runs; else the last result.
  std::optional<Failure> try_repeatedly(const std::string& text);
  bool is_the_failure(const std::optional<Failure>& other) const {
    return other && other->is_like(failure_);
  }
  bool confirm();

  Oracle& oracle_;
  unsigned jobs_;
  Reporter& reporter_;
  Expected expected_;
  Failure failure_;
  unsigned tries_ = 1;
  std::chrono::steady_clock::time_point deadline_ = std::chrono::steady_clock::time_point::max();
  std::map<std::string, std::optional<Failure>> ahead_;
  std::atomic<std::size_t> runs_ = 0;
};

}  // namespace rapidtree::detail
