// Shrinks an expression and its input together, as inputs.hpp says, with batches of questions.
#pragma once

#include "adapters/harness/comparison.hpp"

namespace rapidtree::detail {

class CaseShrinker {
 public:
  CaseShrinker(const CaseSource& source, const Reference& reference, Comparison& comparison,
               Question question, Verdict verdict);

  void run();
  /// From then on, no candidate is tried.
  void stop_at(std::chrono::steady_clock::time_point time) { deadline_ = time; }

  /// The smallest case so far.
  const Question& question() const { return question_; }
  const Verdict& verdict() const { return verdict_; }

 private:
  enum class Tried { the_same, others };

  bool fails_on_any(const std::shared_ptr<const PrintedCase>& entry, Inputs inputs);
  void shrink_input();
  bool shrink_expression(Tried tried);

  const CaseSource& source_;
  const Reference& reference_;
  Comparison& comparison_;
  Question question_;
  Verdict verdict_;
  std::string manner_;
  std::chrono::steady_clock::time_point deadline_ = std::chrono::steady_clock::time_point::max();
};

}  // namespace rapidtree::detail
