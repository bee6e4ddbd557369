#include "gens/mutate/parts.hpp"

#include <algorithm>

#include <rapidtree/rng.hpp>

#include "gens/base/text.hpp"
#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {
namespace {

constexpr std::size_t largest_part = 200;

void sort_and_merge(std::vector<Parts::Part>& parts) {
  const auto rank = [](const Parts::Part& part) { return std::pair(part.key, part.hash); };
  std::stable_sort(parts.begin(), parts.end(),
                   [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
  parts.erase(std::unique(parts.begin(), parts.end(),
                          [&](const auto& a, const auto& b) { return rank(a) == rank(b); }),
              parts.end());
}

}  // namespace

bool is_a_name(const Host& tree, NodeIndex node) {
  const SignatureData& signature = tree.signature();
  if (tree.measure(node) != 1 || tree.is_list_link(node)) return false;
  if (!signature.is_grammar())
    return tree.size(node) == 1 && signature.has_value[tree[node].symbol] == 0;
  const std::vector<bool>& is_name = signature.constraint.tokens->usage().is_name;
  const auto first = tree.labels().begin() + node;
  return std::any_of(first, first + tree.size(node),
                     [&](const Label& label) { return is_name[label.symbol]; });
}

std::uint64_t hash_of(const SignatureData& signature, const Label& label) {
  const bool is_a_token = signature.is_grammar() && signature.has_value[label.symbol] != 0;
  const std::uint64_t value = is_a_token
                                  ? hash_text(signature.constraint.tokens->spelling_of(label))
                                  : static_cast<std::uint64_t>(label.value);
  return mix(value + signature.name_hash[label.symbol]);
}

Parts::Parts(const std::vector<const Host*>& trees) {
  std::size_t merged = 0;
  for (const Host* tree : trees) {
    add(*tree);
    // Most parts come many times, so this bounds the memory.
    if (all_.size() < 2 * merged && tree != trees.back()) continue;
    sort_and_merge(all_);
    sort_and_merge(names_);
    std::sort(pairs_.begin(), pairs_.end());
    pairs_.erase(std::unique(pairs_.begin(), pairs_.end()), pairs_.end());
    merged = all_.size();
  }
}

void Parts::add(const Host& tree) {
  std::vector<std::uint64_t> hashes(tree.size());
  for (NodeIndex node = tree.size(); node-- > 0;) {
    std::uint64_t& hash = hashes[node] = hash_of(tree.signature(), tree[node]);
    for (NodeIndex child = node + 1; child < tree.end(node); child = tree.end(child))
      hash = mix(hash * golden_gamma + hashes[child]);
    if (tree.is_list_link(node)) continue;
    pairs_.emplace_back(tree.operand_key(node), tree[node].symbol);
    if (tree.measure(node) > largest_part) continue;
    const bool is_name = is_a_name(tree, node);
    for (const RoleKey key : {tree.operand_key(node), tree.sort_key(node)}) {
      all_.push_back({key, hash, &tree, node});
      if (is_name) names_.push_back(all_.back());
    }
  }
}

Parts::Range Parts::range_in(const std::vector<Part>& parts, RoleKey key) {
  const Part* const end = parts.data() + parts.size();
  const Part* first =
      std::partition_point(parts.data(), end, [&](const Part& each) { return each.key < key; });
  return {first,
          std::partition_point(first, end, [&](const Part& each) { return each.key == key; })};
}

bool Parts::has(RoleKey key, SymbolId symbol) const {
  return std::binary_search(pairs_.begin(), pairs_.end(), std::pair(key, symbol));
}

}  // namespace rapidtree::detail
