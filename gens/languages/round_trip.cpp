#include "gens/languages/round_trip.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/sampler.hpp>
#include <rapidtree/shrink.hpp>

#include "gens/base/quoting.hpp"
#include "gens/syntax/notation_data.hpp"

namespace rapidtree::detail {
namespace {

std::optional<std::string> fault_of(const Tree& tree, const Notation& notation,
                                    const std::vector<bool>& is_rewritten) {
  bool rewritten = false;
  for (std::size_t i = 0; i < tree.size(); ++i)
    rewritten = rewritten || is_rewritten[tree[i].symbol_index()];
  if (rewritten) return std::nullopt;
  const std::string text = to_string(tree, notation);
  const auto start = [&] { return to_string(tree) + " is written " + quote(text) + ", which "; };
  try {
    const Tree read = parse(tree.signature(), text, notation);
    if (read == tree) return std::nullopt;
    return start() + "reads back as " + to_string(read);
  } catch (const ParseError& error) {
    return start() + "cannot be read back: " + error.reason();
  }
}

}  // namespace

std::optional<Misreading> find_misreading(const Signature& signature, const Notation& notation) {
  std::vector<Symbol> symbols;
  std::vector<bool> is_rewritten;
  std::size_t widest = 0;
  for (const Symbol& symbol : signature.symbols()) {
    symbols.push_back(symbol.weight(1));
    is_rewritten.push_back(spelling_of(data_of(notation), symbol, signature).rewrite);
    widest = std::max(widest, symbol.arity());
  }
  const Sampler sampler(Signature(symbols, signature.root()),
                        Options().distribution(Distribution::bst));
  // Enough trees that each symbol is likely to meet each other one, on each side.
  const std::size_t max_nodes = std::min<std::size_t>(12 + 2 * widest, 60);
  const std::size_t trees =
      std::min<std::size_t>(200 + 6 * symbols.size() * symbols.size(), 20'000);
  for (std::size_t index = 0; index < trees; ++index) {
    const Tree tree = sampler.up_to(Rng(0, index), max_nodes);
    if (!fault_of(tree, notation, is_rewritten)) continue;
    const Tree smallest = shrink(
        tree, [&](const Tree& each) { return fault_of(each, notation, is_rewritten).has_value(); });
    // Shrinking has lowered every symbol that it could, so the last declared is needed.
    std::size_t culprit = 0;
    for (std::size_t i = 0; i < smallest.size(); ++i)
      culprit = std::max(culprit, smallest[i].symbol_index());
    return Misreading{symbols[culprit].name(), fault_of(smallest, notation, is_rewritten).value()};
  }
  return std::nullopt;
}

}  // namespace rapidtree::detail
