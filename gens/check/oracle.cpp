#include "gens/check/oracle.hpp"

#include <algorithm>
#include <cstdlib>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/check/outcome.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/program.hpp"

namespace rapidtree::detail {
namespace {

// Its path is absolute, since the command may change its own folder.
std::filesystem::path make_temporary_folder() {
  const char* chosen = std::getenv("TMPDIR");
  const std::string parent = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  std::string folder = std::filesystem::absolute(parent) / "rapidtree-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) {
    throw_system_error("cannot make a temporary folder in " + quote(parent) +
                       " (set TMPDIR to another place)");
  }
  return folder;
}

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
  return {manner, fits_match ? "fits, and " + loosely : manner, outcome.last_words,
          outcome.kind == RunOutcome::Kind::timed_out};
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
  if (expected == Expected::acceptance && !only.is_accepted())
    return failure_by_outcome(only.outcome, "", fits_match);
  return std::nullopt;
}

}  // namespace

Oracle::Oracle(ProgramOptions options) : options_(std::move(options)) {
  for (Command& command : options_.commands) {
    for (std::string& argument : command) argument = with_file(argument);
  }
}

Oracle::~Oracle() {
  std::error_code ignored;
  if (!file_.empty()) std::filesystem::remove_all(file_.parent_path(), ignored);
}

// {} becomes the file's path, and {{}} becomes {}.
std::string Oracle::with_file(std::string_view argument) {
  std::string result;
  while (!argument.empty()) {
    if (starts_with(argument, "{{}}")) {
      result += "{}";
      argument.remove_prefix(4);
    } else if (starts_with(argument, "{}")) {
      if (file_.empty()) file_ = make_temporary_folder() / ("expression" + options_.extension);
      result += file_.native();
      argument.remove_prefix(2);
    } else {
      result += argument[0];
      argument.remove_prefix(1);
    }
  }
  return result;
}

ProgramRun Oracle::run_on(const Command& command, const std::string& text) {
  const bool takes_file =
      !file_.empty() && std::any_of(command.begin(), command.end(), [&](const std::string& word) {
        return word.find(file_.native()) != std::string::npos;
      });
  const std::string input = text + options_.line_end;
  if (takes_file) {
    std::filesystem::remove(file_);
    create_file(file_, input);
  }
  ProgramRun run =
      run_program(command, takes_file ? "" : input,
                  {options_.timeout.value_or(std::chrono::milliseconds::max())}, policy_);
  throw_if_interrupted();
  return run;
}

std::optional<Failure> Oracle::failure_on(const std::string& text, Expected expected) {
  std::vector<Result> results;
  bool fits_match = false;
  bool is_accepted = true;
  bool is_abnormal = false;
  for (const Command& command : options_.commands) {
    ProgramRun run = run_on(command, text);
    RunOutcome outcome(run, file_);
    if (options_.match &&
        (options_.match->occurs_in(run.output) || options_.match->occurs_in(run.errors)))
      fits_match = true;
    if (outcome.is_abnormal()) is_abnormal = true;
    if (outcome.kind != RunOutcome::Kind::accepted) {
      is_accepted = false;
      last_refusal_ = outcome.description() + "\n" + outcome.last_words;
    }
    results.push_back({std::move(run), std::move(outcome)});
  }
  has_accepted_ = has_accepted_ || is_accepted;

  std::optional<Failure> failure = failure_among(results, expected, fits_match);
  if (!failure) return std::nullopt;
  failure->fits_match = fits_match;
  if (!options_.match || fits_match || is_abnormal) return failure;
  ++skipped_;
  return std::nullopt;
}

}  // namespace rapidtree::detail
