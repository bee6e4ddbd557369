#include "gens/check/cases/run.hpp"

#include <algorithm>

#include "gens/check/cases/in_order.hpp"

namespace rapidtree::detail {

std::uint64_t batch_length(const CaseSource& source) {
  return 1 + 16'384 / (source.sizes().max + 8);
}

PrintedCase valid_entry(const CaseSource& source, const PrintedCase& entry) {
  const auto* miss = std::get_if<NearMiss>(&entry.item);
  if (miss == nullptr) return entry;
  PrintedCase valid{miss->tree, {}};
  source.print(valid.item, valid.text);
  return valid;
}

void for_each_draw(const CaseSource& source, const RunOptions& run, std::uint64_t first,
                   std::uint64_t end, const CaseConsumer& consume) {
  if (first == end) return;
  const std::uint64_t length = batch_length(source);
  const auto worker = [&](std::uint64_t batch) {
    std::vector<PrintedCase> entries;
    for (std::uint64_t index = first + batch * length; index < end && entries.size() < length;
         ++index) {
      PrintedCase& entry = entries.emplace_back(PrintedCase{source.draw(Rng(run.seed, index)), {}});
      source.print(entry.item, entry.text);
    }
    return entries;
  };
  std::uint64_t index = first;
  run_in_order(run.jobs, (end - first - 1) / length + 1, worker,
               [&](const std::vector<PrintedCase>& entries) {
                 return std::all_of(entries.begin(), entries.end(), [&](const PrintedCase& entry) {
                   return consume(entry, index++);
                 });
               });
}

void for_each_item(const CaseSource& source, const RunOptions& run, const CaseConsumer& consume) {
  if (run.unique) return for_each_unique_item(source, run, consume);
  for_each_draw(source, run, run.first, run.end, consume);
}

}  // namespace rapidtree::detail
