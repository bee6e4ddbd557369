// Puts questions to the harness, and compares its replies with the reference or a second harness.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "adapters/harness/harness_pool.hpp"
#include "adapters/harness/reference.hpp"
#include "gens/check/options.hpp"

namespace rapidtree::detail {

struct Question {
  std::shared_ptr<const PrintedCase> entry;
  Input input;
  std::string line;
  std::string expected;  // the reference's answer, as JSON text
};

struct Verdict {
  enum class Kind { agreed, refused, both_refused, skipped, given_up, unreadable, failed };

  bool is_hang() const;

  Kind kind = Kind::agreed;
  // Of a failure. In place of an answer, either may be {"error": why} or {"crash": how}.
  Json expected{};
  Json got{};
  std::string last_words{};
  std::optional<Input> witness{};  // against a claim, in the place of the question's input
};

/// A word for the way in which `got` is wrong, which shrinking keeps.
std::string manner_of(const Json& expected, const Json& got);

class Comparison {
 public:
  Comparison(const CheckOptions& options, const Reference& reference, const PrintedCase& simplest);

  /// Adds a question for each input on which the reference does not give up.
  void prepare(const std::shared_ptr<const PrintedCase>& entry, Inputs inputs,
               std::vector<Question>& questions) const;

  void post(const std::vector<Question>& questions);
  /// The verdicts on the questions posted; fewer, if a harness died on one.
  std::vector<Verdict> collect(const std::vector<Question>& questions);
  /// Asks a few times, until it fails in a manner that starts so.
  std::optional<Verdict> fails_again(const Question& question, const std::string& manner);

  struct Sign {
    bool is_answered = true;  // by every harness, rightly or wrongly
    bool has_crashed = false;
    std::string instead{};
  };
  /// Whether the harnesses answer a plain question on a valid text.
  Sign sign_of_life(const PrintedCase& valid);

  /// Whether a reply so far spoke of a whole expression, so that inputs do not matter.
  bool has_seen_a_claim() const { return has_seen_a_claim_; }

  /// Checks that the harnesses are in step, and ends them. The next question goes to fresh ones.
  void finish();

 private:
  std::string start_of_line(const PrintedCase& entry) const;
  Question plain_question(const PrintedCase& entry) const;
  Json outcome_of(const HarnessPool& harness, const Reply& reply, const Question& question);
  Verdict verdict_on_claim(const Tree& original, Json claim) const;
  Verdict verdict_on(const Question& question, const Json& expected, const Json& got) const;

  const Reference& reference_;
  const Language& language_;
  bool takes_only_crashes_;
  bool has_seen_a_claim_ = false;
  std::deque<HarnessPool> harnesses_;  // one, or two to compare
};

}  // namespace rapidtree::detail
