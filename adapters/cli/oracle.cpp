#include "adapters/cli/oracle.hpp"

#include <algorithm>
#include <cstdlib>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/program.hpp"

namespace rapidtree::cli {
namespace {

// Its path is absolute, since the command may change its own folder.
std::filesystem::path make_temporary_folder() {
  const char* chosen = std::getenv("TMPDIR");
  const std::string parent = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  std::string folder = std::filesystem::absolute(parent) / "rapidtree-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) {
    detail::throw_system_error("cannot make a temporary folder in " + detail::quote(parent) +
                               " (set TMPDIR to another place)");
  }
  return folder;
}

}  // namespace

Oracle::Oracle(const Request& request)
    : commands_(commands_of(request)),
      must_refuse_(request.has("--near-misses")),
      ending_(request.is_of_a_grammar() ? "" : "\n"),
      budget_{timeout_of(request).value_or(std::chrono::milliseconds::max())},
      policy_(interruptible_policy()) {
  try {
    if (request.has("--match")) match_.emplace(request.text("--match"));
  } catch (const Error& error) {
    throw Error(std::string("--match: ") + error.what());
  }
  for (std::vector<std::string>& command : commands_) {
    for (std::string& argument : command) argument = with_file(argument, request);
  }
}

Oracle::~Oracle() {
  std::error_code ignored;
  if (!file_.empty()) std::filesystem::remove_all(file_.parent_path(), ignored);
}

// {} becomes the file's path, and {{}} becomes {}.
std::string Oracle::with_file(std::string_view argument, const Request& request) {
  std::string result;
  while (!argument.empty()) {
    if (detail::starts_with(argument, "{{}}")) {
      result += "{}";
      argument.remove_prefix(4);
    } else if (detail::starts_with(argument, "{}")) {
      // Some programs go by the extension.
      const std::filesystem::path original = request.file.value_or("");
      if (file_.empty()) file_ = make_temporary_folder() / "expression" += original.extension();
      result += file_.native();
      argument.remove_prefix(2);
    } else {
      result += argument[0];
      argument.remove_prefix(1);
    }
  }
  return result;
}

ProgramRun Oracle::run_on(const std::vector<std::string>& command, const std::string& text) {
  const bool takes_file =
      !file_.empty() && std::any_of(command.begin(), command.end(), [&](const std::string& word) {
        return word.find(file_.native()) != std::string::npos;
      });
  if (takes_file) {
    std::filesystem::remove(file_);
    detail::create_file(file_, text + ending_);
  }
  ProgramRun run = detail::run_program(command, takes_file ? "" : text + ending_, budget_, policy_);
  throw_if_interrupted();
  return run;
}

std::optional<Failure> Oracle::failure_among(const std::vector<ProgramRun>& runs) const {
  const bool may_refuse = must_refuse_ || runs.size() == 2;
  for (const ProgramRun& run : runs) {
    if (run.finished()) continue;
    // A sanitizer's report or a failed assertion is no orderly refusal, whatever the status.
    Failure failure = failure_of(run);
    const std::string kind = failure.kind.value_or("");
    const bool is_orderly = run.ending.kind == Ending::Kind::exited &&
                            kind.find("Sanitizer") == std::string::npos &&
                            kind.find("the assertion") == std::string::npos;
    if (!may_refuse || !is_orderly) return failure;
  }
  Failure failure = failure_of(runs[0]);
  if (runs.size() == 2) {
    failure = {{}, {}, "", failure.last_words + "  against\n" + failure_of(runs[1]).last_words};
    if (runs[0].finished() != runs[1].finished()) {
      failure.wrong_deed = runs[0].finished() ? "succeeded where the second failed"
                                              : "failed where the second succeeded";
    } else if (runs[0].finished() && runs[0].output != runs[1].output) {
      failure.wrong_deed = "gave another output than the second";
    }
  } else if (must_refuse_ && runs[0].finished()) {
    failure.wrong_deed = "accepted a text that is not valid";
  }
  return failure.wrong_deed.empty() ? std::nullopt : std::optional(failure);
}

std::optional<Failure> Oracle::failure_on(const std::string& text) {
  ++runs_;
  std::vector<ProgramRun> runs;
  runs.reserve(commands_.size());
  for (const std::vector<std::string>& command : commands_) runs.push_back(run_on(command, text));
  if (runs.size() == 1 && runs[0].finished() && !must_refuse_) return std::nullopt;
  std::optional<Failure> failure = failure_among(runs);
  if (!failure || !match_) return failure;
  const auto fits = [&](const ProgramRun& run) {
    return match_->occurs_in(run.output) || match_->occurs_in(run.errors);
  };
  if (std::none_of(runs.begin(), runs.end(), fits)) {
    ++passed_over_;
    return std::nullopt;
  }
  failure->kind.reset();  // the user has said what makes it the same failure
  return failure;
}

}  // namespace rapidtree::cli
