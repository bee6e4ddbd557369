// The counts of the classic families, each by a linear recurrence or a product.
#include <rapidtree/count.hpp>

#include "gens/counting/recurrences.hpp"
#include "gens/families/family_checks.hpp"

namespace rapidtree {

using detail::check_countable;
using detail::MotzkinNumbers;

// (n+1) S(n+1) = 3 (2n-1) S(n) - (n-2) S(n-1)
BigInt count(const Schroeder& /*family*/, std::size_t leaves) {
  check_countable(leaves, 6);
  BigInt previous = 1;
  BigInt current = leaves == 0 ? 0 : 1;
  for (std::uint64_t n = 2; n < leaves; ++n) {
    previous = (current * (6 * n - 3) - previous * (n - 2)) / (n + 1);
    previous.swap(current);
  }
  return current;
}

// The arrangements of the degrees, over their rotations.
BigInt count(const Degrees& family) {
  const std::size_t nodes = detail::checked_nodes(family);
  check_countable(nodes, std::count_if(family.counts.begin(), family.counts.end(),
                                       [](std::size_t each) { return each != 0; }));
  BigInt arrangements = 1;
  std::uint64_t placed = 0;
  for (const std::size_t of_degree : family.counts) {
    for (std::uint64_t i = 1; i <= of_degree; ++i) {
      arrangements *= ++placed;
      arrangements /= i;
    }
  }
  return arrangements / nodes;
}

// Every step extends a prefix, but a fall from one that ends on the ground.
BigInt count(const Prefixes& family, std::size_t steps) {
  detail::check_colors(family);
  check_countable(steps, family.colors + 2);
  MotzkinNumbers grounded(1, family.colors);
  BigInt prefixes = 1;
  for (std::size_t i = 0; i < steps; ++i, grounded.advance()) {
    prefixes *= family.colors + 2;
    prefixes -= grounded.current();
  }
  return prefixes;
}

// I(n) = 2n I(n-1) - (n-1)² I(n-2)
BigInt count(const Injections& /*family*/, std::size_t points) {
  check_countable(points, points / 2 + 2);
  BigInt previous = 0;
  BigInt current = 1;
  for (std::uint64_t n = 1; n <= points; ++n) {
    previous = current * (2 * n) - previous * ((n - 1) * (n - 1));
    previous.swap(current);
  }
  return current;
}

}  // namespace rapidtree
