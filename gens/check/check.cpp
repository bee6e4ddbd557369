#include "gens/check/check.hpp"

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/check/campaign.hpp"
#include "gens/check/cases/expression_file.hpp"
#include "gens/check/cases/in_order.hpp"
#include "gens/check/cases/run.hpp"
#include "gens/check/findings.hpp"
#include "gens/check/reduction.hpp"
#include "gens/system/text_file.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {
namespace {

std::optional<Tree> parsed(const Language& language, const std::string& text) {
  const WarningScope quiet(WarningScope::ignore);
  try {
    return language.parse(text);
  } catch (const ParseError&) {
    return std::nullopt;
  }
}

// `file` is a word for a shell.
std::string shell_line(const Command& command, const std::string& file) {
  const std::string mark(1, '\0');  // which no argument holds
  std::vector<std::string> words;
  for (const std::string& argument : with_file(command, mark)) {
    std::vector<std::string> pieces;
    for (const std::string_view piece : split(argument, mark[0]))
      pieces.push_back(piece.empty() && !argument.empty() ? "" : shell_word(std::string(piece)));
    words.push_back(join(pieces, file));
  }
  return join(words, " ") + (takes_a_file(command) ? "" : " < " + file);
}

class Check {
 public:
  Check(const CaseSource& source, const CheckOptions& options, Reporter& reporter)
      : source_(source), options_(options), reporter_(reporter) {}

  bool run() {
    if (options_.known_file) read_known(*options_.known_file);
    for (const std::filesystem::path& path : campaign_.kept("input")) read_kept(path);
    try {
      examine_all();
    } catch (const Interrupted&) {
      campaign_.finish(settled());
      throw;
    }
    campaign_.finish(settled());
    return conclude();
  }

 private:
  bool is_over() const { return findings_.new_ones() != 0 && !options_.keeps_going; }

  std::uint64_t settled() const { return campaign_.run().first + runs_; }

  Expected expected_of(const PrintedCase& entry) const {
    if (std::holds_alternative<NearMiss>(entry.item)) return Expected::refusal;
    return options_.takes_only_crashes ? Expected::either : Expected::acceptance;
  }

  // The runs overlap, but are judged in their order, so any number of jobs finds the same.
  void examine_all() {
    using Tried = std::pair<PrintedCase, Trial>;
    RunOptions run = campaign_.run();
    const unsigned jobs = std::exchange(run.jobs, 1);
    std::vector<PrintedCase> batch;
    const auto settle_batch = [&] {
      bool goes_on = true;
      const auto try_one = [&](std::uint64_t i) {
        return Tried(batch[i], oracle_.try_text(batch[i].text, expected_of(batch[i])));
      };
      run_in_order(jobs, batch.size(), try_one,
                   [&](const Tried& tried) { return goes_on = settle(tried.first, tried.second); });
      batch.clear();
      return goes_on;
    };
    const std::size_t batch_length = jobs == 1 ? 1 : std::size_t{64} * jobs;
    for_each_item(source_, run, [&](const PrintedCase& entry, std::uint64_t /*index*/) {
      batch.push_back(entry);
      return batch.size() < batch_length || settle_batch();
    });
    settle_batch();
  }

  bool settle(const PrintedCase& entry, const Trial& trial) {
    // A command that refuses everything would pass, so it must accept one valid text.
    if (std::holds_alternative<NearMiss>(entry.item) && !has_accepted_) {
      const PrintedCase valid = valid_entry(source_, entry);
      examine(valid, Expected::either, oracle_.try_text(valid.text, Expected::either));
    }
    if (!is_over()) examine(entry, expected_of(entry), trial);
    ++runs_;
    return !is_over() && campaign_.goes_on(settled(), settled());
  }

  // A fuzzer meets one crash very often, and could not shrink each only to find that out.
  bool goes_by_manner(const Failure& failure) const {
    return options_.takes_only_crashes && (failure.is_identified || failure.is_hang);
  }

  Finding finding_of(const Case& item, const Failure& failure) const {
    if (goes_by_manner(failure)) return Finding(failure.manner);
    return {item, options_.is_regex, failure.manner};
  }

  // The file holds what an earlier run printed, so only texts. The command is run on each, to learn
  // how it fails. A text may have several lines, and nothing marks where the next begins.
  void read_known(const std::string& path) {
    const Language& language = options_.language.value();
    const ExpressionFile file(path);
    const std::vector<std::string_view> lines = file.lines();
    std::size_t read_until = 0;
    for (std::size_t first = 0; first < lines.size(); ++first) {
      const bool starts_a_text = first >= read_until;
      const KnownText known = add_known_text(language, lines, first);
      if (known.lines == 0 && starts_a_text) file.parse(lines[first], language, "");  // throws
      if (!known.fails && starts_a_text) findings_.add_fixed();
      read_until = std::max(read_until, first + known.lines);
    }
  }

  struct KnownText {
    std::size_t lines = 0;
    bool fails = false;
  };

