// Which sizes a sampler has, and what to say of those that it lacks.
#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/text.hpp"
#include "gens/samplers/distribution.hpp"

namespace rapidtree::detail {

bool SamplerData::has_size(std::size_t nodes) const {
  check_limit(nodes, limits::nodes, "nodes");
  if (nodes == 0 || nodes > largest_) return false;
  if (palette_ && !palette_->has_size(nodes)) return false;
  return !needs_tables(nodes) || distribution_->tables_have(nodes);
}

std::optional<std::size_t> SamplerData::first_size(SizeRange range) const {
  const std::size_t least = std::max(range.min, spec_.rows[Specification::root].least);
  for (std::size_t nodes = least; nodes <= std::min(range.max, largest_); ++nodes) {
    if (has_size(nodes)) return nodes;
  }
  return std::nullopt;
}

std::size_t SamplerData::draw_size(const Random& random, SizeRange range) const {
  if (range.min == range.max && has_size(range.min)) return range.min;
  require_size(range);
  const std::size_t span = std::min(range.max, largest_) - range.min + 1;
  while (true) {
    const std::size_t nodes = range.min + random.below(span);
    if (has_size(nodes)) return nodes;
  }
}

std::string SamplerData::why_absent() const {
  if (!palette_) return "the sorts and arities do not add up to it";
  return "without a unary symbol sizes are odd";
}

void SamplerData::require_size(SizeRange range) const {
  check_limit(range.max, limits::nodes, "nodes");
  const std::size_t top = std::min(range.max, largest_);
  if (range.min <= top && needs_tables(top))
    distribution_->tables_have(top);  // refuses now, not on a later draw
  if (first_size(range)) return;

  std::string message = "no tree has " + std::to_string(range.min) +
                        (range.min == range.max ? "" : " to " + std::to_string(range.max)) +
                        " nodes";
  if (const auto depth = options_.max_depth()) message += " within depth " + std::to_string(*depth);
  if (!spec_.rows[Specification::root].has_trees())
    throw Error(message + ": every tree needs a symbol that is left out");
  if (largest_ == 0) throw Error(message + ": no tree at all is so shallow");
  if (range.min > largest_) {
    throw Error(message + ": the largest that fits has " + std::to_string(largest_));
  }
  std::vector<std::string> nearest;
  std::size_t smaller = range.min;
  while (smaller > 0 && !has_size(smaller)) --smaller;
  if (smaller > 0) nearest.push_back(std::to_string(smaller));
  const std::size_t reach = needs_tables(range.max + 2) ? limits::table_nodes : limits::nodes;
  if (const auto larger = first_size({range.max, reach}))
    nearest.push_back(std::to_string(*larger));
  throw Error(message + ": " + (range.max == 0 ? "a single leaf has size 1" : why_absent()) +
              (nearest.empty() ? "" : "; try " + join(nearest, " or ")));
}

}  // namespace rapidtree::detail
