// What RapidCheck can show.
#pragma once

#include <algorithm>
#include <memory>
#include <ostream>
#include <string>
#include <type_traits>
#include <typeinfo>

namespace rapidtree::detail {

template <class Value, class = void>
struct HasShowValue : std::false_type {};

template <class Value>
struct HasShowValue<Value, std::void_t<decltype(showValue(std::declval<const Value&>(),
                                                          std::declval<std::ostream&>()))>>
    : std::true_type {};

template <class Value, class = void>
struct HasStreamOperator : std::false_type {};

template <class Value>
struct HasStreamOperator<
    Value, std::void_t<decltype(std::declval<std::ostream&>() << std::declval<const Value&>())>>
    : std::true_type {};

/// Whether RapidCheck can show the value, by either of the two ways that it documents. It shows
/// whatever converts to a string as that string, and for a type like nlohmann::json that throws.
template <class Value>
struct IsPrintable
    : std::disjunction<
          HasShowValue<Value>, std::is_same<Value, std::string>,
          std::conjunction<HasStreamOperator<Value>,
                           std::negation<std::is_convertible<const Value&, std::string>>>> {};

// RapidCheck shows a pointer by what it points to.
template <class Value>
struct IsPrintable<Value*> : IsPrintable<Value> {};

template <class Value, class Deleter>
struct IsPrintable<std::unique_ptr<Value, Deleter>> : IsPrintable<Value> {};

template <class Value>
struct IsPrintable<std::shared_ptr<Value>> : IsPrintable<Value> {};

/// For messages. g++ and clang++ end the function's name with "Value = the type", then ';' or ']'.
template <class Value>
std::string name_of_type() {
#if defined(__GNUC__) || defined(__clang__)
  const std::string function = __PRETTY_FUNCTION__;
  const std::size_t start = function.find("Value = ") + 8;
  return function.substr(start, std::min(function.find(';', start), function.size() - 1) - start);
#else
  return typeid(Value).name();
#endif
}

}  // namespace rapidtree::detail
