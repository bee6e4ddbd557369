// A node with a list has as many children as the list has items, and a symbol has one arity. So the
// tree gets a signature of its own, with one symbol for each name and number of children in it.
#include <map>

#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/tree/analysis.hpp"
#include "gens/tree/labels.hpp"

namespace rapidtree {
namespace {

Tree tree_from(const Signature& signature, const detail::Labels& labels, const Tree& origin) {
  const auto data = std::make_shared<detail::TreeData>(signature, labels.size());
  for (std::size_t i = 0; i < data->size; ++i) {
    data->set_id(i, labels[i].symbol);
    if (!data->words.empty()) data->words[i] = labels[i].value;
  }
  data->with_links = detail::Access::pointer(origin);
  return detail::make_tree(data);
}

}  // namespace

Tree without_links(const Tree& tree) {
  return detail::data_of(tree.signature()).has_links ? detail::without_links(tree, tree) : tree;
}

Tree detail::without_links(const Tree& tree, const Tree& origin) {
  if (!data_of(tree.signature()).has_links)
    return tree_from(tree.signature(), labels_of(tree), origin);
  const auto plain = std::make_shared<detail::SignatureData>();
  plain->places.push_back({Sort(), {0}});
  std::map<std::pair<std::size_t, std::size_t>, detail::SymbolId> by_arity;
  detail::Labels backwards;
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
  return tree_from(Access::make<Signature>(std::shared_ptr<const SignatureData>(plain)),
                   {backwards.rbegin(), backwards.rend()}, origin);
}

}  // namespace rapidtree
