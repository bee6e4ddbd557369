#include "gens/check/reduction.hpp"

#include <future>

#include "gens/base/text.hpp"

namespace rapidtree::detail {

std::optional<Failure> Reduction::try_repeatedly(const std::string& text) {
  std::optional<Failure> failure;
  for (unsigned tried = 0; tried < tries_ && !is_the_failure(failure); ++tried) {
    ++runs_;
    failure = oracle_.failure_on(text, expected_);
    if (failure && failure->is_hang) break;  // which is too slow to repeat
  }
  return failure;
}

bool Reduction::fails(const std::string& text) {
  if (std::chrono::steady_clock::now() > deadline_) return false;
  reporter_.show_progress([this] {
    return "reducing: " + std::to_string(best().size()) + " bytes, " + std::to_string(runs_) +
           " runs";
  });
  const auto known = ahead_.find(text);
  std::optional<Failure> failure = known != ahead_.end() ? known->second : try_repeatedly(text);
  if (!is_the_failure(failure)) return false;
  ahead_.clear();
  failure_ = std::move(*failure);
  return true;
}

void Reduction::look_ahead(const std::vector<std::string>& texts) {
  std::map<std::string, std::future<std::optional<Failure>>> running;
  for (const std::string& text : texts) {
    if (!is_new(text) || running.count(text) != 0) continue;
    running.emplace(text,
                    std::async(std::launch::async, [this, &text] { return try_repeatedly(text); }));
  }
  ahead_.clear();
  for (auto& [text, result] : running) ahead_.emplace(text, result.get());
}

void Reduction::set_tries(unsigned tries) {
  tries_ = tries;
  forget_those_that_passed();
  ahead_.clear();
}

unsigned Reduction::failures_in(unsigned runs) {
  unsigned failures = 0;
  while (runs-- > 0) failures += is_the_failure(oracle_.failure_on(best(), expected_)) ? 1U : 0U;
  return failures;
}

void Reduction::search(const std::function<void()>& work) {
  try {
    work();
  } catch (const Interrupted&) {
    reporter_.tell("interrupted; this is the smallest so far");
    print_best();
    throw;
  } catch (const std::exception&) {
    print_best();
    throw;
  }
}

bool Reduction::report() {
  bool repeats = false;
  search([&] { repeats = confirm(); });
  print_best();
  return repeats;
}

bool Reduction::confirm() {
  const std::size_t runs = runs_;
  const std::optional<Failure> again = try_repeatedly(best());
  const bool repeats = is_the_failure(again);
  if (repeats) {
    reporter_.tell("reduced in " + std::to_string(runs) + " runs");
  } else {
    reporter_.tell("the failure did not repeat: on the case below the command once " +
                   failure_.manner + ", and then " + (again ? again->manner : "passed"));
  }
  if (!failure_.last_words.empty()) {
    reporter_.tell("the end of its output on this case:", failure_.last_words);
  }
  if (repeats && !has_any_passed()) {
    reporter_.tell("even the simplest input fails, so the fault may be in the command line itself");
  }
  return repeats;
}

void Reduction::print_best() const {
  reporter_.found(best() + (ends_with(best(), "\n") ? "" : "\n"));
}

}  // namespace rapidtree::detail
