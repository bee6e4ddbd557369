// The counts of trees: by a linear recurrence where there is one, and else by a table.
#include <rapidtree/count.hpp>

#include <array>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/counting/exact_table.hpp"
#include "gens/counting/recurrences.hpp"

namespace rapidtree {
namespace {

using detail::check_countable;
using detail::MotzkinNumbers;

BigInt count_trees(const Signature& signature, detail::Multiplicities multiplicities,
                   std::size_t nodes, std::optional<std::size_t> max_depth) {
  const detail::SignatureData& symbols = detail::data_of(signature);
  detail::require_countable(signature);
  if (nodes == 0) return 0;
  if (!symbols.is_unary_binary() || max_depth.value_or(nodes) < nodes) {
    if (nodes > detail::Specification(symbols).largest_size(max_depth).value_or(nodes)) return 0;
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

}  // namespace rapidtree
