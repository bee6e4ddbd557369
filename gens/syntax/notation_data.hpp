// A notation's table, and its hooks for what no table can list: the names, numbers and classes
// that people make up.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include <rapidtree/notation.hpp>

#include "gens/tree/labels.hpp"

namespace rapidtree::detail {

/// Makes the symbol for a name that a signature lacks, if the language allows one. For a number
/// it gives the leaf that carries such numbers.
using SymbolMaker = std::function<std::optional<Symbol>(const std::string& name)>;

/// A leaf, a postfix operator or an opening bracket that a lexicon found in the text.
struct Lexeme {
  std::size_t length;
  std::string symbol;  // "" for a postfix that changes nothing
  Word value = 0;
  int precedence = 0;  // of an operator
  /// Makes it an opening bracket, whose one operand runs up to this text: "" for the very end.
  /// With "" and a precedence, it is a prefix operator.
  std::optional<std::string> closer{};
};

/// Why one node cannot stand in a dialect as it does.
struct Objection {
  std::size_t node;
  std::string reason;
};

/// How each node of a tree stood in the text that it was read from.
struct SourceMap {
  std::string_view text;
  std::vector<std::size_t> offsets;
  std::vector<std::uint32_t> brackets;  // how many pairs stood round it
};

class SymbolTable;

class Lexicon {
 public:
  virtual ~Lexicon() = default;

  /// The spelling of a symbol that the table lacks; throws an Error if the dialect has none.
  virtual Spelling spell(const Symbol& symbol, const Signature& signature) const = 0;

  /// A lexicon that must look at a whole text before it reads a part gives one that has done so.
  virtual std::shared_ptr<const Lexicon> for_text(std::string_view /*text*/) const {
    return nullptr;
  }

  /// The leaf or the opening bracket at `offset`, if any; throws ParseError on what is known and
  /// not supported.
  virtual std::optional<Lexeme> leaf(std::string_view /*text*/, std::size_t /*offset*/) const {
    return std::nullopt;
  }

  /// The same for the place after an operand.
  virtual std::optional<Lexeme> postfix(std::string_view /*text*/, std::size_t /*offset*/) const {
    return std::nullopt;
  }

  /// May add nodes to a tree that was just read, to keep something of how it was written.
  virtual void revise(Labels& /*labels*/, SourceMap& /*source*/, SymbolTable& /*symbols*/) const {}

  /// For a symbol whose pattern does not show how tightly it binds: the precedence to compare with
  /// `brackets_up_to`. Nothing else puts brackets round it.
  virtual std::optional<int> own_precedence(const Symbol& /*symbol*/) const { return std::nullopt; }

  /// Finds what the engine would take for another tree than this one. `source` is null for a tree
  /// that is about to be printed.
  virtual std::optional<Objection> find_objection(const Tree& /*tree*/,
                                                  const SourceMap* /*source*/) const {
    return std::nullopt;
  }

  /// For a text that our parser refuses: whether the dialect's own rules surely forbid it. A real
  /// engine reads much that we do not.
  virtual bool forbids(std::string_view /*text*/) const { return true; }
};

struct NotationData {
  NotationTable table;
  std::shared_ptr<const Lexicon> lexicon;
  /// The signature as this dialect constrains it.
  std::function<Signature(const Signature&)> constrain;

  /// Patterns that are read and never printed, each with a precedence of its own. One with no
  /// symbol leaves its operand as it is, as unary plus does.
  std::vector<Spelling> read_only;
  /// The leaf that a missing operand stands for.
  std::string empty_operand;
  /// Symbols that take further operands from the left: `(+ a b c)`, `max(a, b, c)`.
  std::vector<std::string> chaining;
  /// Symbols that are printed on request, and left out when generating for this dialect.
  std::vector<std::string> not_generated;
  /// Whether an operator of one letter may touch the word after it: `GFa`, `(a)Ub`.
  bool glued_letters = false;

  /// Take the place of the printer and the parser for codes that are not made of spellings.
  std::function<std::string(const Tree&)> write;
  std::function<Tree(const Signature&, std::string_view, const SymbolMaker&)> read;
  /// Whether its texts are any bytes, and not UTF-8.
  bool has_bytes = false;

  std::unordered_map<std::string, std::size_t> row_of;  // filled by make_notation
};

/// Whether the table says that this sort is never bracketed.
bool is_unbracketed(const NotationTable& table, const Sort& sort);

bool is_writable(const Tree& tree, const Notation& notation);

Notation make_notation(NotationData data);

/// The symbol's spelling, from the table, the lexicon or the default.
Spelling spelling_of(const NotationData& notation, const Symbol& symbol,
                     const Signature& signature);

/// What stands between the items of the list that this link belongs to.
std::string separator_of(const NotationData& notation, const Symbol& link,
                         const Signature& signature);

/// As `parse`, and the tree's signature gains the symbols and values that `adopt` allows.
Tree parse_extending(const Signature& signature, std::string_view text, const Notation& notation,
                     const SymbolMaker& make_missing);

}  // namespace rapidtree::detail
