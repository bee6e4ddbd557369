// The commands that run a program: `check` and `reduce`.
#include "gens/check/check.hpp"

#include <algorithm>

#include <rapidtree/limits.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/options.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/harness/judge.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::cli {
namespace {

using namespace detail;

class Terminal : public Reporter {
 public:
  Terminal(const Request& request, const RunOptions& run) : request_(request), run_(run) {}

  void tell(const std::string& message, const std::string& lines) override {
    progress_.reset();  // clears its line
    cli::tell(message, lines);
  }

  void tell_how_to_repeat() override {
    std::vector<std::string> words = request_.own_arguments;
    if (!request_.has("--seed")) words.insert(words.end(), {"--seed", std::to_string(run_.seed)});
    words.emplace_back("--");
    words.insert(words.end(), request_.command.begin(), request_.command.end());
    for (std::string& word : words) word = shell_word(word);
    tell("to reproduce: " + join(words, " "), "");
  }

  void found(const std::string& failure) override {
    progress_.reset();
    try {
      write_out(failure);
    } catch (const OutputClosed&) {  // the exit status still tells
    }
  }

  void show_progress(const std::function<std::string()>& line) override {
    if (!progress_) progress_.emplace(false);
    progress_->show(line);
  }

 private:
  const Request& request_;
  RunOptions run_;
  std::optional<StatusLine> progress_;
};

void refuse_flags_that_do_not_fit(const Request& request) {
  if (request.has("--crashes")) {
    for (const char* flag : {"--compare", "--near-misses", "--match"}) {
      if (request.has(flag)) throw Error(std::string(flag) + " does not go with --crashes");
    }
  }
  if (request.has("--out") && request.has("--near-misses"))
    throw Error("--out does not go with --near-misses");
  if (!request.has("--judge")) {
    for (const char* flag : {"--cases", "--tolerance"}) {
      if (request.has(flag)) throw Error(std::string(flag) + " needs --judge");
    }
    if (request.has("--known") && request.has("--near-misses"))
      throw Error("--known goes with --near-misses only under --judge");
  } else if (request.has("--match")) {
    throw Error("--match does not go with --judge");
  }
}

std::uint64_t endless_count(const Request& request) {
  return request.has("--unique") ? limits::unique_items : std::uint64_t{1} << 62;
}

// The script starts in another folder, so it is named by its whole path, as is an interpreter's
// first argument. A script alone also gets the candidate's path, as shrinkray gives it.
Command as_interestingness_test(Command command, const std::filesystem::path& reduced) {
  for (std::size_t i = 0; i < std::min<std::size_t>(command.size(), 2); ++i) {
    std::error_code is_no_path;
    if (command[i] != reduced.filename() &&
        std::filesystem::is_regular_file(command[i], is_no_path))
      command[i] = std::filesystem::absolute(command[i]).string();
  }
  if (command.size() == 1) command.emplace_back("{}");
  return command;
}

std::optional<Language> language_to_reduce_by(const Request& request) {
  if (!request.language.empty() || request.has("--leaves")) return require_language(request);
  for (const Flag& flag : flags()) {
    const bool needs_one = *flag.owner != '\0' || is_listed(flag.name, "--dialect --max-depth");
    if (needs_one && request.has(flag.name))
      throw Error(std::string(flag.name) + " needs a LANGUAGE");
  }
  return std::nullopt;
}

ReduceOptions reduce_options(const Request& request) {
  if (!request.file) throw Error("give the FILE to reduce");
  ReduceOptions options{program_options(request), language_to_reduce_by(request), request.options(),
                        jobs_of(request)};
  if (request.has("--out")) options.best_file = request.text("--out");
  ProgramOptions& program = options.program;
  const std::filesystem::path file = *request.file;
  program.line_end = "";
  if (file != "-") program.stem = file.stem().string();
  std::error_code is_missing;
  program.is_executable = (status(file, is_missing).permissions() &
                           std::filesystem::perms::owner_exec) != std::filesystem::perms::none &&
                          !is_missing;
  if (!request.has("--interesting")) return options;
  for (const char* flag : {"--compare", "--match"}) {
    if (request.has(flag)) throw Error(std::string(flag) + " does not go with --interesting");
  }
  program.is_interestingness_test = true;
  program.commands[0] = as_interestingness_test(program.commands[0], file);
  return options;
}

}  // namespace

Status run_check(const Request& request) {
  const bool is_judged = request.has("--judge");
  const std::unique_ptr<CaseSource> source = make_source(request, SizeRange{1, 30});
  std::unique_ptr<Reference> reference = make_reference(request);
  if (is_judged && !reference->has_reference() && !request.has("--compare") &&
      !request.has("--near-misses"))
    reference = own_property();
  refuse_flags_that_do_not_fit(request);
  source->check_drawable();

  const std::uint64_t usual_count = request.has("--duration") ? endless_count(request)
                                    : is_judged               ? 10'000
                                                              : 100;
  CheckOptions options{program_options(request), run_options(request, usual_count)};
  if (is_judged || request.has("--known") || request.has("--out"))
    options.language = require_language(request);
  options.takes_only_crashes = request.has("--crashes");
  if (!options.program.timeout && (is_judged || options.takes_only_crashes))
    options.program.timeout = std::chrono::seconds(is_judged ? 2 : 10);
  if (request.has("--duration")) options.duration = seconds_of(request, "--duration");
  if (request.has("--out")) options.folder = request.text("--out");
  options.is_regex = request.language == "regex";
  options.has_near_misses = request.has("--near-misses");
  options.keeps_going = request.has("--keep-going") || request.has("--out");
  if (request.has("--known")) options.known_file = request.text("--known");
  const std::size_t usual_inputs = options.has_near_misses ? 1 : 8;
  const std::size_t inputs = request.has("--cases") ? inputs_of(request) : usual_inputs;

  tell("seed " + std::to_string(options.run.seed));
  Terminal terminal(request, options.run);
  const bool has_found = is_judged ? judge(*source, *reference, options, inputs, terminal)
                                   : check_program(*source, options, terminal);
  return has_found ? Status::found_failure : Status::done;
}

Status run_reduce(const Request& request) {
  const ReduceOptions options = reduce_options(request);
  Terminal terminal(request, {});
  return reduce_file(*request.file, options, terminal) ? Status::done : Status::bad_input;
}

}  // namespace rapidtree::cli
