// The command `check`, which starts the user's command anew for each expression.
#include <rapidtree/error.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/expression_file.hpp"
#include "adapters/cli/findings.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/cli/reduction.hpp"
#include "adapters/cli/run.hpp"
#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"

namespace rapidtree::cli {
namespace {

std::optional<Tree> parsed(const Language& language, const std::string& text) {
  const detail::WarningScope quiet(detail::WarningScope::ignore);
  try {
    return language.parse(text);
  } catch (const ParseError&) {
    return std::nullopt;
  }
}

class Check {
 public:
  explicit Check(const Request& request)
      : request_(request),
        source_(make_source(request, usual_check_sizes)),
        run_(request, 100),
        oracle_(request) {
    source_->check_drawable();
    if (request.has("--known")) read_known(request.text("--known"));
  }

  Status run() {
    tell("seed " + std::to_string(run_.seed));
    for_each_item(*source_, run_, [&](const Entry& entry, std::uint64_t /*index*/) {
      if (!progress_) progress_.emplace(run_.end - run_.first, false);
      progress_->move_to(++runs_);
      if (!std::holds_alternative<NearMiss>(entry.item)) {
        examine(entry, Expected::acceptance);
      } else {
        // A command that refuses everything would pass, so it must accept one valid text.
        if (!oracle_.has_accepted()) examine(valid_entry(*source_, entry), Expected::either);
        if (!is_over()) examine(entry, Expected::refusal);
      }
      return !is_over();
    });
    progress_.reset();
    return conclude();
  }

 private:
  bool is_over() const { return findings_.new_ones() != 0 && !request_.has("--keep-going"); }

  Finding finding_of(const Item& item, const Failure& failure) const {
    return {item, request_.language == "regex", failure.manner};
  }

  // The file holds what an earlier run printed, so only texts. The command is run on each, to learn
  // how it fails. A text may have several lines, and nothing marks where the next begins.
  void read_known(const std::string& path) {
    if (request_.has("--near-misses"))
      throw Error("--known goes with --near-misses only under --judge");
    const Language language = require_language(request_).for_dialect(request_.text("--dialect"));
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
      for (const std::string& form : {text, text + "\n", std::string(detail::trim(text))}) {
        const std::optional<Tree> tree = parsed(language, form);
        if (!tree) continue;
        if (shortest.lines == 0) shortest.lines = count;
        if (const std::optional<Failure> failure = oracle_.failure_on(form, Expected::acceptance)) {
          findings_.add_known(finding_of(*tree, *failure));
          return {count, true};
        }
      }
      if (shortest.lines != 0 && !request_.is_of_a_grammar()) break;
    }
    return shortest;
  }

  void examine(const Entry& entry, Expected expected) {
    const std::size_t skipped_before = oracle_.skipped();
    const std::optional<Failure> failure = oracle_.failure_on(entry.text, expected);
    skipped_ += oracle_.skipped() - skipped_before;
    if (!failure) return;
    // A hang is too slow to shrink only to find that it is an old one.
    if (failure->is_hang && findings_.is_old(finding_of(entry.item, *failure))) return;
    progress_.reset();  // clears its line

    // A failure that may be an old one is mentioned only once it has proved new.
    const bool may_be_old = request_.has("--known") || findings_.new_ones() != 0;
    if (!may_be_old) introduce(*failure);
    Reduction reduction(oracle_, expected, *failure, entry.text);
    if (failure->is_hang && request_.has("--keep-going"))
      reduction.stop_at(end_of_shrinking_a_hang(timeout_of(request_).value()));
    const Item smallest = shrink(entry.item, reduction);
    Finding finding = finding_of(smallest, reduction.failure());
    if (findings_.is_old(finding)) return;
    if (may_be_old) introduce(*failure);
    findings_.add_new(std::move(finding));
    reduction.report();
  }

  Item shrink(const Item& item, Reduction& reduction) const {
    Item smallest = item;
    reduction.search([&] {
      source_->shrink(item, [&](const Item& candidate) {
        std::string text;
        source_->print(candidate, text);
        const bool fails = reduction.still_fails(text);
        if (fails) smallest = candidate;
        return fails;
      });
    });
    return smallest;
  }

  void introduce(const Failure& failure) const {
    tell("on run " + std::to_string(runs_) + " the command " + failure.manner +
         "; keeping to that failure");
    if (findings_.new_ones() == 0) tell("to reproduce: " + line_to_reproduce(request_, run_));
  }

  Status conclude() const {
    const bool has_found = findings_.new_ones() != 0;
    const std::string in_all = " in " + std::to_string(runs_) + " runs";
    if (!has_found && runs_ != 0 && !oracle_.has_accepted()) {
      throw Error(std::string(request_.has("--compare")
                                  ? "the two commands accepted no valid text together"
                                  : "the command accepted no valid text") +
                  in_all + ", so nothing was checked; the last time it " +
                  std::string(detail::trim(oracle_.last_refusal())));
    }
    if (skipped_ != 0 && !has_found) {
      tell("no failure that fits --match" + in_all + "; skipped " + std::to_string(skipped_) +
           " other failures");
    } else if (request_.has("--keep-going") || request_.has("--known")) {
      tell(findings_.summary() + in_all);
    } else if (!has_found) {
      tell("no failure" + in_all);
    }
    return has_found ? Status::found_failure : Status::done;
  }

  const Request& request_;
  std::unique_ptr<Source> source_;
  Run run_;
  Oracle oracle_;
  Findings findings_;
  std::optional<ProgressBar> progress_;
  std::uint64_t runs_ = 0;
  std::uint64_t skipped_ = 0;
};

}  // namespace

Status run_check(const Request& request) {
  if (request.has("--judge")) return run_judge(request);
  for (const char* flag : {"--cases", "--tolerance"}) {
    if (request.has(flag)) throw Error(std::string(flag) + " needs --judge");
  }
  return Check(request).run();
}

}  // namespace rapidtree::cli
