#include "gens/counting/exact_table.hpp"

#include <numeric>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/counting/completions.hpp"
#include "gens/tree/labels.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace detail {
namespace {

const Specification& within_limits(const Specification& spec, const Multiplicities& multiplicities,
                                   std::size_t nodes, std::optional<std::size_t> max_depth) {
  // No count passes (all multiplicities)^nodes; the factors of a product share those words.
  const BigInt all = std::accumulate(multiplicities.begin(), multiplicities.end(), BigInt(0));
  const std::uint64_t words = nodes * (boost::multiprecision::msb(all) + 1) / 64;
  spec.check_extent(nodes, max_depth, 16 + words * words / 12);
  return spec;
}

}  // namespace

Multiplicities value_counts(const Signature& signature) {
  require_countable(signature);
  Multiplicities counts;
  for (std::size_t id = 0; id < signature.symbols().size(); ++id) {
    const Uint128 values = listed_values(data_of(signature), static_cast<SymbolId>(id));
    counts.emplace_back(BigInt(static_cast<std::uint64_t>(values - 1)) + 1);
  }
  return counts;
}

ExactTable::ExactTable(const Signature& signature, Multiplicities multiplicities,
                       std::size_t max_nodes, std::optional<std::size_t> max_depth)
    : signature_(signature),
      multiplicities_(std::move(multiplicities)),
      spec_(data_of(signature)),
      table_(within_limits(spec_, multiplicities_, max_nodes, max_depth), max_nodes, max_depth,
             [&](const Specification::Group& group) {
               Exact total;
               for (const SymbolId symbol : group.symbols) total.value += multiplicities_[symbol];
               return total;
             }) {}

BigInt ExactTable::rank(const Tree& tree) const {
  Completions<Exact> completions(data_of(signature_), table_, measure(tree));
  BigInt earlier = 0;     // trees whose symbols come before
  BigInt valuations = 1;  // of the nodes so far
  BigInt among_values = 0;
  for (const Label& label : labels_of(tree)) {
    for (SymbolId symbol = 0; symbol < label.symbol; ++symbol) {
      earlier += valuations * multiplicities_[symbol] * completions.after(symbol).value;
    }
    completions.push(label.symbol);
    valuations *= multiplicities_[label.symbol];
    among_values *= multiplicities_[label.symbol];
    if (multiplicities_[label.symbol] > 1)
      among_values += value_rank(signature_.symbols()[label.symbol].values(), label.value);
  }
  return earlier + among_values;
}

Tree ExactTable::unrank(std::size_t nodes, BigInt place) const {
  if (place < 0 || place >= count(nodes)) {
    throw Error("no tree has the rank " + place.str() + ": there are " + count(nodes).str() +
                " of " + std::to_string(nodes) + " nodes, ranked from 0");
  }
  Completions<Exact> completions(data_of(signature_), table_, nodes);
  Labels labels;
  BigInt valuations = 1;
  while (!completions.is_whole()) {
    Label& label = labels.emplace_back(Label{0, 0});
    for (;; ++label.symbol) {
      const BigInt share =
          valuations * multiplicities_[label.symbol] * completions.after(label.symbol).value;
      if (place < share) break;
      place -= share;
    }
    completions.push(label.symbol);
    valuations *= multiplicities_[label.symbol];
  }
  for (auto label = labels.rbegin(); label != labels.rend(); ++label) {
    const BigInt digit = place % multiplicities_[label->symbol];
    label->value =
        value_at(signature_.symbols()[label->symbol].values(), digit.convert_to<std::uint64_t>());
    place /= multiplicities_[label->symbol];
  }
  return make_tree(signature_, labels);
}

}  // namespace detail

BigInt rank(const Tree& tree, const Options& options) {
  detail::check_limit(detail::measure(tree), limits::enumerated_size, "nodes to rank");
  if (tree.depth() > options.max_depth().value_or(tree.size())) {
    throw Error("the tree is deeper than the limit, so it has no rank within it");
  }
  return detail::ExactTable(tree.signature(), detail::value_counts(tree.signature()),
                            detail::measure(tree), options.max_depth())
      .rank(tree);
}

Tree unrank(const Signature& signature, std::size_t nodes, const BigInt& place,
            const Options& options) {
  detail::check_limit(nodes, limits::enumerated_size, "nodes to rank");
  return detail::ExactTable(signature, detail::value_counts(signature), nodes, options.max_depth())
      .unrank(nodes, place);
}

}  // namespace rapidtree
