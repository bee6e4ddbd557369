// The items of a run. Item i depends on the seed and on i alone, so any part of a run can be made
// by any thread or machine.
#pragma once

#include <cstdint>
#include <functional>

#include "gens/check/cases/source.hpp"

namespace rapidtree::detail {

struct RunOptions {
  /// Draws the inputs of case `index`.
  Rng input_engine(std::uint64_t index) const { return {~seed, index}; }

  std::uint64_t seed = 0;
  std::uint64_t count = 0;  // of the whole run
  std::uint64_t first = 0;  // this shard's cases are first..end-1
  std::uint64_t end = 0;
  unsigned jobs = 1;
  bool unique = false;
};

struct PrintedCase {
  Case item;
  std::string text;
};

/// The entry itself, or for a near miss that of its valid text.
PrintedCase valid_entry(const CaseSource& source, const PrintedCase& entry);

/// Takes an item and its index; false to stop.
using CaseConsumer = std::function<bool(const PrintedCase&, std::uint64_t)>;

/// How many items make one unit of work.
std::uint64_t batch_length(const CaseSource& source);

/// Items first..end-1, drawn independently.
void for_each_draw(const CaseSource& source, const RunOptions& run, std::uint64_t first,
                   std::uint64_t end, const CaseConsumer& consume);

/// The shard's items, unique if the run asks for that.
void for_each_item(const CaseSource& source, const RunOptions& run, const CaseConsumer& consume);
void for_each_unique_item(const CaseSource& source, const RunOptions& run,
                          const CaseConsumer& consume);

}  // namespace rapidtree::detail
