#include "gens/samplers/cover/oddness.hpp"

namespace rapidtree::detail {

Oddness::Oddness(const std::vector<bool>& is_odd, const Specification& spec)
    : of_symbol_(is_odd.begin(), is_odd.end()),
      table_(spec, largest, std::nullopt, [&](const Specification::Group& group) {
        Fewest fewest;
        for (const SymbolId symbol : group.symbols)
          fewest.count = std::min(fewest.count, of_symbol_[symbol]);
        return fewest;
      }) {}

}  // namespace rapidtree::detail
