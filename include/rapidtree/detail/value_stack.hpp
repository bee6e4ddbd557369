#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <utility>

namespace rapidtree::detail {

/// A stack of values that need only be move-constructible. Unlike std::vector::push_back, its
/// `push` is small enough to be inlined in each of a client's constructors.
template <class Value>
class ValueStack {
 public:
  ValueStack() = default;
  ValueStack(const ValueStack&) = delete;
  ValueStack& operator=(const ValueStack&) = delete;
  ~ValueStack() {
    std::destroy(bottom_, top_);
    if (bottom_ != nullptr) std::allocator<Value>().deallocate(bottom_, capacity());
  }

  /// The value that has `depth` others above it.
  const Value& peek(std::size_t depth) const { return *(top_ - 1 - depth); }

  void push(Value&& value) {
    if (top_ == end_) grow();
    ::new (static_cast<void*>(top_)) Value(std::move(value));
    ++top_;
  }

  Value pop() {
    Value value(std::move(*(top_ - 1)));
    std::destroy_at(--top_);
    return value;
  }

 private:
  std::size_t capacity() const { return static_cast<std::size_t>(end_ - bottom_); }

  [[gnu::noinline]] void grow() {
    const std::size_t room = bottom_ == nullptr ? 24 : 2 * capacity();
    ValueStack larger;
    larger.top_ = larger.bottom_ = std::allocator<Value>().allocate(room);
    larger.end_ = larger.bottom_ + room;
    larger.top_ = std::uninitialized_move(bottom_, top_, larger.bottom_);
    std::swap(bottom_, larger.bottom_);
    std::swap(top_, larger.top_);
    std::swap(end_, larger.end_);
  }

  Value* bottom_ = nullptr;
  Value* top_ = nullptr;
  Value* end_ = nullptr;
};

}  // namespace rapidtree::detail
