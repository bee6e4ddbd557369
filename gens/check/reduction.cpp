#include "gens/check/reduction.hpp"

#include <future>

#include "gens/base/text.hpp"

namespace rapidtree::detail {

bool Reduction::still_fails(const std::string& text) {
  // Trees that a dialect writes alike need only one run.
  if (text == best_) return true;
  if (passed_.count(hash_text(text)) != 0) return false;
  if (std::chrono::steady_clock::now() > deadline_) return false;
  const auto known = ahead_.find(text);
  if (known == ahead_.end()) ++runs_;
  std::optional<Failure> failure =
      known != ahead_.end() ? known->second : oracle_.failure_on(text, expected_);
  if (!failure || !failure->is_like(failure_)) {
    passed_.insert(hash_text(text));
    return false;
  }
  failure_ = std::move(*failure);
  best_ = text;
  return true;
}

void Reduction::look_ahead(const std::vector<std::string>& texts) {
  std::map<std::string, std::future<std::optional<Failure>>> running;
  for (const std::string& text : texts) {
    if (text == best_ || passed_.count(hash_text(text)) != 0 || running.count(text) != 0) continue;
    running.emplace(text, std::async(std::launch::async, [this, &text] {
                      return oracle_.failure_on(text, expected_);
                    }));
  }
  ahead_.clear();
  runs_ += running.size();
  for (auto& [text, result] : running) ahead_.emplace(text, result.get());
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
  const std::optional<Failure> again = oracle_.failure_on(best_, expected_);
  const bool repeats = again && again->is_like(failure_);
  if (repeats) {
    reporter_.tell("reduced in " + std::to_string(runs_) + " runs");
  } else {
    reporter_.tell("the failure did not repeat: on the case below the command once " +
                   failure_.manner + ", and then " + (again ? again->manner : "passed"));
  }
  if (!failure_.last_words.empty()) {
    reporter_.tell("the end of its output on this case:", failure_.last_words);
  }
  if (repeats && passed_.empty()) {
    reporter_.tell(
        "even the simplest input fails, so the fault may lie in the command line itself");
  }
  return repeats;
}

void Reduction::print_best() const {
  reporter_.found(best_ + (!best_.empty() && best_.back() == '\n' ? "" : "\n"));
}

}  // namespace rapidtree::detail
