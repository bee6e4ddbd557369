// How trees are written as text. A notation is a table, read by one printer and one parser.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <rapidtree/signature.hpp>
#include <rapidtree/tree.hpp>

namespace rapidtree {
namespace detail {
struct NotationData;
}

enum class Associativity { left, right, none };

/// How one symbol is written.
struct Spelling {
  Spelling(std::string name, std::string text, int level = 0,
           Associativity side = Associativity::left, std::vector<std::string> others = {})
      : symbol(std::move(name)),
        pattern(std::move(text)),
        precedence(level),
        associativity(side),
        synonyms(std::move(others)) {}

  std::string symbol;
  /// `{} + {}`, `f({}, {})`, `{} ? {} : {}`, `#{value}`. `{{` and `}}` stand for braces.
  std::string pattern;
  /// From 1 to 1000; higher binds tighter. 0 binds tightest of all.
  int precedence;
  Associativity associativity;
  /// Other patterns that are read as this symbol.
  std::vector<std::string> synonyms;
  /// Operands of this precedence or lower get brackets even where the tree needs none.
  int brackets_up_to = 0;
  /// The pattern is an equivalent in other symbols: it is printed but never read as this one.
  /// It may name operands as `{1}`, `{2}`, in any order and more than once.
  bool rewrite = false;
  /// What stands between the items of each argument that is a list, in their order; ", " for any
  /// that has none here.
  std::vector<std::string> separators{};
};

/// The table of a notation. A symbol that it lacks is written `name` or `name(a, b)`.
struct NotationTable {
  std::string name = "infix";
  std::vector<Spelling> spellings;
  /// The pattern that groups.
  std::string brackets = "({})";
  /// The pattern round the magnitude of a negative number that stands alone.
  std::string negative = "(-{})";
  /// Every character counts, as in a regex. Otherwise the parser allows any spacing.
  bool spaces_matter = false;
  /// Sorts that never get brackets, such as that of statements.
  std::vector<std::string> unbracketed{};
};

/// A way to write trees. Immutable and cheap to copy.
class Notation {
 public:
  /// Throws an Error for a malformed table.
  explicit Notation(NotationTable table);

  /// `add x neg y`
  static const Notation& prefix();
  /// `(add x (neg y))`
  static const Notation& sexpr();
  /// A Graphviz graph on one line. It is not read back.
  static const Notation& dot();

  const std::string& name() const;

 private:
  friend struct detail::Access;
  explicit Notation(std::shared_ptr<const detail::NotationData> data) : data_(std::move(data)) {}

  std::shared_ptr<const detail::NotationData> data_;
};

/// The tree's text, with only the brackets that keep the tree or that the table asks for. Throws
/// an Error if the notation cannot write one of its symbols.
std::string to_string(const Tree& tree, const Notation& notation);

/// The tree that `text` spells; throws ParseError.
Tree parse(const Signature& signature, std::string_view text,
           const Notation& notation = Notation::sexpr());

}  // namespace rapidtree
