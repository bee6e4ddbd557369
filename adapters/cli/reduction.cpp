#include "adapters/cli/reduction.hpp"

#include <future>

#include "adapters/cli/output.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::cli {

bool Reduction::still_fails(const std::string& text) {
  // Trees that a dialect writes alike need only one run.
  if (text == best_) return true;
  if (passed_.count(detail::hash_text(text)) != 0) return false;
  if (std::chrono::steady_clock::now() > deadline_) return false;
  const auto known = ahead_.find(text);
  std::optional<Failure> failure =
      known != ahead_.end() ? known->second : oracle_.failure_on(text, expected_);
  if (!failure || !failure->is_like(failure_)) {
    passed_.insert(detail::hash_text(text));
    return false;
  }
  failure_ = std::move(*failure);
  best_ = text;
  return true;
}

void Reduction::look_ahead(const std::vector<std::string>& texts, std::deque<Oracle>& oracles) {
  std::map<std::string, std::future<std::optional<Failure>>> running;
  for (const std::string& text : texts) {
    if (text == best_ || passed_.count(detail::hash_text(text)) != 0 || running.count(text) != 0)
      continue;
    Oracle& oracle = oracles.at(running.size());
    running.emplace(text, std::async(std::launch::async, [this, &oracle, &text] {
                      return oracle.failure_on(text, expected_);
                    }));
  }
  ahead_.clear();
  runs_ahead_ += running.size();
  for (auto& [text, result] : running) ahead_.emplace(text, result.get());
}

void Reduction::search(const std::function<void()>& work) {
  try {
    work();
  } catch (const Interrupted&) {
    tell("interrupted; this is the smallest so far");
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
  const std::size_t runs = oracle_.runs() - runs_before_ + runs_ahead_;
  const std::optional<Failure> again = oracle_.failure_on(best_, expected_);
  const bool repeats = again && again->is_like(failure_);
  if (repeats) {
    tell("reduced in " + std::to_string(runs) + " runs");
  } else {
    tell("the failure did not repeat: on the case below the command once " + failure_.manner +
         ", and then " + (again ? again->manner : "passed"));
  }
  if (!failure_.last_words.empty()) {
    tell("the end of its output on this case:", failure_.last_words);
  }
  if (repeats && passed_.empty()) {
    tell("even the simplest input fails, so the fault may lie in the command line itself");
  }
  return repeats;
}

void Reduction::print_best() const {
  write_finding(best_ + (!best_.empty() && best_.back() == '\n' ? "" : "\n"));
}

}  // namespace rapidtree::cli
