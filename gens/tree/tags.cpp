#include <rapidtree/tags.hpp>

#include "gens/tree/labels.hpp"

namespace rapidtree {
namespace {

std::string bucket(std::size_t number) {
  std::size_t low = 1;
  while (2 * low <= number) low *= 2;
  return low == 1 ? "1" : std::to_string(low) + "-" + std::to_string(2 * low - 1);
}

}  // namespace

std::string size_tag(const Tree& tree) { return "size " + bucket(detail::measure(tree)); }

std::string depth_tag(const Tree& tree) { return "depth " + bucket(tree.depth()); }

}  // namespace rapidtree
