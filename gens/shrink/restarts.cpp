// Passes for a small tree that no single edit improves.
#include <map>
#include <set>

#include <rapidtree/limits.hpp>

#include "gens/shrink/candidates.hpp"
#include "gens/shrink/small_trees.hpp"

namespace rapidtree::detail {
namespace {

// If every leaf could be made the simplest, they do not.
bool leaves_matter(const Subject& tree) {
  Search& search = tree.search();
  for (NodeIndex each = 0; each < tree.size(); ++each) {
    if (tree.size(each) == 1 &&
        search.hash(tree[each]) != search.hash(search.least_trees(tree.place(each))[0][0]))
      return true;
  }
  return false;
}

// A failure that needs one result among N leaves a tree whose numbers are one choice among N or
// more, and a search needs about N tries to meet that result again. So the search is as long as
// the numbers are rare.
std::size_t tries_for(const Subject& tree) {
  constexpr std::size_t without_numbers = 50;
  constexpr std::size_t after_deep_cuts = 130;
  constexpr std::size_t choices_of_symbols = 250;
  if (!tree.keeps_a_number()) return without_numbers;
  if (!tree.resists_cuts()) return after_deep_cuts;
  std::size_t tries = choices_of_symbols;
  for (const Label& label : tree.labels()) {
    tries *= std::max<std::size_t>(1, tree.search().rank_of(label));
    if (tries >= limits::value_search_trees) return limits::value_search_trees;
  }
  return tries;
}

}  // namespace

// Builds the simplest trees from the symbols that this one could not lose, whatever its own shape:
// (g (h a) (f a)) to (f (h a)). It also makes small answers the same on every run.
Candidates rebuild(const Subject& tree, NodeIndex node) {
  constexpr std::size_t most_seen = 2000;
  constexpr std::size_t most_proposed = 16;
  if (node != 0 || tree.measure() > std::max(largest_restarted, tree.search().min_nodes()))
    return {};
  const SignatureData& signature = tree.signature();
  std::vector<bool> allowed(signature.size(), tree.search().min_nodes() > 1);
  std::map<SymbolId, Word> value_of;
  std::multiset<SymbolId> needed;
  for (NodeIndex each = 0; each < tree.size(); ++each) {
    const SymbolId symbol = tree[each].symbol;
    allowed[symbol] = true;
    value_of.emplace(symbol, tree[each].value);
    // The first symbol of an arity may be a mere filler.
    const bool is_first_of_arity =
        symbol == symbols_for(tree, tree.place(each), signature.arity[symbol])[0];
    if (!is_first_of_arity && signature.role[symbol] == Role::node) needed.insert(symbol);
  }
  const auto is_node = [&](const auto& each) { return signature.role[each.first] == Role::node; };
  const auto kinds = std::count_if(value_of.begin(), value_of.end(), is_node);
  if (static_cast<std::size_t>(kinds) > 2 * largest_restarted || tree.keeps_written(0)) return {};
  for (std::size_t id = 0; id < signature.size(); ++id) {
    if (signature.role[id] != Role::node) allowed[id] = true;  // links cost nothing
  }

  std::vector<Labels> trees;
  std::size_t seen = 0;
  const auto consider = [&](Labels labels) {
    std::multiset<SymbolId> lacking = needed;
    for (Label& label : labels) {
      if (const auto one = lacking.find(label.symbol); one != lacking.end()) lacking.erase(one);
      const auto own = value_of.find(label.symbol);
      label.value = own != value_of.end() ? own->second : tree.search().plain(label.symbol).value;
    }
    if (lacking.empty()) trees.push_back(std::move(labels));
    return ++seen < most_seen && trees.size() < most_proposed;
  };
  for (std::size_t nodes = tree.search().min_nodes(); nodes <= tree.measure(); ++nodes) {
    if (!visit_skeletons(tree, nodes, allowed, consider)) break;
  }
  return ready_made(std::move(trees));
}

// A cut that passes by itself may fail again once one more leaf changes to make up for it:
// (g (f a) b) to (g a c).
Candidates cut_and_amend(const Subject& tree, NodeIndex node) {
  if (tree.measure() > largest_restarted) return {};
  if (!leaves_matter(tree)) return {};
  std::vector<Labels> cuts;
  for (const NodeIndex child : tree.children(node)) {
    if (tree.may_move(child, node)) cuts.push_back(tree.replaced({node}, tree.subtree(child)));
  }
  const Candidates absorbed = absorb_item(tree, node);
  for (std::size_t which = 0; absorbed && absorbed(which); ++which)
    cuts.push_back(*absorbed(which));
  std::vector<Labels> trees;
  for (const Labels& cut : cuts) {
    const std::vector<Place> places = places_of(tree.signature(), cut);
    Labels all_extreme = cut;
    for (std::size_t at = 0; at < cut.size(); ++at) {
      if (tree.signature().arity[cut[at].symbol] != 0) continue;
      const std::vector<Word> extremes = tree.search().values().extremes(cut[at].symbol);
      for (const Word value : extremes) trees.emplace_back(cut)[at].value = value;
      if (!extremes.empty()) all_extreme[at].value = extremes[0];
      for (const Label& old : tree.labels()) {
        if (old.symbol == cut[at].symbol && old.value != cut[at].value)
          trees.emplace_back(cut)[at] = old;
      }
      for (const SymbolId leaf : symbols_for(tree, places[at].sorts, 0)) {
        trees.emplace_back(cut)[at] = tree.search().plain(leaf);
      }
    }
    trees.push_back(all_extreme);
  }
  return ready_made(std::move(trees));
}

// A large result may come from a small tree with extreme constants: (g (g 7 3) 3) to (f 20).
Candidates try_extremes(const Subject& tree, NodeIndex node) {
  constexpr std::size_t most_seen = 100;
  if (node != 0 || !tree.depends_on_a_value()) return {};
  std::vector<Labels> trees;
  std::size_t seen = 0;
  const auto add = [&](Labels labels) {
    bool are_all_extreme = true;
    for (Label& label : labels) {
      const std::vector<Word> extremes = tree.search().values().extremes(label.symbol);
      label.value = extremes.empty() ? tree.search().plain(label.symbol).value : extremes[0];
      are_all_extreme =
          are_all_extreme && (!extremes.empty() || tree.signature().arity[label.symbol] != 0);
    }
    if (are_all_extreme) trees.push_back(std::move(labels));
    return ++seen < most_seen;
  };
  for (std::size_t nodes = 1; nodes < std::min(tree.measure(), largest_restarted) &&
                              visit_skeletons(tree, nodes, {}, add);)
    ++nodes;
  return ready_made(std::move(trees));
}

// A failure that depends on a computed value may have a least tree that shares nothing with this
// one: (g 7 3) to 10. A few dozen of the smallest trees cost little beside shrinking it step by
// step.
Candidates try_tiny(const Subject& tree, NodeIndex node) {
  constexpr std::size_t tries = 32;
  if (node != 0 || !tree.depends_on_a_value()) return {};
  return ready_made(smaller_trees(tree, tries));
}

// The same at the very end, and for much longer: (f (g 7 3)) to (g 20 1).
Candidates try_all_smaller(const Subject& tree, NodeIndex node) {
  if (node != 0 || !tree.signature().has_values || !leaves_matter(tree)) return {};
  if (tree.keeps_written(0)) return {};
  return ready_made(smaller_trees(tree, tries_for(tree)));
}

}  // namespace rapidtree::detail
