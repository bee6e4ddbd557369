// The tree of a sample as a client sees it. Its nodes hold seeds, which mean nothing outside. They
// give way to the payloads themselves, under a signature whose symbols can carry those.
#include <algorithm>

#include "adapters/rapidcheck/payloads.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

using Nodes = std::vector<std::size_t>;

// Puts the payloads of these nodes, which have one symbol, into their cells. Gives what the symbol
// must carry, or nothing for integers, which it does already.
std::optional<Values> fill_in(Payloads& payloads, const Nodes& nodes, Cells& cells) {
  std::vector<PlainValue> values;
  for (const std::size_t node : nodes) values.push_back(payloads.at(cells[node]).plain());
  const auto is_text = [](const PlainValue& each) {
    return std::holds_alternative<std::string>(each);
  };
  const bool has_texts = std::any_of(values.begin(), values.end(), is_text);
  Strings texts;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    Cell& cell = cells[nodes[i]];
    if (has_texts) {
      const std::string text =
          is_text(values[i]) ? std::get<std::string>(values[i]) : payloads.at(cell).shown();
      cell.value = std::find(texts.begin(), texts.end(), text) - texts.begin();
      if (static_cast<std::size_t>(cell.value) == texts.size()) texts.push_back(text);
    } else if (const auto* real = std::get_if<double>(&values[i])) {
      cell.value = word_of(*real);
    } else {
      cell.value = std::get<std::int64_t>(values[i]);
    }
  }
  if (has_texts) return texts;
  if (std::holds_alternative<std::int64_t>(values[0])) return std::nullopt;
  const auto [least, most] = std::minmax_element(values.begin(), values.end());
  return Reals{std::get<double>(*least), std::get<double>(*most)};
}

Tree with_payloads(const Tree& tree, Payloads& payloads) {
  Cells cells = cells_of(tree);
  const std::vector<Symbol>& symbols = tree.signature().symbols();
  std::map<SymbolId, Nodes> nodes_of;
  for (std::size_t node = 0; node < cells.size(); ++node) {
    const Symbol& symbol = symbols[cells[node].symbol];
    if (carries_values(symbol) && !symbol.is_link()) nodes_of[cells[node].symbol].push_back(node);
  }
  std::vector<Symbol> changed;
  for (const auto& [symbol, nodes] : nodes_of) {
    const std::optional<Values> values = fill_in(payloads, nodes, cells);
    if (!values) continue;
    if (changed.empty()) changed = symbols;
    changed[symbol] = changed[symbol].values(*values);
  }
  return make_tree(changed.empty() ? tree.signature() : with_symbols(tree.signature(), changed),
                   cells);
}

}  // namespace

Tree plain_tree(const Tree& tree, Payloads* payloads) {
  return payloads != nullptr ? without_links(with_payloads(tree, *payloads), tree)
                             : without_links(tree);
}

}  // namespace rapidtree::detail
