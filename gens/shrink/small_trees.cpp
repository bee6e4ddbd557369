#include "gens/shrink/small_trees.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/counting/skeletons.hpp"

namespace rapidtree::detail {
namespace {

// Counts up like an odometer whose digits go to `largest`. False after the last.
bool next_ranks(std::vector<std::size_t>& ranks, std::size_t largest) {
  for (std::size_t& rank : ranks) {
    if (rank++ < largest) return true;
    rank = 0;
  }
  return false;
}

class Valuations {
 public:
  Valuations(Search& search, Labels skeleton) : search_(&search), labels_(std::move(skeleton)) {
    for (NodeIndex node = 0; node < labels_.size(); ++node) {
      labels_[node] = search.plain(labels_[node].symbol);
      if (search.values().number(labels_[node].symbol, 1)) numbered_.push_back(node);
    }
  }

  // Appends the trees whose least simple number has that rank, up to `most` trees in all.
  void add(std::size_t largest, std::size_t most, std::vector<Labels>& trees) {
    if (numbered_.empty() && largest == 0) trees.push_back(labels_);
    for (std::size_t first = 0; first < numbered_.size(); ++first) {
      std::vector<std::size_t> others(numbered_.size() - 1);
      do {
        std::vector<std::size_t> ranks = others;
        ranks.insert(ranks.begin() + static_cast<std::ptrdiff_t>(first), largest);
        const auto first_largest = std::max_element(ranks.begin(), ranks.end()) - ranks.begin();
        if (static_cast<std::size_t>(first_largest) == first && set(ranks))
          trees.push_back(labels_);
      } while (trees.size() < most && next_ranks(others, largest));
    }
  }

 private:
  bool set(const std::vector<std::size_t>& ranks) {
    for (std::size_t i = 0; i < ranks.size(); ++i) {
      Label& label = labels_[numbered_[i]];
      const std::optional<Word> number = search_->values().number(label.symbol, ranks[i]);
      if (!number) return false;
      label.value = *number;
    }
    return true;
  }

  Search* search_;
  Labels labels_;
  Nodes numbered_;
};

}  // namespace

bool visit_skeletons(const Subject& tree, std::size_t nodes, const std::vector<bool>& allowed,
                     const std::function<bool(const Labels&)>& visit) {
  try {
    for (Skeletons each(tree.search().signature(), nodes, tree.search().max_depth(), allowed);
         each.next();) {
      if (!visit(each.labels())) return false;
    }
  } catch (const Error&) {  // too large for tables, which no other pass needs
    return false;
  }
  return true;
}

std::vector<Labels> smaller_trees(const Subject& tree, std::size_t most) {
  std::vector<Labels> trees;
  const std::size_t end = std::min(tree.measure(), largest_restarted);
  for (std::size_t nodes = tree.search().min_nodes(); nodes < end; ++nodes) {
    std::vector<Valuations> skeletons;
    const auto keep = [&](const Labels& skeleton) {
      skeletons.emplace_back(tree.search(), skeleton);
      return trees.size() + skeletons.size() <= most;
    };
    if (!visit_skeletons(tree, nodes, {}, keep)) break;
    for (std::size_t largest = 0; largest < ValueRules::ranked_numbers; ++largest) {
      const std::size_t before = trees.size();
      for (Valuations& skeleton : skeletons) skeleton.add(largest, most, trees);
      if (trees.size() >= most) return trees;
      if (trees.size() == before) break;
    }
  }
  return trees;
}

}  // namespace rapidtree::detail
