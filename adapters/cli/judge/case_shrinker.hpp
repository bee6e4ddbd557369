// Shrinks an expression and its input together. A smaller expression often fails only on another
// input, so each round shrinks the input, then the expression on that input, and where that gains
// nothing, the expression on many inputs.
#pragma once

#include "adapters/cli/judge/panel.hpp"

namespace rapidtree::cli {

class CaseShrinker {
 public:
  CaseShrinker(const Source& source, const Examiner& examiner, Panel& panel, Question question,
               Verdict verdict);

  void run();
  /// From then on, no candidate is tried.
  void stop_at(std::chrono::steady_clock::time_point time) { deadline_ = time; }

  /// The smallest case so far.
  const Question& question() const { return question_; }
  const Verdict& verdict() const { return verdict_; }

 private:
  enum class Tried { the_same, many };

  bool fails_on_any(const std::shared_ptr<const Entry>& entry, Inputs inputs);
  void shrink_input();
  bool shrink_expression(Tried tried);

  const Source& source_;
  const Examiner& examiner_;
  Panel& panel_;
  Question question_;
  Verdict verdict_;
  std::string manner_;
  std::chrono::steady_clock::time_point deadline_ = std::chrono::steady_clock::time_point::max();
};

}  // namespace rapidtree::cli
