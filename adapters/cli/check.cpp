// The command `check`, which starts the user's command anew for each expression.
#include <rapidtree/error.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/expression_file.hpp"
#include "adapters/cli/findings.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/cli/reduction.hpp"
#include "adapters/cli/run.hpp"

namespace rapidtree::cli {
namespace {

// The file holds what an earlier run printed, so only texts.
Findings known_findings(const Request& request) {
  Findings findings;
  if (!request.has("--known")) return findings;
  if (request.has("--near-misses"))
    throw Error("--known goes with --near-misses only under --judge");
  const Language language = require_language(request).for_dialect(request.text("--dialect"));
  const ExpressionFile file(request.text("--known"));
  for (const std::string_view line : file.lines())
    findings.add_known({request, file.parse(line, language, ""), ""});
  return findings;
}

}  // namespace

Status run_check(const Request& request) {
  if (request.has("--judge")) return run_judge(request);
  if (request.has("--cases")) throw Error("--cases needs --judge");
  const std::unique_ptr<Source> source = make_source(request, usual_check_sizes);
  const Run run(request, 100);
  source->check_drawable();
  Findings findings = known_findings(request);
  Oracle oracle(request);
  tell("seed " + std::to_string(run.seed));

  std::optional<ProgressBar> progress(std::in_place, run.end - run.first, false);
  std::uint64_t runs = 0;
  std::uint64_t passed_over = 0;
  for_each_item(*source, run, [&](const Entry& entry, std::uint64_t /*index*/) {
    const std::size_t passed_over_before = oracle.passed_over();
    const std::optional<Failure> failure = oracle.failure_on(entry.text);
    passed_over += oracle.passed_over() - passed_over_before;
    progress->move_to(++runs);
    if (!failure) return true;
    progress.emplace(run.end - run.first, false);  // clears its line

    Item smallest = entry.item;
    Reduction reduction(oracle, *failure, entry.text);
    const auto introduce = [&] {
      tell("on run " + std::to_string(runs) + " the command " + failure->description() +
           "; keeping to that failure");
      if (findings.new_ones() == 0) tell("to reproduce: " + line_to_reproduce(request, run));
    };
    // A failure that may be an old one is mentioned only once it has proved new.
    const bool may_be_old = request.has("--known") || findings.new_ones() != 0;
    if (!may_be_old) introduce();
    reduction.search([&] {
      source->shrink(entry.item, [&](const Item& item) {
        std::string text;
        source->print(item, text);
        const bool fails = reduction.still_fails(text);
        if (fails) smallest = item;
        return fails;
      });
    });
    Finding finding(request, smallest, failure->description());
    if (findings.is_old(finding)) return true;
    if (may_be_old) introduce();
    findings.add_new(std::move(finding));
    reduction.report();
    return request.has("--keep-going");
  });
  progress.reset();

  const std::string in_all = " in " + std::to_string(runs) + " runs";
  if (passed_over != 0 && findings.new_ones() == 0) {
    tell("no failure that fits --match" + in_all + "; passed over " + std::to_string(passed_over) +
         " other failures");
  } else if (request.has("--keep-going") || request.has("--known")) {
    tell(findings.summary() + in_all);
  } else if (findings.new_ones() == 0) {
    tell("no failure" + in_all);
  }
  return findings.new_ones() == 0 ? Status::done : Status::found_failure;
}

}  // namespace rapidtree::cli
