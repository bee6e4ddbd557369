// The items of a run. Item i depends on the seed and on i alone, so any part of a run can be made
// by any thread or machine.
#pragma once

#include <cstdint>
#include <functional>

#include "adapters/cli/source.hpp"

namespace rapidtree::cli {

struct Run {
  Run(const Request& request, std::uint64_t usual_count);

  /// Names the seed on standard error if it was drawn.
  void announce_seed() const;

  std::uint64_t seed;
  bool seed_was_drawn;
  std::uint64_t count;  // of the whole run
  std::uint64_t first;  // this shard's items are first..end-1
  std::uint64_t end;
  unsigned jobs;
  bool unique;
};

inline constexpr SizeRange usual_check_sizes{1, 30};

/// Draws the inputs of item `index`.
Rng input_engine(const Run& run, std::uint64_t index);
/// From --jobs.
unsigned jobs_of(const Request& request);
/// From --cases.
std::optional<std::size_t> cases_of(const Request& request);

/// The request as a line for a shell, with the seed.
std::string line_to_reproduce(const Request& request, const Run& run);

struct Entry {
  Item item;
  std::string text;
};

/// The entry itself, or for a near miss that of its valid text.
Entry valid_entry(const Source& source, const Entry& entry);

/// Takes an item and its index; false to stop.
using Consumer = std::function<bool(const Entry&, std::uint64_t)>;

/// How many items make one unit of work.
std::uint64_t batch_length(const Source& source);

/// Items first..end-1, drawn independently.
void for_each_draw(const Source& source, const Run& run, std::uint64_t first, std::uint64_t end,
                   const Consumer& consume);

/// The shard's items, unique if the run asks for that.
void for_each_item(const Source& source, const Run& run, const Consumer& consume);
void for_each_unique_item(const Source& source, const Run& run, const Consumer& consume);

}  // namespace rapidtree::cli