  // Takes the shortest text from that line on that fails, or else tells of the shortest that
  // parses.
  KnownText add_known_text(const Language& language, const std::vector<std::string_view>& lines,
                           std::size_t first) {
    constexpr std::size_t most_lines = 100;
    KnownText shortest;
    for (std::size_t count = 1; count <= std::min(most_lines, lines.size() - first); ++count) {
      const std::string_view last = lines[first + count - 1];
      const std::string text(lines[first].data(), last.data() + last.size());
      for (const std::string& form : {text, text + "\n", std::string(trim(text))}) {
        const std::optional<Tree> tree = parsed(language, form);
        if (!tree) continue;
        if (shortest.lines == 0) shortest.lines = count;
        if (const std::optional<Failure> failure =
                oracle_.failure_on(form, expected_of({*tree, form}))) {
          findings_.add_known(finding_of(*tree, *failure));
          return {count, true};
        }
      }
      if (shortest.lines != 0 && !data_of(language.signature()).is_grammar()) break;
    }
    return shortest;
  }

  void read_kept(const std::filesystem::path& path) {
    std::string text = read_file_bytes(path.string(), limits::file_bytes);
    if (ends_with(text, options_.program.line_end))
      text.resize(text.size() - options_.program.line_end.size());
    const std::optional<Failure> failure = oracle_.failure_on(
        text, options_.takes_only_crashes ? Expected::either : Expected::acceptance);
    if (!failure) return findings_.add_fixed();
    const std::optional<Tree> tree = parsed(options_.language.value(), text);
    findings_.add_known(tree ? finding_of(*tree, *failure) : Finding(failure->manner));
  }

  void keep(const Finding& finding, const Reduction& reduction) const {
    const ProgramOptions& program = options_.program;
    const std::string input = "input" + program.extension;
    std::vector<std::string> lines;
    for (const Command& command : program.commands)
      lines.push_back(shell_line(command, "\"$here\"/" + shell_word(input)));
    campaign_.keep(
        finding,
        {{input, reduction.best() + program.line_end},
         {"output.txt", "The command " + finding.manner + ".\n\n" + reduction.failure().output}},
        join(lines, "\n"));
  }

  void note(const Trial& trial) {
    has_accepted_ = has_accepted_ || trial.is_accepted;
    skipped_ += trial.is_skipped ? 1 : 0;
    if (!trial.is_accepted) last_refusal_ = trial.refusal;
    if (!options_.takes_only_crashes || trial.failure) return;
    trial.is_accepted ? campaign_.refusals().add_accepted()
                      : campaign_.refusals().add_refused(trial.reason);
  }

  void examine(const PrintedCase& entry, Expected expected, const Trial& trial) {
    note(trial);
    const std::optional<Failure>& failure = trial.failure;
    if (!failure) return;
    // A hang is too slow to shrink only to find that it is an old one.
    if ((failure->is_hang || goes_by_manner(*failure)) &&
        findings_.is_old(finding_of(entry.item, *failure)))
      return;

    // A failure that may be an old one is mentioned only once it has proved new.
    const bool may_be_old = options_.known_file || options_.folder || findings_.new_ones() != 0;
    if (!may_be_old) introduce(*failure);
    Reduction reduction(oracle_, 1, reporter_, expected, *failure, entry.text);
    if (failure->is_hang) reduction.stop_at(options_.end_of_shrinking_a_hang());
    const Case smallest = shrink(entry.item, reduction);
    Finding finding = finding_of(smallest, reduction.failure());
    if (findings_.is_old(finding)) return;
    if (may_be_old) introduce(*failure);
    findings_.add_new(finding);
    if (reduction.report()) keep(finding, reduction);
  }

  Case shrink(const Case& item, Reduction& reduction) const {
    Case smallest = item;
    reduction.search([&] {
      source_.shrink(item, [&](const Case& candidate) {
        std::string text;
        source_.print(candidate, text);
        const bool fails = reduction.still_fails(text);
        if (fails) smallest = candidate;
        return fails;
      });
    });
    return smallest;
  }

  void introduce(const Failure& failure) const {
    reporter_.tell("on run " + std::to_string(runs_ + 1) + " the command " + failure.manner +
                   "; reducing that failure");
    if (findings_.new_ones() == 0) reporter_.tell_how_to_repeat();
  }

  bool conclude() const {
    const bool has_found = findings_.new_ones() != 0;
    const std::string in_all = " in " + std::to_string(runs_) + " runs";
    if (!has_found && runs_ != 0 && !has_accepted_) {
      throw Error(std::string(options_.program.commands.size() == 2
                                  ? "the two commands accepted no valid text together"
                                  : "the command accepted no valid text") +
                  in_all + ", so nothing was checked; the last time it " +
                  std::string(trim(last_refusal_)));
    }
    if (skipped_ != 0 && !has_found) {
      reporter_.tell("no failure whose output fits --match" + in_all + "; skipped " +
                     std::to_string(skipped_) + " other failures");
    } else if (options_.keeps_going || options_.known_file) {
      reporter_.tell(findings_.summary() + in_all);
    } else if (!has_found) {
      reporter_.tell("no failure" + in_all);
    }
    return has_found;
  }

  const CaseSource& source_;
  const CheckOptions& options_;
  Reporter& reporter_;
  Oracle oracle_{options_.program};
  Findings findings_;
  Campaign campaign_{options_, findings_, reporter_};
  bool has_accepted_ = false;
  std::string last_refusal_;
  std::uint64_t runs_ = 0;
  std::uint64_t skipped_ = 0;
};

}  // namespace

bool check_program(const CaseSource& source, const CheckOptions& options, Reporter& reporter) {
  return Check(source, options, reporter).run();
}

}  // namespace rapidtree::detail
