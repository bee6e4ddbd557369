#include "gens/check/check.hpp"

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/check/cases/expression_file.hpp"
#include "gens/check/cases/run.hpp"
#include "gens/check/findings.hpp"
#include "gens/check/reduction.hpp"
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

class Check {
 public:
  Check(const CaseSource& source, const CheckOptions& options, Reporter& reporter)
      : source_(source), options_(options), reporter_(reporter) {}

  bool run() {
    if (options_.known_file) read_known(*options_.known_file);
    for_each_item(source_, options_.run, [&](const PrintedCase& entry, std::uint64_t /*index*/) {
      ++runs_;
      reporter_.count_a_case();
      if (!std::holds_alternative<NearMiss>(entry.item)) {
        examine(entry, Expected::acceptance);
      } else {
        // A command that refuses everything would pass, so it must accept one valid text.
        if (!oracle_.has_accepted()) examine(valid_entry(source_, entry), Expected::either);
        if (!is_over()) examine(entry, Expected::refusal);
      }
      return !is_over();
    });
    return conclude();
  }

 private:
  bool is_over() const { return findings_.new_ones() != 0 && !options_.keeps_going; }

  Finding finding_of(const Case& item, const Failure& failure) const {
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
        if (const std::optional<Failure> failure = oracle_.failure_on(form, Expected::acceptance)) {
          findings_.add_known(finding_of(*tree, *failure));
          return {count, true};
        }
      }
      if (shortest.lines != 0 && !data_of(language.signature()).is_grammar()) break;
    }
    return shortest;
  }

  void examine(const PrintedCase& entry, Expected expected) {
    const std::size_t skipped_before = oracle_.skipped();
    const std::optional<Failure> failure = oracle_.failure_on(entry.text, expected);
    skipped_ += oracle_.skipped() - skipped_before;
    if (!failure) return;
    // A hang is too slow to shrink only to find that it is an old one.
    if (failure->is_hang && findings_.is_old(finding_of(entry.item, *failure))) return;

    // A failure that may be an old one is mentioned only once it has proved new.
    const bool may_be_old = options_.known_file || findings_.new_ones() != 0;
    if (!may_be_old) introduce(*failure);
    Reduction reduction(oracles_, reporter_, expected, *failure, entry.text);
    if (failure->is_hang) reduction.stop_at(options_.end_of_shrinking_a_hang());
    const Case smallest = shrink(entry.item, reduction);
    Finding finding = finding_of(smallest, reduction.failure());
    if (findings_.is_old(finding)) return;
    if (may_be_old) introduce(*failure);
    findings_.add_new(std::move(finding));
    reduction.report();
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
    reporter_.tell("on run " + std::to_string(runs_) + " the command " + failure.manner +
                   "; keeping to that failure");
    if (findings_.new_ones() == 0) reporter_.tell_how_to_repeat();
  }

  bool conclude() const {
    const bool has_found = findings_.new_ones() != 0;
    const std::string in_all = " in " + std::to_string(runs_) + " runs";
    if (!has_found && runs_ != 0 && !oracle_.has_accepted()) {
      throw Error(std::string(options_.program.commands.size() == 2
                                  ? "the two commands accepted no valid text together"
                                  : "the command accepted no valid text") +
                  in_all + ", so nothing was checked; the last time it " +
                  std::string(trim(oracle_.last_refusal())));
    }
    if (skipped_ != 0 && !has_found) {
      reporter_.tell("no failure that fits the pattern" + in_all + "; skipped " +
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
  std::deque<Oracle> oracles_;
  Oracle& oracle_ = oracles_.emplace_back(options_.program);
  Findings findings_;
  std::uint64_t runs_ = 0;
  std::uint64_t skipped_ = 0;
};

}  // namespace

bool check_program(const CaseSource& source, const CheckOptions& options, Reporter& reporter) {
  return Check(source, options, reporter).run();
}

}  // namespace rapidtree::detail
