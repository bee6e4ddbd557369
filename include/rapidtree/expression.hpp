// What Regex, Ltl and Arith have in common.
#pragma once

#include <atomic>
#include <cstddef>
#include <memory>
#include <optional>
#include <ostream>
#include <string>
#include <utility>

#include <rapidtree/signature.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {
namespace detail {

/// Ties gen::input_for to the shrinking of its expression. A smaller expression often fails only
/// on another input, so one that was asked for an input is offered again in further rounds.
struct InputRound {
  unsigned number = 0;
  std::optional<unsigned> plain;  // which of the simplest inputs stands in for a drawn one
  mutable std::atomic<bool> asked{false};
};

struct ExpressionAccess;

/// What operator<< writes.
template <class Self>
std::string shown(const Self& expression) {
  return expression.str();
}

/// The operators and weights that a language's options ask for.
struct Choice {
  std::optional<Names> operators;
  Names weights;
};

}  // namespace detail

/// A tree of a built-in language, as a value.
template <class Self>
class Expression {
 public:
  const Tree& tree() const { return tree_; }

  friend bool operator==(const Self& a, const Self& b) { return a.tree() == b.tree(); }
  friend bool operator!=(const Self& a, const Self& b) { return a.tree() != b.tree(); }
  friend bool operator<(const Self& a, const Self& b) { return a.tree() < b.tree(); }
  friend bool operator<=(const Self& a, const Self& b) { return a.tree() <= b.tree(); }
  friend bool operator>(const Self& a, const Self& b) { return a.tree() > b.tree(); }
  friend bool operator>=(const Self& a, const Self& b) { return a.tree() >= b.tree(); }
  friend std::ostream& operator<<(std::ostream& stream, const Self& self) {
    return stream << detail::shown(self);
  }

 protected:
  explicit Expression(Tree tree) : tree_(std::move(tree)) {}

 private:
  friend struct detail::ExpressionAccess;

  Tree tree_;
  std::shared_ptr<const detail::InputRound> round_;
};

/// The options that every built-in language has. The setters return a changed copy.
template <class Self>
class LanguageOptions {
 public:
  /// Only these operators and constants, by name or by spelling: `{"star", {"concat", 3}}`.
  [[nodiscard]] Self operators(const Names& names) const {
    return with([&](LanguageOptions& copy) { copy.choice_.operators = names; });
  }

  /// The weight of one operator or leaf.
  [[nodiscard]] Self weight(const std::string& name, std::int64_t weight) const {
    return with([&](LanguageOptions& copy) { copy.choice_.weights.emplace_back(name, weight); });
  }

 protected:
  template <class Change>
  Self with(Change change) const {
    Self copy = static_cast<const Self&>(*this);
    change(copy);
    return copy;
  }

  const detail::Choice& choice() const { return choice_; }

 private:
  detail::Choice choice_;
};

namespace detail {

struct ExpressionHash {
  template <class Self>
  std::size_t operator()(const Expression<Self>& expression) const {
    return hash(expression.tree());
  }
};

}  // namespace detail
}  // namespace rapidtree
