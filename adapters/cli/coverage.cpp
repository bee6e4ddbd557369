// The command `coverage`.
#include <rapidtree/coverage.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/options.hpp"
#include "adapters/cli/output.hpp"

namespace rapidtree::cli {

using namespace detail;

Status run_coverage(const Request& request) {
  constexpr std::size_t most_listed = 50;
  if (!request.is_of_a_grammar()) require_language(request);
  const std::unique_ptr<CaseSource> source = make_source(request, SizeRange{1, 100});
  const RunOptions run = run_options(request, 1000);
  source->check_drawable();
  if (!request.has("--seed")) tell("seed " + std::to_string(run.seed));
  Coverage coverage(std::get<Tree>(source->draw(Rng(run.seed, 0))).signature());
  for (std::uint64_t index = run.first; index < run.end; ++index) {
    coverage.add(std::get<Tree>(source->draw(Rng(run.seed, index))));
  }
  write_out(coverage.report(most_listed));
  return Status::done;
}

}  // namespace rapidtree::cli
