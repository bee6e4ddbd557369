// The commands that run a program: `check` and `reduce`.
#include "gens/check/check.hpp"

#include <algorithm>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/options.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/harness/judge.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::cli {
namespace {

using namespace detail;

std::string shell_word(const std::string& word) {
  const auto is_plain = [](char each) {
    return is_letter(each) || is_digit(each) ||
           std::string_view("_-+=.,/:@").find(each) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) return word;
  std::string quoted = "'";
  for (const char each : word) quoted += each == '\'' ? "'\\''" : std::string(1, each);
  return quoted + "'";
}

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

  void count_a_case() override {
    if (!progress_) progress_.emplace(run_.end - run_.first, false);
    progress_->move_to(++cases_);
  }

 private:
  const Request& request_;
  RunOptions run_;
  std::optional<ProgressBar> progress_;
  std::uint64_t cases_ = 0;
};

void refuse_flags_that_do_not_fit(const Request& request, const Reference& reference) {
  if (!request.has("--judge")) {
    for (const char* flag : {"--cases", "--tolerance"}) {
      if (request.has(flag)) throw Error(std::string(flag) + " needs --judge");
    }
    if (request.has("--known") && request.has("--near-misses"))
      throw Error("--known goes with --near-misses only under --judge");
  } else if (request.has("--match")) {
    throw Error("--match does not go with --judge");
  } else if (!reference.has_reference() && !request.has("--compare") &&
             !request.has("--near-misses")) {
    throw Error(
        "only regex, ltl and arith have a reference; for another language, give two harnesses and "
        "--compare");
  }
}

}  // namespace

Status run_check(const Request& request) {
  const bool is_judged = request.has("--judge");
  const std::unique_ptr<CaseSource> source = make_source(request, SizeRange{1, 30});
  const std::unique_ptr<Reference> reference = make_reference(request);
  refuse_flags_that_do_not_fit(request, *reference);
  source->check_drawable();

  CheckOptions options{program_options(request), run_options(request, is_judged ? 10'000 : 100)};
  if (is_judged || request.has("--known")) options.language = require_language(request);
  if (is_judged && !options.program.timeout) options.program.timeout = std::chrono::seconds(2);
  options.is_regex = request.language == "regex";
  options.has_near_misses = request.has("--near-misses");
  options.keeps_going = request.has("--keep-going");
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
  const Language language = require_language(request);
  if (!request.file) throw Error("give the FILE to reduce");
  const ReduceOptions options{program_options(request), request.options(), jobs_of(request)};
  Terminal terminal(request, {});
  return reduce_file(*request.file, language, options, terminal) ? Status::done : Status::bad_input;
}

}  // namespace rapidtree::cli
