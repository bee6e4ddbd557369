// Counts, by linear recurrences wherever there is one.
#include <rapidtree/count.hpp>

#include <array>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/counting/exact_table.hpp"
#include "gens/families/family_checks.hpp"
#include "gens/base/text.hpp"

namespace rapidtree {
namespace {

// Refuses unless growth^size is short enough to compute.
void check_countable(std::size_t size, const BigInt& growth) {
  detail::check_limit(size, limits::counted_size, "as a size to count");
  const std::uint64_t bits = size * boost::multiprecision::msb(BigInt(pow(growth, 8))) / 8;
  detail::check_limit(bits, limits::count_bits, "bits, the estimated length of this count,");
}

// Unary-binary trees by edges, where a binary node with one leaf weighs a and a unary node b:
// (n+2) M(n) = b (2n+1) M(n-1) + (4a - b²) (n-1) M(n-2).
class MotzkinNumbers {
 public:
  MotzkinNumbers(const BigInt& a, const BigInt& b) : b_(b), discriminant_(4 * a - b * b) {}

  const BigInt& current() const { return current_; }

  void advance() {
    ++edges_;
    previous_ *= BigInt(discriminant_ * (edges_ - 1));
    previous_ += current_ * BigInt(b_ * (2 * edges_ + 1));
    previous_ /= edges_ + 2;
    previous_.swap(current_);
  }

 private:
  BigInt b_;
  BigInt discriminant_;
  std::uint64_t edges_ = 0;
  BigInt previous_ = 0;
  BigInt current_ = 1;
};

BigInt count_trees(const Signature& signature, detail::Multiplicities multiplicities,
                   std::size_t nodes, std::optional<std::size_t> max_depth) {
  const detail::SignatureData& symbols = detail::data_of(signature);
  if (nodes == 0) return 0;
  if (!symbols.is_unary_binary() || max_depth.value_or(nodes) < nodes) {
    if (nodes > detail::Layout(symbols).largest_size(max_depth).value_or(nodes)) return 0;
    return detail::ExactTable(signature, std::move(multiplicities), nodes, max_depth).count(nodes);
  }
  std::array<BigInt, 3> by_arity;
  for (std::size_t id = 0; id < symbols.size(); ++id)
    by_arity[symbols.arity[id]] += multiplicities[id];
  const BigInt a = by_arity[0] * by_arity[2];
  check_countable(nodes, by_arity[1] + 2 * sqrt(a) + 1);
  MotzkinNumbers numbers(a, by_arity[1]);
  for (std::size_t edges = 1; edges < nodes; ++edges) numbers.advance();
  return by_arity[0] * numbers.current();
}

}  // namespace

BigInt count(const Signature& signature, std::size_t nodes, const Options& options) {
  return count_trees(signature, detail::value_counts(signature), nodes, options.max_depth());
}

BigInt total_weight(const Signature& signature, std::size_t nodes, const Options& options) {
  const detail::Weights& weights = detail::data_of(signature).weights;
  return count_trees(signature, {weights.begin(), weights.end()}, nodes, options.max_depth());
}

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
