#pragma once

#include <cstddef>
#include <functional>
#include <iterator>
#include <memory>
#include <utility>

#include <rapidtree/options.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {

/// A range whose items are made as it is read. An item lasts until the next step; copy it to keep
/// it.
template <class Item>
class Enumeration {
 public:
  /// Gives the next item, or null at the end.
  using Cursor = std::function<const Item*()>;

  class iterator {  // NOLINT(readability-identifier-naming)
   public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Item;
    using difference_type = std::ptrdiff_t;
    using pointer = const Item*;
    using reference = const Item&;

    iterator() = default;
    explicit iterator(Cursor cursor)
        : cursor_(std::make_shared<Cursor>(std::move(cursor))), item_((*cursor_)()) {}

    reference operator*() const { return *item_; }
    pointer operator->() const { return item_; }
    iterator& operator++() {
      item_ = (*cursor_)();
      return *this;
    }
    void operator++(int) { ++*this; }
    bool operator==(const iterator& other) const { return item_ == other.item_; }
    bool operator!=(const iterator& other) const { return item_ != other.item_; }

   private:
    std::shared_ptr<Cursor> cursor_;
    const Item* item_ = nullptr;
  };

  /// Each loop over the range runs a copy of `start`.
  explicit Enumeration(Cursor start) : start_(std::move(start)) {}

  iterator begin() const { return iterator(start_); }
  iterator end() const { return {}; }

 private:
  Cursor start_;
};

/// Every tree of that size within `Options::max_depth`, in the order of `simpler`. Each integer
/// and string makes a tree of its own; a range of reals gives its simplest value. Throws a
/// LimitError for a size past limits::enumerated_size.
Enumeration<Tree> enumerate(const Signature& signature, std::size_t nodes,
                            const Options& options = {});

}  // namespace rapidtree
