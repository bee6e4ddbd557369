// Draws one of several items by integer weight. Every sampler that picks a symbol uses this.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <rapidtree/random.hpp>

namespace rapidtree::detail {

/// An item of weight w holds w of the numbers below `total()`.
template <class Item>
class WeightedChoice {
 public:
  /// Up to this total, `at` is a look-up in `listed()`. Above it, it is a binary search.
  static constexpr std::uint64_t most_listed = 512;

  void add(const Item& item, std::uint64_t weight) {
    if (weight == 0) return;
    items_.push_back(item);
    ends_.push_back(total_ += weight);
    listed_.resize(total_ <= most_listed ? total_ : 0, item);
  }

  /// It keeps its memory.
  void clear() {
    items_.clear();
    ends_.clear();
    listed_.clear();
    total_ = 0;
  }

  const std::vector<Item>& items() const { return items_; }
  std::uint64_t weight(std::size_t index) const {
    return ends_[index] - (index == 0 ? 0 : ends_[index - 1]);
  }
  std::uint64_t total() const { return total_; }
  const std::vector<Item>& listed() const { return listed_; }

  const Item& at(std::uint64_t number) const {
    if (!listed_.empty()) return listed_[number];
    const auto end = std::upper_bound(ends_.begin(), ends_.end(), number);
    return items_[static_cast<std::size_t>(end - ends_.begin())];
  }
  const Item& draw(const Random& random) const {
    return at(total_ == 1 ? 0 : random.below(total_));
  }

 private:
  std::uint64_t total_ = 0;
  std::vector<Item> listed_;
  std::vector<Item> items_;
  std::vector<std::uint64_t> ends_;  // just past each item's numbers
};

}  // namespace rapidtree::detail
