// To shrink a crash, the target runs itself on each candidate, with a flag of its own. Its outcomes
// are told apart as those of any program that `rapidtree check` runs.
#include <cstdlib>
#include <iostream>
#include <iterator>

#include <rapidtree/fuzz.hpp>
#include <rapidtree/isolate.hpp>
#include <rapidtree/limits.hpp>

#include "adapters/rapidcheck/ast_mutator.hpp"
#include "gens/base/text.hpp"
#include "gens/check/outcome.hpp"
#include "gens/mutate/mutation_request.hpp"
#include "gens/system/text_file.hpp"

namespace rapidtree::detail {
namespace {

// Fuzzers leave flags with two dashes to the target.
constexpr std::string_view shrink_flag = "--shrink=";
constexpr std::string_view candidate_flag = "--run-standard-input";

void shrink_crash(const AstPointer& language, const std::string& target, const std::string& path) {
  constexpr std::chrono::seconds hang{5};
  const auto outcome_of = [&](const Sample& sample) {
    return RunOutcome(run_program({target, std::string(candidate_flag)}, sample.shown(), {hang}),
                      {});
  };
  const Sample first = read_sample(language, read_text_file(path, limits::file_bytes));
  const RunOutcome failure = outcome_of(first);
  if (failure.kind == RunOutcome::Kind::accepted) throw Error("the property holds on it");
  std::cerr << "rapidtree: the target " << failure.description() << "; reducing that failure\n";
  const auto fails = [&](const Sample& each) {
    return outcome_of(each).description() == failure.description();
  };
  std::cout << shrink_sample(first, fails).shown() << "\n";
}

}  // namespace

void FuzzTarget::take_flags(int count, char** words) {
  for (const std::string_view word : std::vector<std::string_view>(words + 1, words + count)) {
    if (word == candidate_flag) {
      run(std::string(std::istreambuf_iterator<char>(std::cin), {}));
      std::exit(0);
    }
    if (word == serve_flag) {
      serve_mutations();
      std::exit(0);
    }
    if (!starts_with(word, shrink_flag)) continue;
    const std::string path(word.substr(shrink_flag.size()));
    try {
      shrink_crash(language_, words[0], path);
    } catch (const Error& error) {
      std::cerr << "rapidtree: cannot shrink " << path << ": " << error.what() << "\n";
      std::exit(2);
    }
    std::exit(0);
  }
}

void FuzzTarget::serve_mutations() {
  mutate_bytes_ = nullptr;  // libFuzzer is not running
  for (std::string line; std::getline(std::cin, line);)
    std::cout << json_string(MutationRequest::from_line(line).answered_by(*this)) << std::endl;
}

void FuzzTarget::run(std::string_view text) {
  std::optional<Sample> sample;
  try {
    sample = read_sample(language_, text);
  } catch (const Error&) {  // the mutator warns of it
    return;
  }
  if (holds_(*sample)) return;
  std::cerr << "rapidtree: the property fails on " << sample->shown() << "\n";
  std::abort();
}

const AstMutator& FuzzTarget::mutator() {
  if (!mutator_ || mutator_->is_full())
    mutator_ = std::make_shared<AstMutator>(language_, mutate_bytes_);
  return *mutator_;
}

std::string FuzzTarget::mutate(std::string_view text, std::size_t max_bytes, std::uint64_t seed) {
  return mutator().mutate(text, max_bytes, seed);
}

std::string FuzzTarget::cross_over(std::string_view text, std::string_view donor,
                                   std::size_t max_bytes, std::uint64_t seed) {
  return mutator().cross_over(text, donor, max_bytes, seed);
}

}  // namespace rapidtree::detail
