#include "adapters/harness/judge.hpp"

#include <algorithm>
#include <set>

#include <rapidtree/limits.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "adapters/harness/case_shrinker.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/check/campaign.hpp"
#include "gens/system/text_file.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {
namespace {

// The first leaf that may stand at the root, or else a least tree.
PrintedCase simplest_entry(const Language& language, const CaseSource& source) {
  // The least trees of a grammar may have no text.
  const bool is_grammar = data_of(language.signature()).is_grammar();
  Tree tree =
      is_grammar ? *tree_of(source.draw(Rng(0))) : Sampler(language.signature()).up_to(Rng(0), 1);
  tree = shrink(tree, [](const Tree&) { return true; });
  return {tree, language.str(tree)};
}

std::string reason_of(const Json& error) {
  return reason_in(error.is_string() ? error.get<std::string>() : line_of(error));
}

class Judge {
 public:
  Judge(const CaseSource& source, const Reference& reference, const CheckOptions& options,
        std::size_t inputs, Reporter& reporter)
      : source_(source),
        reference_(reference),
        options_(options),
        cases_(inputs),
        reporter_(reporter) {}

  bool run() {
    try {
      require_an_answer();
      if (options_.known_file) read_known(*options_.known_file);
      for (const std::filesystem::path& path : campaign_.kept("question"))
        read_known(path.string());
      examine_all();
      campaign_.finish(started_);
    } catch (const Interrupted&) {
      reporter_.tell("interrupted; " + summary());
      throw;
    }
    if (findings_.new_ones() != 0) reporter_.tell_how_to_repeat();
    reporter_.tell(summary());
    if (findings_.new_ones() != 0) return true;
    if (unconfirmed_ != 0) refuse_unconfirmed();
    if (cases_asked_ != 0 && agreed_ == 0) throw Error("no case passed, so nothing was checked");
    return false;
  }

 private:
  // A harness that refuses or skips every valid text is broken, and tells nothing of its engine.
  void require_an_answer() {
    Comparison::Sign sign;
    const auto is_needed_after = [&](const PrintedCase& valid) {
      sign = comparison_.sign_of_life(valid);
      return !sign.is_answered && !sign.has_crashed;
    };
    if (is_needed_after(simplest_)) {
      for_each_item(source_, options_.run, [&](const PrintedCase& entry, std::uint64_t /*index*/) {
        return is_needed_after(valid_entry(source_, entry)) &&
               campaign_.goes_on(started_, started_);
      });
    }
    // The run itself will meet such a crash again, unless it asks only near misses.
    if (sign.is_answered || (sign.has_crashed && !options_.has_near_misses)) return;
    throw Error(
        "the harness answered no question on a valid text, so nothing was checked; the last got " +
        sign.instead);
  }

  void read_known(const std::string& path) {
    const std::string text = read_text_file(path, limits::file_bytes);
    std::size_t number = 0;
    for (const std::string_view line : split(text, '\n')) {
      ++number;
      if (trim(line).empty() || trim(line)[0] == '#') continue;
      std::vector<Question> questions;
      std::string manner;
      try {
        const Json failure = parse_json(trim(line));
        manner = manner_of(failure.at("expected"), failure.at("got"));
        const std::shared_ptr<const PrintedCase> entry = entry_of(failure);
        const Input input = has_key(failure["got"], "satisfiable")
                                ? reference_.simplest_input(*tree_of(entry->item))
                                : reference_.read_input(failure.at("input"));
        comparison_.prepare(entry, {input}, questions);
      } catch (const std::exception& error) {
        const bool is_ours = dynamic_cast<const Error*>(&error) != nullptr;
        throw Error(
            name_of_file(path) + ": line " + std::to_string(number) + ": " +
            (is_ours ? error.what() : "this is not a failure that check --judge has printed"));
      }
      if (!questions.empty()) add_known(questions[0], manner);
    }
  }

  std::shared_ptr<const PrintedCase> entry_of(const Json& failure) const {
    const std::string text = failure.at("text");
    if (failure.contains("slip")) {
      const TokenEdit edit{failure["slip"].at(0), failure["slip"].at(1)};
      const NearMiss miss{std::get<Tree>(simplest_.item), edit, text};
      return std::make_shared<PrintedCase>(PrintedCase{miss, text});
    }
    const Tree tree = reference_.read(language_, text, failure.value("flags", ""));
    return std::make_shared<PrintedCase>(PrintedCase{tree, text});
  }

  // A fault that has been fixed must not hide new ones, so the case is asked again. The place of a
  // crash may have moved since.
  void add_known(const Question& question, std::string manner) {
    manner.erase(std::min({manner.find(" at "), manner.find(')'), manner.size()}));
    const std::optional<Verdict> verdict = comparison_.fails_again(question, manner);
    if (!verdict) return findings_.add_fixed();
    findings_.add_known(finding_of(question, *verdict));
  }

