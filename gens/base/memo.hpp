// Remembers the last few results of a costly function.
//
// A generator is often written inside the property, and so made anew for each case. Its language
// and its counting tables are kept here, so that they are paid for once.
#pragma once

#include <algorithm>
#include <mutex>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace rapidtree::detail {

/// The arguments of a call, as bytes.
class MemoKey {
 public:
  MemoKey() { bytes_.reserve(1000); }  // so that even the key of an AST takes one allocation

  MemoKey& add(std::string_view text) {
    add(text.size());
    bytes_ += text;
    return *this;
  }

  template <class Scalar, class = std::enable_if_t<std::is_scalar_v<Scalar>>>
  MemoKey& add(Scalar scalar) {
    bytes_.append(reinterpret_cast<const char*>(&scalar), sizeof(Scalar));  // NOLINT(*-sizeof-*)
    return *this;
  }

  bool operator==(const MemoKey& other) const { return bytes_ == other.bytes_; }

 private:
  std::string bytes_;
};

template <class Value>
class Memo {
 public:
  template <class Make>
  Value get(const MemoKey& key, Make make) {
    const std::lock_guard<std::mutex> lock(mutex_);
    const auto found = std::find_if(entries_.begin(), entries_.end(),
                                    [&](const auto& entry) { return entry.first == key; });
    if (found != entries_.end()) return found->second;
    Value value = make();
    if (entries_.size() == kept) entries_.erase(entries_.begin());
    entries_.emplace_back(key, value);
    return value;
  }

 private:
  static constexpr std::size_t kept = 16;

  std::mutex mutex_;
  std::vector<std::pair<MemoKey, Value>> entries_;
};

}  // namespace rapidtree::detail
