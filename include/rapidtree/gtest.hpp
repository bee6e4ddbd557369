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
#include <rapidtree/enumerate.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/options.hpp>
#include <rapidtree/regex.hpp>
#include <rapidtree/tags.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {

template <class Expr>
class Ast;

namespace detail {

std::string test_name(std::size_t index, const std::string& text);

/// Counts the cases of `check_all`, and reports on them.
class ExhaustiveCheck {
 public:
  ExhaustiveCheck();

  /// Whether the property holds on `make()`. If not, it adds a failure with the text of `show()`.
  template <class Property, class Make>
  bool holds(Property& property, const Make& make, const std::function<std::string()>& show) {
    const auto call = [&] {
      if constexpr (std::is_void_v<decltype(property(make()))>) {
        property(make());
        return true;
      } else {
        return static_cast<bool>(property(make()));
      }
    };
    return run([&] { return with_rapidcheck_assertions(call); }, show);
  }

  /// Calls `check_size(nodes)` for as long as it returns true. Gives the number of cases.
  std::size_t up_to(std::size_t max_nodes,
                    const std::function<bool(std::size_t)>& check_size) const;

 private:
  bool run(const std::function<bool()>& holds, const std::function<std::string()>& show);
  bool has_new_failure();

  int parts_seen_ = 0;
  std::size_t checked_ = 0;
};

template <class Value, class Property>
std::size_t check_all(const Signature& signature, std::size_t max_nodes, Property& property,
                      const Options& options) {
  ExhaustiveCheck check;
  return check.up_to(max_nodes, [&](std::size_t nodes) {
    for (const Tree& tree : enumerate(signature, nodes, options)) {
      const auto make = [&] { return Value(tree); };
      if (!check.holds(property, make, [&] { return testing::PrintToString(make()); }))
        return false;
    }
    return true;
  });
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

/// The same for your own AST. A payload takes the `values_each` simplest values of its generator.
template <class Expr, class Property>
std::size_t check_all(const Ast<Expr>& ast, std::size_t max_nodes, Property property,
                      std::size_t values_each = 10) {
  detail::ExhaustiveCheck check;
  const auto holds = [&](const std::string& text) {
    return check.holds(
        property, [&] { return ast.build(text); }, [&] { return text; });
  };
  return check.up_to(max_nodes,
                     [&](std::size_t nodes) { return ast.enumerate(nodes, holds, values_each); });
}

}  // namespace gtest
}  // namespace rapidtree
