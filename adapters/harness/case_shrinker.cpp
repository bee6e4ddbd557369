#include "adapters/harness/case_shrinker.hpp"

namespace rapidtree::detail {

CaseShrinker::CaseShrinker(const CaseSource& source, const Reference& reference,
                           Comparison& comparison, Question question, Verdict verdict)
    : source_(source),
      reference_(reference),
      comparison_(comparison),
      question_(std::move(question)),
      verdict_(std::move(verdict)),
      manner_(manner_of(verdict_.expected, verdict_.got)) {}

// The first that fails in the same manner becomes the smallest case.
bool CaseShrinker::fails_on_any(const std::shared_ptr<const PrintedCase>& entry, Inputs inputs) {
  if (std::chrono::steady_clock::now() > deadline_) return false;
  std::vector<Question> questions;
  comparison_.prepare(entry, std::move(inputs), questions);
  comparison_.post(questions);
  std::vector<Verdict> verdicts = comparison_.collect(questions);
  for (std::size_t i = 0; i < verdicts.size(); ++i) {
    Verdict& verdict = verdicts[i];
    if (verdict.kind != Verdict::Kind::failed ||
        manner_of(verdict.expected, verdict.got) != manner_)
      continue;
    question_ = std::move(questions[i]);
    verdict_ = std::move(verdict);
    return true;
  }
  return false;
}

bool CaseShrinker::shrink_expression(Tried tried) {
  const std::shared_ptr<const PrintedCase> start = question_.entry;
  source_.shrink(start->item, [&](const Case& item) {
    const auto entry = std::make_shared<PrintedCase>(PrintedCase{item, {}});
    source_.print(item, entry->text);
    const Tree& tree = *tree_of(item);
    if (tried == Tried::others) return fails_on_any(entry, reference_.inputs_to_retry(tree));
    return fails_on_any(entry, {reference_.adapted(tree, question_.input)});
  });
  return question_.entry != start;
}

void CaseShrinker::shrink_input() {
  while (fails_on_any(question_.entry, reference_.simpler_inputs(*tree_of(question_.entry->item),
                                                                 question_.input))) {
  }
}

void CaseShrinker::run() {
  if (comparison_.has_seen_a_claim()) {  // the input does not matter
    shrink_expression(Tried::the_same);
    return;
  }
  // Each hang costs the whole time limit, so it gets one round.
  if (verdict_.is_hang()) {
    shrink_expression(Tried::the_same);
    return shrink_input();
  }
  do {
    shrink_input();
  } while (shrink_expression(Tried::the_same) || shrink_expression(Tried::others));
}

}  // namespace rapidtree::detail
