// The command `check --judge`.
#include <algorithm>
#include <rapidtree/limits.hpp>

#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/findings.hpp"
#include "adapters/cli/judge/case_shrinker.hpp"
#include "adapters/cli/output.hpp"
#include "gens/base/text.hpp"
#include "gens/system/text_file.hpp"

namespace rapidtree::cli {
namespace {

// The first leaf that may stand at the root, or else a least tree.
Entry simplest_entry(const Language& language) {
  const Sampler sampler(language.signature());
  Tree tree = sampler.up_to(Rng(0), 1);
  tree = shrink(tree, [](const Tree&) { return true; });
  return {tree, language.str(tree)};
}

class Judge {
 public:
  explicit Judge(const Request& request)
      : request_(request),
        language_(require_language(request).for_dialect(request.text("--dialect"))),
        source_(make_source(request, usual_check_sizes)),
        run_(request, 10'000),
        cases_(cases_of(request).value_or(request.has("--near-misses") ? 1 : 8)),
        examiner_(make_examiner(request)),
        panel_(request, *examiner_, simplest_entry(language_)) {
    if (!examiner_->has_reference() && !request.has("--compare") && !request.has("--near-misses")) {
      throw Error(
          "only regex, ltl and arith have a reference; for another language, give two "
          "harnesses and --compare");
    }
    if (request.has("--match")) throw Error("--match does not go with --judge");
    source_->check_drawable();
    if (request.has("--known")) read_known(request.text("--known"));
  }

  Status run() {
    tell("seed " + std::to_string(run_.seed));
    try {
      examine_all();
    } catch (const Interrupted&) {
      tell("interrupted; " + summary());
      throw;
    }
    if (findings_.new_ones() != 0) tell("to reproduce: " + line_to_reproduce(request_, run_));
    tell(summary());
    if (findings_.new_ones() != 0) return Status::found_failure;
    if (cases_asked_ != 0 && cases_asked_ == skipped_ + given_up_) {
      throw Error("no case was judged, so nothing was checked");
    }
    return Status::done;
  }

 private:
  void read_known(const std::string& path) {
    const std::string text = detail::read_text_file(path, limits::file_bytes);
    std::size_t number = 0;
    for (const std::string_view line : detail::split(text, '\n')) {
      ++number;
      if (detail::trim(line).empty() || detail::trim(line)[0] == '#') continue;
      try {
        const Json failure = parse_json(detail::trim(line));
        const std::string manner = manner_of(failure.at("expected"), failure.at("got"));
        if (failure.contains("slip")) {
          const detail::Slip slip{failure["slip"].at(0), failure["slip"].at(1)};
          findings_.add_known({NearMiss{std::get<Tree>(simplest_entry(language_).item), slip, ""},
                               is_regex(), manner});
          continue;
        }
        const Tree tree = language_.parse(failure.at("text").get<std::string>());
        findings_.add_known(
            {examiner_->with_flags(tree, failure.value("flags", "")), is_regex(), manner});
      } catch (const std::exception& error) {
        const bool is_ours = dynamic_cast<const Error*>(&error) != nullptr;
        throw Error(detail::name_of_file(path) + ": line " + std::to_string(number) + ": " +
                    (is_ours ? error.what() : "this is no failure as check --judge prints one"));
      }
    }
  }

  // One batch is with the harness while the next is prepared. They start small, so that a slow
  // harness reports an early failure early.
  void examine_all() {
    constexpr std::size_t largest_batch = 1024;
    ProgressBar progress(run_.end - run_.first, true);
    std::size_t batch = 1;
    for_each_item(*source_, run_, [&](const Entry& entry, std::uint64_t index) {
      Inputs inputs =
          examiner_->draw_inputs(*tree_of(entry.item), input_engine(run_, index), cases_);
      const std::size_t wanted = prepared_.size() + inputs.size();
      panel_.prepare(std::make_shared<Entry>(entry), std::move(inputs), prepared_);
      given_up_ += wanted - prepared_.size();
      cases_asked_ += wanted - prepared_.size();
      progress.advance(1);
      if (prepared_.size() < batch) return true;
      batch = std::min(2 * batch, largest_batch);
      return move_on();
    });
    while (!is_over() && !(posted_.empty() && prepared_.empty())) move_on();
  }

  bool is_regex() const { return request_.language == "regex"; }
  bool is_over() const { return findings_.new_ones() != 0 && !request_.has("--keep-going"); }

  // Settles the posted batch, and posts the prepared one.
  bool move_on() {
    while (!posted_.empty()) {
      std::vector<Verdict> verdicts = panel_.collect(posted_);
      const auto has_failed = [](const Verdict& each) {
        return each.kind == Verdict::Kind::failed;
      };
      // With nothing to shrink, the harness can go on at once.
      std::vector<Question> settled = std::exchange(posted_, {});
      const bool is_clean = std::none_of(verdicts.begin(), verdicts.end(), has_failed);
      if (is_clean) post_prepared();
      for (std::size_t i = 0; i < verdicts.size() && !is_over(); ++i)
        settle(settled[i], std::move(verdicts[i]));
      if (is_clean || is_over()) return !is_over();
      posted_.assign(settled.begin() + static_cast<std::ptrdiff_t>(verdicts.size()), settled.end());
      panel_.post(posted_);
    }
    post_prepared();
    return true;
  }

  void post_prepared() {
    posted_ = std::exchange(prepared_, {});
    panel_.post(posted_);
  }

  void settle(const Question& question, Verdict verdict) {
    ++cases_asked_;
    skipped_ += verdict.kind == Verdict::Kind::skipped ? 1 : 0;
    given_up_ += verdict.kind == Verdict::Kind::given_up ? 1 : 0;
    if (verdict.kind != Verdict::Kind::failed || question.entry == last_failing_) return;
    last_failing_ = question.entry;
    // A hang or a crash is too slow to shrink only to find that it is an old one.
    const std::string manner = manner_of(verdict.expected, verdict.got);
    const bool needs_restarts = verdict.got.is_object() && verdict.got.contains("crash");
    if (needs_restarts && findings_.is_old({question.entry->item, is_regex(), manner})) return;

    CaseShrinker shrinker(*source_, *examiner_, panel_, question, std::move(verdict));
    try {
      shrinker.run();
    } catch (...) {
      if (!findings_.is_old({shrinker.question().entry->item, is_regex(), manner}))
        print(shrinker.question(), shrinker.verdict());
      throw;
    }
    Finding finding(shrinker.question().entry->item, is_regex(), manner);
    if (findings_.is_old(finding)) return;
    findings_.add_new(std::move(finding));
    print(shrinker.question(), shrinker.verdict());
    if (!shrinker.repeats())
      tell("that failure did not repeat; it may depend on earlier questions");
  }

  static void print(const Question& question, const Verdict& verdict) {
    Json line = Json::parse(question.line);
    line["expected"] = verdict.expected;
    line["got"] = verdict.got;
    if (const auto* miss = std::get_if<NearMiss>(&question.entry->item)) {
      line["slip"] = Json::array({miss->slip.removed, miss->slip.added});
    }
    write_finding(line_of(line) + "\n");
    if (!verdict.last_words.empty()) tell("the end of the harness's output:", verdict.last_words);
  }

  std::string summary() const {
    return std::to_string(cases_asked_) + " cases, " + std::to_string(skipped_) + " skipped, " +
           std::to_string(given_up_) + " given up, " + findings_.summary();
  }

  const Request& request_;
  Language language_;
  std::unique_ptr<Source> source_;
  Run run_;
  std::size_t cases_;  // for each expression
  std::unique_ptr<Examiner> examiner_;
  Panel panel_;
  Findings findings_;
  std::vector<Question> prepared_;
  std::vector<Question> posted_;
  std::shared_ptr<const Entry> last_failing_;
  std::uint64_t cases_asked_ = 0;
  std::uint64_t skipped_ = 0;
  std::uint64_t given_up_ = 0;
};

}  // namespace

Status run_judge(const Request& request) { return Judge(request).run(); }

}  // namespace rapidtree::cli
