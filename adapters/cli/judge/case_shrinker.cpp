#include "adapters/cli/judge/case_shrinker.hpp"

namespace rapidtree::cli {

CaseShrinker::CaseShrinker(const Source& source, const Examiner& examiner, Panel& panel,
                           Question question, Verdict verdict)
    : source_(source),
      examiner_(examiner),
      panel_(panel),
      question_(std::move(question)),
      verdict_(std::move(verdict)),
      manner_(manner_of(verdict_.expected, verdict_.got)) {}

// The first that fails in the same manner becomes the smallest case.
bool CaseShrinker::fails_on_any(const std::shared_ptr<const Entry>& entry, Inputs inputs) {
  if (std::chrono::steady_clock::now() > deadline_) return false;
  std::vector<Question> questions;
  panel_.prepare(entry, std::move(inputs), questions);
  panel_.post(questions);
  std::vector<Verdict> verdicts = panel_.collect(questions);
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
  constexpr std::size_t most_edits = 24;
  constexpr std::size_t drawn = 24;
  const std::shared_ptr<const Entry> start = question_.entry;
  source_.shrink(start->item, [&](const Item& item) {
    const auto entry = std::make_shared<Entry>(Entry{item, {}});
    source_.print(item, entry->text);
    const Tree& tree = *tree_of(item);
    Inputs inputs{examiner_.adapted(tree, question_.input)};
    if (tried == Tried::many) {
      Inputs edits = simpler_inputs(inputs[0]);
      edits.resize(std::min(edits.size(), most_edits));
      for (const Inputs& more :
           {examiner_.plain_inputs(tree), edits, examiner_.draw_inputs(tree, Rng(0), drawn)}) {
        inputs.insert(inputs.end(), more.begin(), more.end());
      }
    }
    return fails_on_any(entry, std::move(inputs));
  });
  return question_.entry != start;
}

void CaseShrinker::shrink_input() {
  while (fails_on_any(question_.entry, simpler_inputs(question_.input))) {
  }
}

void CaseShrinker::run() {
  // Each hang costs the whole time limit, so it gets one round.
  if (verdict_.is_hang()) {
    shrink_expression(Tried::the_same);
    return shrink_input();
  }
  do {
    shrink_input();
  } while (shrink_expression(Tried::the_same) || shrink_expression(Tried::many));
}

}  // namespace rapidtree::cli
