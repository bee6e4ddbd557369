// The tree of a sample as a client sees it. Its nodes hold seeds, which mean nothing outside. They
// give way to the payloads themselves, under a signature whose symbols can carry those.
#include <algorithm>

#include "adapters/rapidcheck/payloads.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

using Nodes = std::vector<std::size_t>;

// Puts the payloads of these nodes, which have one symbol, into their labels. Gives what the symbol
// must carry, or nothing for integers, which it does already.
std::optional<Values> fill_in(Payloads& payloads, const Nodes& nodes, Labels& labels) {
  std::vector<PlainValue> values;
  for (const std::size_t node : nodes) values.push_back(payloads.at(labels[node]).plain());
  const auto is_text = [](const PlainValue& each) {
    return std::holds_alternative<std::string>(each);
  };
  const bool has_texts = std::any_of(values.begin(), values.end(), is_text);
  Strings texts;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    Label& label = labels[nodes[i]];
    if (has_texts) {
      const std::string text =
          is_text(values[i]) ? std::get<std::string>(values[i]) : payloads.at(label).shown();
      label.value = std::find(texts.begin(), texts.end(), text) - texts.begin();
      if (static_cast<std::size_t>(label.value) == texts.size()) texts.push_back(text);
    } else if (const auto* real = std::get_if<double>(&values[i])) {
      label.value = word_of(*real);
    } else {
      label.value = std::get<std::int64_t>(values[i]);
    }
  }
  if (has_texts) return texts;
  if (std::holds_alternative<std::int64_t>(values[0])) return std::nullopt;
  const auto [least, most] = std::minmax_element(values.begin(), values.end());
  return Reals{std::get<double>(*least), std::get<double>(*most)};
}

Tree with_payloads(const Tree& tree, Payloads& payloads) {
  Labels labels = labels_of(tree);
  const std::vector<Symbol>& symbols = tree.signature().symbols();
  std::map<SymbolId, Nodes> nodes_of;
  for (std::size_t node = 0; node < labels.size(); ++node) {
    const Symbol& symbol = symbols[labels[node].symbol];
    if (carries_values(symbol) && !symbol.is_link()) nodes_of[labels[node].symbol].push_back(node);
  }
  std::vector<Symbol> changed;
  for (const auto& [symbol, nodes] : nodes_of) {
    const std::optional<Values> values = fill_in(payloads, nodes, labels);
    if (!values) continue;
    if (changed.empty()) changed = symbols;
    changed[symbol] = changed[symbol].values(*values);
  }
  return make_tree(changed.empty() ? tree.signature() : with_symbols(tree.signature(), changed),
                   labels);
}

}  // namespace

Tree plain_tree(const Tree& tree, Payloads* payloads) {
  return payloads != nullptr ? without_links(with_payloads(tree, *payloads), tree)
                             : without_links(tree);
}

}  // namespace rapidtree::detail
