// A node with a list has as many children as the list has items, and a symbol has one arity. So the
// tree gets a signature of its own, with one symbol for each name and number of children in it.
#include <map>

#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/tree/analysis.hpp"
#include "gens/tree/cells.hpp"

namespace rapidtree {

Tree without_links(const Tree& tree) {
  const detail::SignatureData& linked = detail::data_of(tree.signature());
  if (!linked.has_links) return tree;
  const auto plain = std::make_shared<detail::SignatureData>();
  plain->places.push_back({Sort(), {0}});
  std::map<std::pair<std::size_t, std::size_t>, detail::SymbolId> by_arity;
  detail::Cells backwards;
  // Each subtree gives the number of nodes that it adds to its parent's children.
  fold<std::size_t>(tree, [&](Node node, Operands<std::size_t> added) -> std::size_t {
    std::size_t children = 0;
    for (std::size_t i = 0; i < node.arity(); ++i) children += added[i];
    if (node.symbol().is_link() && node.index() != 0) return children;
    const auto [symbol, is_new] =
        by_arity.emplace(std::pair(node.symbol_index(), children), by_arity.size());
    if (is_new) {
      detail::check_limit(by_arity.size(), limits::symbols, "symbols");
      plain->symbols.push_back(
          Symbol(node.name(), Sort(), std::vector<Sort>(children)).values(node.symbol().values()));
      plain->sort.push_back(0);
      plain->argument_sorts.emplace_back(children, 0);
      plain->places[0].symbols.push_back(symbol->second);
      detail::add_plain_facts(plain->symbols.back(), *plain);
    }
    backwards.push_back({symbol->second, detail::data_of(tree).word(node.index())});
    return 1;
  });
  const auto data = std::make_shared<detail::TreeData>(
      detail::Access::make<Signature>(std::shared_ptr<const detail::SignatureData>(plain)),
      backwards.size());
  for (std::size_t i = 0; i < data->size; ++i) {
    const detail::Cell& cell = backwards[data->size - 1 - i];
    data->set_id(i, cell.symbol);
    if (plain->has_values) data->words[i] = cell.value;
  }
  data->with_links = detail::Access::pointer(tree);
  return detail::make_tree(data);
}

}  // namespace rapidtree
