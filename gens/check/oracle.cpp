#include "gens/check/oracle.hpp"

#include <algorithm>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/check/outcome.hpp"
#include "gens/check/refusals.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/program.hpp"

namespace rapidtree::detail {
namespace {

struct Result {
  bool is_accepted() const { return outcome.kind == RunOutcome::Kind::accepted; }

  ProgramRun run;
  RunOutcome outcome;
};

Failure failure_by_deed(const std::string& deed, const std::string& last_words) {
  return {deed, deed, last_words};
}

// With a pattern to match, the user has said what makes it the same failure.
Failure failure_by_outcome(const RunOutcome& outcome, const std::string& whose, bool fits_match) {
  const std::string manner = outcome.description() + whose;
  const std::string loosely =
      outcome.ending + (outcome.is_abnormal() ? ", abnormally" : "") + whose;
  return {manner,
          fits_match ? "fits, and " + loosely : manner,
          outcome.last_words,
          outcome.kind == RunOutcome::Kind::timed_out,
          fits_match,
          fits_match || outcome.is_abnormal() || !outcome.error.empty(),
          outcome.is_abnormal() && !outcome.error.empty()};
}

std::optional<Failure> disagreement(const Result& first, const Result& second) {
  const std::string both = first.outcome.last_words + "  against\n" + second.outcome.last_words;
  if (first.is_accepted() != second.is_accepted()) {
    return failure_by_deed(first.is_accepted() ? "succeeded where the second failed"
                                               : "failed where the second succeeded",
                           both);
  }
  if (!first.is_accepted() || first.run.output == second.run.output) return std::nullopt;
  return failure_by_deed("gave another output than the second", both);
}

std::optional<Failure> failure_among(const std::vector<Result>& results, Expected expected,
                                     bool fits_match) {
  for (const Result& each : results) {
    const char* whose = &each == results.data() ? "" : " (the second of the two)";
    if (each.outcome.is_abnormal()) return failure_by_outcome(each.outcome, whose, fits_match);
  }
  if (results.size() == 2) return disagreement(results[0], results[1]);
  const Result& only = results[0];
  if (expected == Expected::refusal && only.is_accepted())
    return failure_by_deed("accepted a text that is not valid", only.outcome.last_words);
  const bool must_accept = expected == Expected::acceptance || expected == Expected::no_match;
  if ((must_accept && !only.is_accepted()) || (expected == Expected::no_match && fits_match))
    return failure_by_outcome(only.outcome, "", fits_match);
  return std::nullopt;
}

// Only the status counts, whatever the programs in the script print.
Trial trial_of_script(const ProgramRun& run, const RunOutcome& outcome) {
  if (!run.finished())
    return {std::nullopt, false, false, outcome.ending + "\n" + outcome.last_words};
  Failure failure = failure_by_deed("found the file interesting", outcome.last_words);
  failure.is_distinctive = true;
  return {failure};
}

// What one run leaves beside its file must not sway the next.
void empty_folder(const std::filesystem::path& folder) {
  for (const std::filesystem::path& entry : std::filesystem::directory_iterator(folder))
    std::filesystem::remove_all(entry);
}

}  // namespace

Command with_file(const Command& command, const std::string& path) {
  Command result;
  for (std::string_view argument : command) {
    std::string& word = result.emplace_back();
    while (!argument.empty()) {
      const std::size_t length = starts_with(argument, "{{}}") ? 4
                                 : starts_with(argument, "{}") ? 2
                                                               : 1;
      word += length == 4 ? "{}" : length == 2 ? std::string_view(path) : argument.substr(0, 1);
      argument.remove_prefix(length);
    }
  }
  return result;
}

// The file for one run, in a folder that no other run uses. It is empty if no command takes one.
class Oracle::Lease {
 public:
  explicit Lease(Oracle& oracle) : oracle_(oracle) {
    const ProgramOptions& options = oracle.options_;
    if (!options.is_interestingness_test &&
        std::none_of(options.commands.begin(), options.commands.end(), takes_a_file))
      return;
    const std::lock_guard<std::mutex> lock(oracle.mutex_);
    if (oracle.idle_folders_.empty()) oracle.idle_folders_.push_back(make_temporary_folder());
    file = oracle.idle_folders_.back() / (options.stem + options.extension);
    oracle.idle_folders_.pop_back();
  }
  Lease(const Lease&) = delete;
  Lease& operator=(const Lease&) = delete;
  ~Lease() {
    const std::lock_guard<std::mutex> lock(oracle_.mutex_);
    if (!file.empty()) oracle_.idle_folders_.push_back(file.parent_path());
  }

  std::filesystem::path file;

 private:
  Oracle& oracle_;
};

Oracle::~Oracle() {
  std::error_code ignored;
  for (const std::filesystem::path& folder : idle_folders_)
    std::filesystem::remove_all(folder, ignored);
}

ProgramRun Oracle::run_on(const Command& command, const std::string& text,
                          const std::filesystem::path& file) const {
  const std::string input = text + options_.line_end;
  const std::filesystem::path folder = file.parent_path();
  const bool is_script = options_.is_interestingness_test;
  if (takes_a_file(command) || is_script) {
    empty_folder(folder);
    create_file(file, input);
    if (options_.is_executable) permissions(file, std::filesystem::perms::owner_all);
  }
  ChildPolicy policy = policy_;
  const std::string start = folder.string();
  if (is_script) policy.folder = start.c_str();
  const bool reads_input = is_script || !takes_a_file(command);
  ProgramRun run =
      run_program(with_file(command, file.string()), reads_input ? std::string_view(input) : "",
                  {options_.timeout.value_or(std::chrono::milliseconds::max())}, policy);
  throw_if_interrupted();
  return run;
}

Trial Oracle::try_text(const std::string& text, Expected expected) {
  constexpr std::size_t most_kept_bytes = 1 << 20;
  const Lease lease(*this);
  Trial trial;
  std::vector<Result> results;
  bool fits_match = false;
  bool is_abnormal = false;
  for (const Command& command : options_.commands) {
    ProgramRun run = run_on(command, text, lease.file);
    RunOutcome outcome(run, lease.file);
    if (options_.is_interestingness_test) return trial_of_script(run, outcome);
    if (options_.match &&
        (options_.match->occurs_in(run.output) || options_.match->occurs_in(run.errors)))
      fits_match = true;
    if (outcome.is_abnormal()) is_abnormal = true;
    if (outcome.kind != RunOutcome::Kind::accepted) {
      trial.is_accepted = false;
      trial.refusal = outcome.description() + "\n" + outcome.last_words;
      trial.reason = reason_in(trim(run.errors).empty() ? run.output : run.errors);
      if (trial.reason.empty()) trial.reason = outcome.ending;
    }
    results.push_back({std::move(run), std::move(outcome)});
  }
  trial.failure = failure_among(results, expected, fits_match);
  if (!trial.failure) return trial;
  trial.failure->fits_match = fits_match;
  for (const Result& each : results)
    trial.failure->output +=
        each.run.output.substr(0, most_kept_bytes) + each.run.errors.substr(0, most_kept_bytes);
  trial.is_skipped = options_.match && !fits_match && !is_abnormal;
  if (trial.is_skipped) trial.failure.reset();
  return trial;
}

}  // namespace rapidtree::detail
