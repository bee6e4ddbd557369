#include "gens/counting/scarcity.hpp"

#include "gens/counting/table.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

// A count that sticks at the largest word.
struct Saturating {
  static Saturating of(Uint128 number) {
    return {static_cast<std::uint64_t>(std::min<Uint128>(number, ~std::uint64_t{0}))};
  }

  template <class Term>
  static Saturating sum(std::size_t count, Term term) {
    Uint128 total = 0;
    for (std::size_t i = 0; i < count && total >> 64 == 0; ++i) {
      total += Uint128{term(i).first.value} * term(i).second.value;
    }
    return of(total);
  }

  std::uint64_t value = 0;
};

}  // namespace

std::uint64_t count_up_to(std::uint64_t cap, const Signature& signature, SizeRange sizes,
                          std::optional<std::size_t> max_depth) {
  const SignatureData& data = data_of(signature);
  const Specification spec(data);
  // With one sort and no depth limit, the counts from this size on either stay the same or
  // saturate, at least at every other size.
  constexpr std::size_t settled = 200;
  const bool settles = data.is_unary_binary() && max_depth.value_or(sizes.max) >= sizes.max;
  const std::size_t largest = std::min(sizes.max, spec.largest_size(max_depth).value_or(sizes.max));
  const std::size_t extent = settles ? std::min(largest, settled + 1) : largest;
  spec.check_extent(extent, max_depth);
  const Table<Saturating> table(spec, extent, max_depth, [&](const Specification::Group& group) {
    Uint128 values = 0;
    for (const SymbolId symbol : group.symbols) values += listed_values(data, symbol);
    return Saturating::of(values);
  });
  const Saturating* by_size = table.at(table.top(), Specification::root);
  Uint128 total = 0;
  for (std::size_t nodes = sizes.min; nodes <= largest && total < cap; ++nodes) {
    total += by_size[nodes <= extent ? nodes : settled + nodes % 2].value;
  }
  return static_cast<std::uint64_t>(std::min<Uint128>(total, cap));
}

}  // namespace rapidtree::detail
