// The library's one way past the private parts of its public classes.
#pragma once

#include <utility>

namespace rapidtree::detail {

struct Access {
  template <class Public>
  static const auto& pointer(const Public& object) {
    return object.data_;
  }

  template <class Public, class Data>
  static Public make(Data&& data) {
    return Public(std::forward<Data>(data));
  }
};

template <class Public>
const auto& data_of(const Public& object) {
  return *Access::pointer(object);
}

}  // namespace rapidtree::detail
