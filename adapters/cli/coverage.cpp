// The command `coverage`.
#include <rapidtree/coverage.hpp>

#include "adapters/cli/commands.hpp"
#include "adapters/cli/output.hpp"
#include "adapters/cli/run.hpp"

namespace rapidtree::cli {

Status run_coverage(const Request& request) {
  constexpr std::size_t most_listed = 50;
  if (!request.is_of_a_grammar()) require_language(request);
  const std::unique_ptr<Source> source = make_source(request, SizeRange{1, 100});
  const Run run(request, 1000);
  source->check_drawable();
  run.announce_seed();
  Coverage coverage(std::get<Tree>(source->draw(Rng(run.seed, 0))).signature());
  for (std::uint64_t index = run.first; index < run.end; ++index) {
    coverage.add(std::get<Tree>(source->draw(Rng(run.seed, index))));
  }
  write_out(coverage.report(most_listed));
  return Status::done;
}

}  // namespace rapidtree::cli
