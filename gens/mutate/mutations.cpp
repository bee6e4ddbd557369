#include "gens/mutate/mutations.hpp"

#include "gens/samplers/sampler_data.hpp"
#include "gens/tree/constraint.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

NodeIndex any_node(const Random& random, std::size_t count) {
  return static_cast<NodeIndex>(random.below(count));
}

// A node from `first` up to `end` that fits the place, if there is one; else `first`.
NodeIndex any_fitting(const Random& random, const View& tree, NodeIndex first, NodeIndex end,
                      PlaceId place) {
  Nodes fitting;
  for (NodeIndex node = first; node < end; ++node) {
    if (tree.signature().fits(tree[node].symbol, place)) fitting.push_back(node);
  }
  return fitting.empty() ? first : fitting[random.below(fitting.size())];
}

std::optional<Tree> valid_tree(const Signature& signature, Labels labels) {
  if (!repair_if_sorted(data_of(signature), labels)) return std::nullopt;
  return make_tree(signature, labels);
}

}  // namespace

Mutations::Mutations(const Signature& signature) : signature_(signature) {
  const SignatureData& symbols = data_of(signature);
  if (symbols.has_links) {
    samplers_.emplace(symbols.root_sorts,
                      Sampler(signature, Options().distribution(Distribution::cover)));
    return;
  }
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

Labels Mutations::resample(const Random& random, const View& tree, NodeIndex node,
                           std::size_t max_nodes) const {
  if (data_of(signature_).has_links) {
    const Labels part =
        data_of(samplers_.begin()->second).draw_part(random, tree.place(node), max_nodes);
    return part.empty() ? tree.subtree(node) : part;
  }
  const auto sampler = samplers_.find(tree.place(node));
  if (sampler == samplers_.end()) return tree.subtree(node);
  return labels_of(sampler->second.up_to(random, max_nodes));
}

// A small new tree round the old subtree.
std::optional<Labels> Mutations::wrap(const Random& random, const View& tree,
                                      NodeIndex node) const {
  Labels context = resample(random, tree, node, 4);
  const NodeIndex hole = any_node(random, context.size());
  if (hole == 0) return std::nullopt;
  const NodeIndex end = subtree_ends(tree.signature(), context)[hole];
  const Labels old = tree.subtree(node);
  context.insert(context.erase(context.begin() + hole, context.begin() + end), old.begin(),
                 old.end());
  return context;
}

std::optional<Labels> Mutations::relabel(const Random& random, const View& tree,
                                         NodeIndex node) const {
  const SignatureData& symbols = data_of(signature_);
  const Nodes children = tree.children(node);
  std::vector<SymbolId> alike;
  for (const SymbolId id : tree.signature().places[tree.place(node)].symbols) {
    if (id < symbols.size() && symbols.arity[id] == children.size()) alike.push_back(id);
  }
  if (alike.empty()) return std::nullopt;
  const SymbolId symbol = alike[random.below(alike.size())];
  const Word value =
      carries_values(symbols.symbols[symbol]) ? draw_value(random, symbols, symbol) : 0;
  return tree.joined({symbol, value}, children);
}

std::optional<Tree> Mutations::mutate(const Random& random, const Tree& tree) const {
  enum class Kind { resample, wrap, relabel, hoist, copy, kinds };
  const View view(tree);
  const NodeIndex node = any_node(random, view.size());
  std::optional<Labels> fragment;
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
      fragment =
          view.subtree(any_fitting(random, view, node, node + view.size(node), view.place(node)));
      break;
    default:
      fragment = view.subtree(any_fitting(random, view, 0, view.size(), view.place(node)));
  }
  if (!fragment) return std::nullopt;
  Labels labels = view.replaced({node}, *fragment);
  if (labels == view.labels()) return std::nullopt;
  return valid_tree(tree.signature(), std::move(labels));
}

std::optional<Tree> Mutations::splice(const Random& random, const Tree& tree, const Tree& donor) {
  const View view(tree);
  const NodeIndex node = any_node(random, view.size());
  if (&data_of(donor.signature()) == &view.signature()) {
    const View giver(donor);
    const Labels given =
        giver.subtree(any_fitting(random, giver, 0, giver.size(), view.place(node)));
    return valid_tree(tree.signature(), view.replaced({node}, given));
  }
  const std::optional<Tree> part = translate(donor[any_node(random, donor.size())].subtree(),
                                             rooted_at(tree.signature(), view.place(node)));
  if (!part) return std::nullopt;
  return valid_tree(tree.signature(), view.replaced({node}, labels_of(*part)));
}

}  // namespace rapidtree::detail
