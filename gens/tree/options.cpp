#include <rapidtree/options.hpp>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"

namespace rapidtree {

Options Options::nodes(std::size_t min, std::size_t max) const {
  if (min > max) {
    throw Error("the size range " + std::to_string(min) + ".." + std::to_string(max) +
                " is empty; put the smaller bound first");
  }
  detail::check_limit(max, limits::nodes, "nodes");
  Options changed = *this;
  changed.nodes_ = {min, max};
  return changed;
}

Options Options::keep_min_nodes() const {
  Options changed = *this;
  changed.keeps_min_nodes_ = true;
  return changed;
}

Options Options::max_depth(std::size_t depth) const {
  if (depth == 0) throw Error("no tree has depth 0: a single leaf has depth 1");
  Options changed = *this;
  changed.max_depth_ = depth;
  return changed;
}

Options Options::distribution(Distribution distribution) const {
  Options changed = *this;
  changed.distribution_ = distribution;
  return changed;
}

Options Options::sampler(Algorithm algorithm) const {
  Options changed = *this;
  changed.sampler_ = algorithm;
  return changed;
}

}  // namespace rapidtree
