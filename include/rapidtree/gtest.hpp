// GoogleTest helpers that need no RapidCheck. Link rapidtree::gtest. Failures show trees and
// expressions as text, through their operator<<.
#pragma once

#include <gtest/gtest.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <type_traits>
#include <vector>

#include <rapidtree/arith.hpp>
#include <rapidtree/detail/rapidcheck_internals.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/options.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/tags.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {
namespace detail {

std::string test_name(std::size_t index, const std::string& text);
std::size_t check_all_trees(const Signature& signature, std::size_t max_nodes,
                            const Options& options, const std::function<bool(const Tree&)>& holds,
                            std::string (*show)(const Tree&));

template <class Value, class Property>
std::size_t check_all(const Signature& signature, std::size_t max_nodes, Property& property,
                      const Options& options) {
  const auto holds = [&](const Tree& tree) {
    return with_rapidcheck_assertions([&] {
      if constexpr (std::is_void_v<decltype(property(Value(tree)))>) {
        property(Value(tree));
        return true;
      } else {
        return static_cast<bool>(property(Value(tree)));
      }
    });
  };
  return check_all_trees(signature, max_nodes, options, holds,
                         [](const Tree& tree) { return testing::PrintToString(Value(tree)); });
}

}  // namespace detail

namespace gtest {

/// `count` trees for `testing::ValuesIn`: those that `rapidtree generate` gives for that seed. The
/// options need `nodes`, or it throws an Error.
std::vector<Tree> sample(const Signature& signature, const Options& options, std::size_t count,
                         std::uint64_t seed);

/// The same for RegexOptions, LtlOptions or ArithOptions.
template <class Choices, class Value = typename Choices::Value>
std::vector<Value> sample(const Choices& language, const Options& options, std::size_t count,
                          std::uint64_t seed) {
  const std::vector<Tree> trees = sample(language.language().signature(), options, count, seed);
  return std::vector<Value>(trees.begin(), trees.end());
}

/// The last argument of INSTANTIATE_TEST_SUITE_P: valid and distinct names, such as `3_star_a`.
struct Name {
  std::string operator()(const testing::TestParamInfo<Tree>& info) const {
    return detail::test_name(info.index, to_string(info.param));
  }

  template <class Value>
  std::string operator()(const testing::TestParamInfo<Value>& info) const {
    return detail::test_name(info.index, to_string(info.param.tree()));
  }
};

/// Checks a property on every tree of up to `max_nodes` nodes, the smallest first, and stops at
/// the first on which it returns false, throws, or fails an EXPECT or an RC_ASSERT. Reports and
/// returns how many trees it checked.
template <class Property>
std::size_t check_all(const Signature& signature, std::size_t max_nodes, Property property,
                      const Options& options = {}) {
  return detail::check_all<Tree>(signature, max_nodes, property, options);
}

/// The same for RegexOptions, LtlOptions or ArithOptions.
template <class Choices, class Property, class Value = typename Choices::Value>
std::size_t check_all(const Choices& language, std::size_t max_nodes, Property property,
                      const Options& options = {}) {
  return detail::check_all<Value>(language.language().signature(), max_nodes, property, options);
}

}  // namespace gtest
}  // namespace rapidtree