  // A harness that says what went wrong has told its failures apart.
  bool goes_by_manner(const Verdict& verdict) const {
    return reference_.is_own_property() && (verdict.got.is_string() || verdict.is_hang());
  }

  Finding finding_of(const Question& question, const Verdict& verdict) const {
    if (goes_by_manner(verdict)) return Finding(manner_of(verdict.expected, verdict.got));
    return {question.entry->item, options_.is_regex, manner_of(verdict.expected, verdict.got)};
  }

  // One batch is with the harness while the next is prepared. They start small, so that a slow
  // harness reports an early failure early.
  void examine_all() {
    constexpr std::size_t largest_batch = 1024;
    std::size_t batch = 1;
    RunOptions run = campaign_.run();
    run.jobs = 1;  // the harnesses take the others
    for_each_item(source_, run, [&](const PrintedCase& entry, std::uint64_t index) {
      const Tree& tree = *tree_of(entry.item);
      Inputs inputs = comparison_.has_seen_a_claim()
                          ? Inputs{reference_.simplest_input(tree)}
                          : reference_.draw_inputs(tree, options_.run.input_engine(index), cases_);
      const std::size_t wanted = prepared_.size() + inputs.size();
      comparison_.prepare(std::make_shared<PrintedCase>(entry), std::move(inputs), prepared_);
      given_up_ += wanted - prepared_.size();
      cases_asked_ += wanted - prepared_.size();
      started_ = index + 1;
      const std::uint64_t unsettled =
          std::min<std::uint64_t>(prepared_.size() + posted_.size(), started_ - run.first);
      if (!campaign_.goes_on(started_, started_ - unsettled)) return false;
      if (prepared_.size() < batch) return true;
      batch = std::min(2 * batch, largest_batch);
      return move_on();
    });
    while (!is_over() && !(posted_.empty() && prepared_.empty())) move_on();
  }

  bool is_over() const { return findings_.new_ones() != 0 && !options_.keeps_going; }

  // Settles the posted batch, and posts the prepared one.
  bool move_on() {
    while (!posted_.empty()) {
      const std::vector<Verdict> verdicts = comparison_.collect(posted_);
      const auto has_failed = [](const Verdict& each) {
        return each.kind == Verdict::Kind::failed;
      };
      // With nothing to shrink, the harness can go on at once.
      std::vector<Question> settled = std::exchange(posted_, {});
      const bool is_clean = std::none_of(verdicts.begin(), verdicts.end(), has_failed);
      if (is_clean) post_prepared();
      for (std::size_t i = 0; i < verdicts.size() && !is_over(); ++i)
        settle(settled[i], verdicts[i]);
      if (is_clean || is_over()) return !is_over();
      posted_.assign(settled.begin() + static_cast<std::ptrdiff_t>(verdicts.size()), settled.end());
      comparison_.post(posted_);
    }
    post_prepared();
    return true;
  }

  void post_prepared() {
    posted_ = std::exchange(prepared_, {});
    comparison_.post(posted_);
  }

  void settle(const Question& question, const Verdict& verdict) {
    using Kind = Verdict::Kind;
    ++cases_asked_;
    const bool is_rightly_refused = verdict.kind == Kind::both_refused && options_.has_near_misses;
    if (verdict.kind == Kind::agreed || is_rightly_refused) ++agreed_;
    if (options_.takes_only_crashes || reference_.is_own_property()) {
      if (verdict.kind == Kind::agreed) campaign_.refusals().add_accepted();
      if (verdict.kind == Kind::refused)
        campaign_.refusals().add_refused(reason_of(verdict.got.at("error")));
    }
    if (verdict.kind == Kind::skipped) ++skipped_;
    if (verdict.kind == Kind::given_up) ++given_up_;
    if (verdict.kind == Kind::unreadable) note_unreadable(question, verdict);
    if (verdict.kind != Kind::failed || question.entry == last_failing_) return;
    last_failing_ = question.entry;
    // A hang is too slow to shrink only to find that it is an old one.
    if ((verdict.is_hang() || goes_by_manner(verdict)) &&
        findings_.is_old(finding_of(question, verdict)))
      return;

    CaseShrinker shrinker(source_, reference_, comparison_, question, verdict);
    if (verdict.is_hang()) shrinker.stop_at(options_.end_of_shrinking_a_hang());
    try {
      shrinker.run();
    } catch (const Interrupted&) {
      if (findings_.is_old(finding_of(shrinker.question(), verdict))) throw;
      reporter_.tell("this is the smallest case so far; it was not repeated on a fresh harness");
      report(shrinker.question(), shrinker.verdict());
      throw;
    }
    if (findings_.is_old(finding_of(shrinker.question(), verdict))) return;
    if (report_if_it_repeats(shrinker.question(), verdict)) return;
    if (shrinker.question().line != question.line && report_if_it_repeats(question, verdict))
      return;
    note_unconfirmed(question, verdict);
  }

