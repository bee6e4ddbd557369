#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <rapidtree/options.hpp>

namespace rapidtree {
namespace detail {
struct Access;
struct LinkAccess;
struct SignatureData;

/// A link holds nodes together, and is no node of the language itself.
enum class Role : std::uint8_t { node, link, list_end, list_item };
}  // namespace detail

/// The integers min..max, both included.
struct Integers {
  std::int64_t min;
  std::int64_t max;
};

/// The reals from min to max.
struct Reals {
  double min;
  double max;
};

/// A list of strings, the simplest first.
using Strings = std::vector<std::string>;

/// What a symbol carries. A value is drawn uniformly, after the shape.
using Values = std::variant<std::monostate, Integers, Reals, Strings>;

/// The type of a subtree. An argument or the root may allow several: `Sort("int") | "real"`.
class Sort {
 public:
  /// The one sort of a signature that names none.
  Sort() : Sort("expr") {}
  /// Throws an Error if the name is empty or holds `|`.
  Sort(const char* name) : Sort(std::string(name)) {}
  Sort(std::string name);

  const std::vector<std::string>& names() const { return names_; }
  /// Allows the names of both.
  Sort operator|(const Sort& other) const;

  /// As an argument: any number of these, or from `min` to `max`. A list adds no size or depth.
  [[nodiscard]] Sort list(std::size_t min = 0, std::size_t max = any_number) const;
  /// As an argument: one of these, or none.
  [[nodiscard]] Sort optional() const { return list(0, 1); }
  /// How many there may be, if this is a list.
  const std::optional<SizeRange>& items() const { return items_; }

  static constexpr std::size_t any_number = ~std::size_t{0};

 private:
  std::vector<std::string> names_;
  std::optional<SizeRange> items_;
};

/// A constructor of trees. The setters return a changed copy.
class Symbol {
 public:
  /// A symbol of the default sort.
  Symbol(std::string name, std::size_t arity);
  /// A symbol that makes a `sort` out of `arguments`.
  Symbol(std::string name, Sort sort, std::vector<Sort> arguments);

  /// Among trees of one size, a tree's chance is proportional to the product of its weights.
  [[nodiscard]] Symbol weight(std::int64_t weight) const;
  /// Each node of this symbol carries one of them.
  [[nodiscard]] Symbol values(Values values) const;

  const std::string& name() const { return name_; }
  std::size_t arity() const { return arguments_.size(); }
  std::int64_t weight() const { return weight_; }
  const Values& values() const { return values_; }
  const Sort& sort() const { return sort_; }
  const std::vector<Sort>& arguments() const { return arguments_; }
  /// A tree keeps a list as a chain of links, an item and the rest each, which a Signature adds to
  /// its symbols. `without_links` gives a tree in which the items are plain children.
  bool is_link() const { return role_ != detail::Role::node; }

 private:
  friend struct detail::LinkAccess;

  detail::Role role_ = detail::Role::node;
  std::string name_;
  Sort sort_;
  std::vector<Sort> arguments_;
  std::int64_t weight_ = 1;
  Values values_;
};

/// A name and its weight: `"neg"` or `{"add", 3}`.
struct Weighted {
  Weighted(const char* text, std::int64_t times = 1) : name(text), weight(times) {}
  Weighted(std::string text, std::int64_t times = 1) : name(std::move(text)), weight(times) {}

  std::string name;
  std::int64_t weight;
};

/// A list of weighted names: `{"x", {"y", 2}}`, or a vector of strings.
struct Names : std::vector<Weighted> {
  Names() = default;
  Names(std::initializer_list<Weighted> names) : vector(names) {}
  Names(const std::vector<std::string>& names) : vector(names.begin(), names.end()) {}
};

/// The symbols that trees are made of, the simplest first. Immutable and cheap to copy.
/// Making one throws an Error for a repeated name, a bad weight or range, or a sort that has no
/// finite tree, and a LimitError past one of the limits.
class Signature {
 public:
  /// Trees of these symbols, whose root may have any sort.
  explicit Signature(std::vector<Symbol> symbols);
  /// Trees of these symbols, whose root has the sort `root`.
  Signature(std::vector<Symbol> symbols, const Sort& root);

  /// Symbols of one sort with no, one and two arguments.
  static Signature unary_binary(const Names& leaves, const Names& unary, const Names& binary);

  const std::vector<Symbol>& symbols() const;
  const Sort& root() const;
  /// The index in symbols() of the symbol of that name; nothing if there is none.
  std::optional<std::size_t> find(std::string_view name) const;

 private:
  friend struct detail::Access;
  explicit Signature(std::shared_ptr<const detail::SignatureData> data) : data_(std::move(data)) {}

  std::shared_ptr<const detail::SignatureData> data_;
};

}  // namespace rapidtree
