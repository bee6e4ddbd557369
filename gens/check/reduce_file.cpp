// Reduces a user's file with a command: the first run, the time limit, repeats, and the saved
// result.
#include <cmath>
#include <future>
#include <utility>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/check/cases/expression_file.hpp"
#include "gens/check/check.hpp"
#include "gens/check/reduction.hpp"
#include "gens/reduce/plain_passes.hpp"
#include "gens/reduce/reduce.hpp"
#include "gens/system/atomic_file.hpp"
#include "gens/system/text_file.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {
namespace {

// A failure that comes half of the time goes unseen, or looks steady, once in a thousand of these.
constexpr unsigned trial_runs = 10;

// Enough that a failure with that chance is missed once in a hundred times.
unsigned tries_for(double chance) {
  constexpr double most = 50;
  return static_cast<unsigned>(std::min(most, std::ceil(std::log(0.01) / std::log1p(-chance))));
}

// Prints and saves exactly the bytes that have failed.
class FileReduction : public Reduction {
 public:
  FileReduction(Oracle& oracle, const ReduceOptions& options, Reporter& reporter, Failure failure,
                std::string bytes)
      : Reduction(oracle, options.jobs, reporter, Expected::no_match, std::move(failure),
                  std::move(bytes)),
        best_file_(options.best_file),
        output_(reporter) {
    save(best());
  }

 private:
  void save(const std::string& bytes) const {
    if (best_file_) replace_file(*best_file_, bytes);
  }

  bool fails(const std::string& bytes) override {
    const bool is_failing = Reduction::fails(bytes);
    if (is_failing) save(bytes);
    return is_failing;
  }

  void print_best() const override {
    if (!best_file_ || !plain_text::is_binary(best())) output_.found(best());
  }

  std::optional<std::filesystem::path> best_file_;
  Reporter& output_;
};

class FileReducer {
 public:
  FileReducer(const std::string& path, const ReduceOptions& options, Reporter& reporter)
      : path_(path), options_(options), reporter_(reporter) {
    std::error_code is_missing;
    if (options.best_file && equivalent(*options.best_file, path, is_missing))
      throw Error("the file to reduce is never changed, so --out must name another");
    if (options.language && !data_of(options.language->signature()).is_grammar()) read_expression();
  }

  bool run() {
    Oracle oracle(options_.program);
    const Failure failure = first_failure(oracle);
    reporter_.tell("the command " + failure.manner + "; reducing that failure");
    FileReduction reduction(oracle, options_, reporter_, failure, bytes_);
    reduction.search([&] {
      do {
        reduce(reduction);
      } while (needs_more_tries(reduction));
      end_last_line(reduction);
    });
    return reduction.report();
  }

 private:
  void read_expression() {
    const ExpressionFile file(path_, bytes_);
    expression_ = file.parse(file.whole(), *options_.language, "");
    const std::size_t depth = expression_->depth();
    if (depth > options_.limits.max_depth().value_or(depth))
      throw Error(path_ + " has depth " + std::to_string(depth) + ", which is past the limit");
    clean_ = std::string(file.whole()) + "\n";
  }

  bool counts(const Trial& trial) const {
    return trial.failure && (!options_.program.match || trial.failure->fits_match);
  }

  // Its time sets the limit for later runs.
  Trial timed_trial(Oracle& oracle, const std::string& bytes) {
    using namespace std::chrono_literals;
    const auto start = std::chrono::steady_clock::now();
    std::future<Trial> running =
        std::async(std::launch::async, [&] { return oracle.try_text(bytes, Expected::no_match); });
    if (!options_.program.timeout && running.wait_for(10s) == std::future_status::timeout &&
        !std::exchange(has_told_of_waiting_, true))
      reporter_.tell("still waiting for the first run; if a hang is the failure, give --timeout");
    Trial trial = running.get();
    const auto spent = std::chrono::steady_clock::now() - start;
    if (counts(trial))
      oracle.limit_time(std::chrono::duration_cast<std::chrono::milliseconds>(10 * spent + 1s));
    return trial;
  }

  // Releases up to 1.1 gave the command a language's text in its clean form, so that is tried next.
  Failure first_failure(Oracle& oracle) {
    if (options_.language && !clean_) clean_ = with_line_feeds(TextForm::of(bytes_).second);
    Trial trial;
    for (unsigned run = 0; run < trial_runs; ++run) {
      trial = timed_trial(oracle, bytes_);
      if (counts(trial)) return *trial.failure;
      if (trial.failure && trial.failure->is_hang) break;
    }
    if (clean_ && clean_ != bytes_) {
      if (const Trial cleaned = timed_trial(oracle, *clean_); counts(cleaned)) {
        reporter_.tell(
            "the command fails only on the file's text as plain UTF-8, so that is reduced");
        bytes_ = *clean_;
        return *cleaned.failure;
      }
    }
    throw Error(nothing_to_reduce(trial));
  }

  std::string nothing_to_reduce(const Trial& trial) const {
    if (options_.program.is_interestingness_test) {
      return "the command does not find " + path_ +
             " interesting. It runs in a folder that holds only that file, and must exit with 0; "
             "it " +
             std::string(trim(trial.refusal));
    }
    return "the command does not fail on " + path_ +
           (options_.program.match ? " with output that fits --match" : "") +
           ", so there is nothing to reduce" +
           (trial.failure ? "; it " + trial.failure->manner : "");
  }

  void reduce(Reduction& reduction) {
    if (!options_.language) return plain_text::reduce_to_fixed_point(reduction);
    if (expression_) {
      expression_ = reduce_expression(*expression_, *options_.language, options_.limits, reduction);
      return;
    }
    const bool is_distinctive = reduction.failure().is_distinctive;
    reduce_by_grammar(*options_.language, options_.limits,
                      is_distinctive ? InvalidTexts::tried : InvalidTexts::avoided, reduction);
  }

  // If the failure comes only some of the time, candidates have passed by chance.
  bool needs_more_tries(Reduction& reduction) const {
    if (reduction.failure().is_hang) return false;
    unsigned failures = reduction.failures_in(trial_runs);
    if (failures == trial_runs) return false;
    constexpr unsigned all_runs = 3 * trial_runs;
    failures += reduction.failures_in(all_runs - trial_runs);
    if (failures == 0) return false;
    const unsigned tries = tries_for(static_cast<double>(failures) / all_runs);
    if (2 * tries <= 3 * reduction.tries()) return false;  // within the error of the estimate
    reporter_.tell("the failure came in " + std::to_string(failures) + " of " +
                   std::to_string(all_runs) + " runs, so each candidate now gets " +
                   std::to_string(tries));
    reduction.set_tries(tries);
    return true;
  }

  // A text is easier to use with a last line end, if it still fails with one.
  void end_last_line(Reduction& reduction) const {
    const auto [form, text] = TextForm::of(reduction.best());
    const bool had_one = options_.language || ends_with(TextForm::of(bytes_).second, "\n");
    if (had_one && !ends_with(text, "\n") && !plain_text::is_binary(bytes_))
      reduction.still_fails(form.bytes_of(text + "\n").value());
  }

  const std::string& path_;
  const ReduceOptions& options_;
  Reporter& reporter_;
  std::string bytes_ = read_file_bytes(path_, limits::file_bytes);
  std::optional<Tree> expression_;  // for a language that is no grammar
  std::optional<std::string> clean_;
  bool has_told_of_waiting_ = false;
};

}  // namespace

bool reduce_file(const std::string& path, const ReduceOptions& options, Reporter& reporter) {
  return FileReducer(path, options, reporter).run();
}

}  // namespace rapidtree::detail