  // On a fresh harness that is asked nothing else, a reply cannot be that to another question.
  bool report_if_it_repeats(const Question& question, const Verdict& first) {
    comparison_.finish();
    const std::optional<Verdict> again =
        comparison_.fails_again(question, manner_of(first.expected, first.got));
    comparison_.finish();
    if (again) report(question, *again);
    return again.has_value();
  }

  void report(const Question& question, const Verdict& verdict) {
    findings_.add_new(finding_of(question, verdict));
    reporter_.found(line_of_failure(question, verdict) + "\n");
    if (!verdict.last_words.empty())
      reporter_.tell("the end of the harness's output:", verdict.last_words);
    std::vector<std::string> lines;
    for (Command command : options_.program.commands) {
      std::transform(command.begin(), command.end(), command.begin(), shell_word);
      lines.push_back(join(command, " ") + R"( < "$here"/question.jsonl)");
    }
    campaign_.keep(finding_of(question, verdict),
                   {{"input" + options_.program.extension, question.entry->text},
                    {"question.jsonl", line_of_failure(question, verdict) + "\n"},
                    {"output.txt", line_of(verdict.got) + "\n" + verdict.last_words}},
                   join(lines, "\n"));
  }

  void note_unreadable(const Question& question, const Verdict& verdict) {
    constexpr std::size_t most_shown = 5;
    ++unreadable_;
    const std::string reason = verdict.expected;
    if (reasons_shown_.size() == most_shown || !reasons_shown_.insert(reason).second) return;
    reporter_.tell("cannot read " + line_of(verdict.got) + ", the reply to " +
                   json_string(question.entry->text) + ": " + reason);
  }

  void note_unconfirmed(const Question& question, const Verdict& verdict) {
    constexpr std::uint64_t most_unconfirmed = 10;
    ++given_up_;
    if (verdict.is_hang()) return;  // the machine was busy
    reporter_.tell("this did not repeat on a fresh harness: " + line_of_failure(question, verdict),
                   verdict.last_words);
    if (++unconfirmed_ == most_unconfirmed && findings_.new_ones() == 0) refuse_unconfirmed();
  }

  [[noreturn]] static void refuse_unconfirmed() {
    throw Error(
        "no failure repeated on a fresh harness, so there is no verdict; does the harness "
        "keep state between questions, or write more or less than one line for each?");
  }

  static std::string line_of_failure(const Question& question, const Verdict& verdict) {
    Json line = parse_json(question.line);
    if (verdict.witness) line["input"] = parse_json(text_of(*verdict.witness));
    line["expected"] = verdict.expected;
    line["got"] = verdict.got;
    if (const auto* miss = std::get_if<NearMiss>(&question.entry->item)) {
      line["slip"] = Json::array({miss->edit.removed, miss->edit.added});
    }
    return line_of(line);
  }

  std::string summary() const {
    return std::to_string(cases_asked_) + " cases, " + std::to_string(skipped_) + " skipped, " +
           std::to_string(given_up_) + " given up, " +
           (unreadable_ == 0 ? "" : std::to_string(unreadable_) + " unreadable, ") +
           findings_.summary();
  }

  const CaseSource& source_;
  const Reference& reference_;
  const CheckOptions& options_;
  std::size_t cases_;  // for each expression
  Reporter& reporter_;
  const Language& language_ = options_.language.value();
  const PrintedCase simplest_ = simplest_entry(language_, source_);
  Comparison comparison_{options_, reference_, simplest_};
  Findings findings_;
  Campaign campaign_{options_, findings_, reporter_};
  std::uint64_t started_ = campaign_.run().first;
  std::vector<Question> prepared_;
  std::vector<Question> posted_;
  std::shared_ptr<const PrintedCase> last_failing_;
  std::uint64_t cases_asked_ = 0;
  std::uint64_t agreed_ = 0;
  std::uint64_t unconfirmed_ = 0;
  std::uint64_t skipped_ = 0;
  std::uint64_t given_up_ = 0;
  std::uint64_t unreadable_ = 0;
  std::set<std::string> reasons_shown_;
};

}  // namespace

bool judge(const CaseSource& source, const Reference& reference, const CheckOptions& options,
           std::size_t inputs, Reporter& reporter) {
  return Judge(source, reference, options, inputs, reporter).run();
}

}  // namespace rapidtree::detail
