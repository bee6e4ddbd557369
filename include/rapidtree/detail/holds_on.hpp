#pragma once

#include <string>
#include <type_traits>
#include <utility>

#include <rapidtree/error.hpp>

namespace rapidtree::detail {

/// As under RapidCheck, a property returns nothing, whether it holds, or a complaint.
template <class Property, class Value>
bool holds_on(Property& property, Value&& value) {
  using Result = std::invoke_result_t<Property&, Value>;
  if constexpr (std::is_void_v<Result>) {
    property(std::forward<Value>(value));
  } else if constexpr (std::is_convertible_v<Result, bool>) {
    return property(std::forward<Value>(value));
  } else if constexpr (std::is_convertible_v<Result, std::string>) {
    const std::string complaint = property(std::forward<Value>(value));
    if (!complaint.empty()) throw Error(complaint);
  } else {
    throw property(std::forward<Value>(value));  // a verdict in RapidCheck's own form
  }
  return true;
}

}  // namespace rapidtree::detail
