// Puts questions to the harness, and holds its replies against the reference or a second harness.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "adapters/cli/judge/examiner.hpp"
#include "adapters/cli/judge/harness.hpp"
#include "adapters/cli/run.hpp"

namespace rapidtree::cli {

struct Question {
  std::shared_ptr<const Entry> entry;
  Input input;
  std::string line;
  std::string expected;  // the reference's answer, as JSON text
};

struct Verdict {
  enum class Kind { agreed, skipped, given_up, failed };

  Kind kind = Kind::agreed;
  // Of a failure. In place of an answer, either may be {"error": why} or {"crash": how}.
  Json expected{};
  Json got{};
  std::string last_words{};
};

/// A word for the way in which `got` is wrong, which shrinking keeps.
std::string manner_of(const Json& expected, const Json& got);

class Panel {
 public:
  Panel(const Request& request, const Examiner& examiner, const Entry& simplest);

  /// Adds a question for each input on which the reference does not give up.
  void prepare(const std::shared_ptr<const Entry>& entry, Inputs inputs,
               std::vector<Question>& questions) const;

  void post(const std::vector<Question>& questions);
  /// The verdicts on the questions posted; fewer, if a harness died on one.
  std::vector<Verdict> collect(const std::vector<Question>& questions);

 private:
  std::string start_of_line(const Entry& entry) const;
  Json outcome_of(const Harness& harness, const Reply& reply, const Question& question) const;
  Verdict verdict_on(const Question& question, const Json& expected, const Json& got) const;

  const Examiner& examiner_;
  std::deque<Harness> harnesses_;  // one, or two to compare
};

}  // namespace rapidtree::cli
