#include "gens/mutate/mutations.hpp"

#include "gens/tree/values.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {
namespace {

NodeIndex any_node(const Random& random, std::size_t count) {
  return static_cast<NodeIndex>(random.below(count));
}

std::optional<Tree> valid_tree(const Signature& signature, Cells cells) {
  if (!mend(data_of(signature), cells) || first_misfit(data_of(signature), cells)) return std::nullopt;
  return make_tree(signature, cells);
}

}  // namespace

Mutations::Mutations(const Signature& signature) : signature_(signature) {
  const SignatureData& symbols = data_of(signature);
  samplers_.emplace(symbols.root_sorts, Sampler(signature));
  for (const auto& places : symbols.argument_sorts) {
    for (const PlaceId place : places) {
      if (samplers_.count(place) == 0)
        samplers_.emplace(place, Sampler(rooted_at(signature, place)));
    }
  }
}

Tree Mutations::fresh(const Random& random, std::size_t max_nodes) const {
  return samplers_.at(data_of(signature_).root_sorts).up_to(random, max_nodes);
}

Cells Mutations::resample(const Random& random, const View& tree, NodeIndex node,
                          std::size_t max_nodes) const {
  const auto sampler = samplers_.find(tree.place(node));
  if (sampler == samplers_.end()) return tree.subtree(node);
  return cells_of(sampler->second.up_to(random, max_nodes));
}

// A small new tree round the old subtree.
std::optional<Cells> Mutations::wrap(const Random& random, const View& tree, NodeIndex node) const {
  Cells context = resample(random, tree, node, 4);
  const NodeIndex hole = any_node(random, context.size());
  if (hole == 0 || tree.signature().arity[context[hole].symbol] != 0) return std::nullopt;
  const Cells old = tree.subtree(node);
  context.insert(context.erase(context.begin() + hole), old.begin(), old.end());
  return context;
}

std::optional<Cells> Mutations::relabel(const Random& random, const View& tree,
                                        NodeIndex node) const {
  const SignatureData& symbols = data_of(signature_);
  const Nodes children = tree.children(node);
  std::vector<SymbolId> alike;
  for (std::size_t id = 0; id < symbols.size(); ++id) {
    if (symbols.arity[id] == children.size()) alike.push_back(static_cast<SymbolId>(id));
  }
  if (alike.empty()) return std::nullopt;
  const SymbolId symbol = alike[random.below(alike.size())];
  return tree.joined({symbol, draw_value(random, symbols.symbols[symbol].values())}, children);
}

std::optional<Tree> Mutations::mutate(const Random& random, const Tree& tree) const {
  enum class Kind { resample, wrap, relabel, hoist, copy, kinds };
  const View view(tree);
  const NodeIndex node = any_node(random, view.size());
  std::optional<Cells> fragment;
  switch (static_cast<Kind>(random.below(static_cast<std::uint64_t>(Kind::kinds)))) {
    case Kind::resample:
      fragment = resample(random, view, node, std::min<std::size_t>(view.size(node) + 4, 200));
      break;
    case Kind::wrap:
      fragment = wrap(random, view, node);
      break;
    case Kind::relabel:
      fragment = relabel(random, view, node);
      break;
    case Kind::hoist:
      fragment = view.subtree(node + any_node(random, view.size(node)));
      break;
    default:
      fragment = view.subtree(any_node(random, view.size()));
  }
  if (!fragment) return std::nullopt;
  Cells cells = view.replaced({node}, *fragment);
  if (cells == view.cells()) return std::nullopt;
  return valid_tree(tree.signature(), std::move(cells));
}

std::optional<Tree> Mutations::splice(const Random& random, const Tree& tree, const Tree& donor) {
  const View view(tree);
  const NodeIndex node = any_node(random, view.size());
  const std::optional<Tree> part = translate(donor[any_node(random, donor.size())].subtree(),
                                             rooted_at(tree.signature(), view.place(node)));
  if (!part) return std::nullopt;
  return valid_tree(tree.signature(), view.replaced({node}, cells_of(*part)));
}

}  // namespace rapidtree::detail
