#include "gens/counting/review.hpp"

#include <limits>

#include "gens/base/quoting.hpp"
#include "gens/base/warning.hpp"
#include "gens/counting/table.hpp"
#include "gens/tree/analysis.hpp"

namespace rapidtree::detail {
namespace {

// The number that says how seldom and how often one symbol occurs in the trees counted.
struct Occurrences {
  static Occurrences of(std::uint64_t trees) { return trees == 0 ? Occurrences() : exactly(0); }
  static Occurrences exactly(int times) { return {times, times}; }

  template <class Term>
  static Occurrences sum(std::size_t count, Term term) {
    Occurrences total;
    for (std::size_t i = 0; i < count; ++i) {
      const auto [a, b] = term(i);
      if (a.has_trees() && b.has_trees()) total.include({a.least + b.least, a.most + b.most});
    }
    return total;
  }

  bool has_trees() const { return least <= most; }
  void include(const Occurrences& other) {
    least = std::min(least, other.least);
    most = std::max(most, other.most);
  }

  int least = std::numeric_limits<int>::max();
  int most = 0;
};

// Trees compete only with others of their size, so a weight does nothing if the size settles how
// often its symbol occurs. The sizes tried leave room for every kind of argument list twice over.
bool size_settles_occurrences(const SignatureData& signature, const Specification& spec,
                              SymbolId symbol) {
  constexpr std::size_t most_nodes = 100;
  const std::size_t nodes = 8 + 2 * (spec.rows.size() + signature.max_arity);
  if (nodes > most_nodes || signature.has_links) return false;
  const Table<Occurrences> table(spec, nodes, std::nullopt, [&](const Specification::Group& group) {
    Occurrences all;
    for (const SymbolId each : group.symbols) all.include(Occurrences::exactly(each == symbol));
    return all;
  });
  const Occurrences* by_size = table.at(table.top(), Specification::root);
  return std::none_of(by_size, by_size + nodes + 1,
                      [](const Occurrences& each) { return each.least < each.most; });
}

// A symbol that can take this one's place anywhere shows at once that the weight counts.
bool has_a_rival(const SignatureData& signature, SymbolId symbol) {
  for (std::size_t id = 0; id < signature.size(); ++id) {
    if (id != symbol && signature.sort[id] == signature.sort[symbol] &&
        signature.argument_sorts[id] == signature.argument_sorts[symbol]) {
      return true;
    }
  }
  return false;
}

}  // namespace

std::vector<Remark> review(const Signature& signature) {
  const SignatureData& data = data_of(signature);
  std::vector<Remark> remarks;
  std::vector<bool> can_appear(data.size(), true);
  for (const SymbolId id : unreachable_symbols(data)) {
    const Symbol& symbol = data.symbols[id];
    const std::string& sort = symbol.sort().names()[0];
    remarks.push_back({id, Remark::About::sort,
                       quote(symbol.name()) +
                           " can never appear: nothing that can takes its sort " + quote(sort) +
                           near_miss(sort, data.sort_names)});
    can_appear[id] = false;
  }
  std::optional<Specification> spec;
  for (std::size_t index = 0; index < data.size(); ++index) {
    const auto id = static_cast<SymbolId>(index);
    if (data.weights[id] == 1 || !can_appear[id] || has_a_rival(data, id)) continue;
    if (!spec) spec.emplace(data);
    if (!size_settles_occurrences(data, *spec, id)) continue;
    remarks.push_back({id, Remark::About::weight,
                       "the weight of " + quote(data.symbols[id].name()) +
                           " has no effect: a tree's size already decides how often it occurs"});
  }
  return remarks;
}

void warn_of_remarks(const Signature& signature) {
  for (const Remark& remark : review(signature)) warn({remark.reason});
}

}  // namespace rapidtree::detail
