// Memory for arrays that may be very large. Faulting in small pages costs more than sampling the
// nodes that fill them, and random access to them misses the TLB, so huge pages are asked for.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <vector>

namespace rapidtree::detail {

/// Throws std::bad_alloc. The result goes to std::free.
void* allocate_large(std::size_t bytes);

/// For memory that came from elsewhere, and has not been touched yet.
void advise_large(void* memory, std::size_t bytes);

template <class Item>
void reserve_large(std::vector<Item>& items, std::size_t count) {
  items.reserve(count);
  advise_large(items.data(), count * sizeof(Item));
}

template <class Item>
struct LargeAllocator {
  using value_type = Item;

  LargeAllocator() = default;
  template <class Other>
  LargeAllocator(const LargeAllocator<Other>& /*other*/) {}

  Item* allocate(std::size_t count) {
    return static_cast<Item*>(allocate_large(count * sizeof(Item)));
  }
  void deallocate(Item* items, std::size_t /*count*/) { std::free(items); }

  bool operator==(const LargeAllocator& /*other*/) const { return true; }
  bool operator!=(const LargeAllocator& /*other*/) const { return false; }
};

}  // namespace rapidtree::detail
