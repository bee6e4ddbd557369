// What a language asks of its trees that sorts cannot say. A signature carries one Constraint, and
// the samplers, the shrinker and the mutator all keep to it. It has three optional parts.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>

#include <rapidtree/random.hpp>

#include "gens/tree/labels.hpp"

namespace rapidtree::detail {

/// Its meaning is the rules' own; the root has 0.
using Context = std::uint32_t;

/// Contexts flow down from the root, such as "inside a lookbehind". The counting tables have a row
/// for each, so a draw stays exact with no rejection.
class ContextRules {
 public:
  virtual ~ContextRules() = default;

  virtual bool admits(const SignatureData& signature, Context context, SymbolId symbol) const = 0;
  virtual Context context_of_operand(const SignatureData& signature, Context context,
                                     SymbolId symbol, std::size_t which) const = 0;
};

/// What ties distant nodes together, such as a backreference and its group.
class TreeRules {
 public:
  virtual ~TreeRules() = default;

  /// If not, `settle` is not called for a tree of that size.
  virtual bool settles(const SignatureData& /*signature*/, std::size_t /*nodes*/) const {
    return false;
  }
  /// Draws what depends on the rest of a new tree, and keeps its shape. With a reason,
  /// the tree is rejected and another is drawn, which stays exact over those that are not.
  virtual std::optional<std::string> settle(const SignatureData& /*signature*/, Labels& /*labels*/,
                                            const Random& /*random*/) const {
    return std::nullopt;
  }
  /// Whether some values are tied so, which leaves its trees uncountable by tables.
  virtual bool ties_values(const SignatureData& /*signature*/) const { return false; }

  /// Makes an edited tree valid again, with as little change as it can; false if it cannot.
  virtual bool repair(const SignatureData& signature, Labels& labels) const = 0;
  /// Of two trees of one size, shrinking prefers the one with less.
  virtual std::size_t clutter(const SignatureData& /*signature*/, const Labels& /*labels*/) const {
    return 0;
  }
};

/// What is ordinary in the texts of a grammar. `cover` and mutations go by it.
struct Usage {
  /// For each symbol, a factor for its weight, by which plain names outweigh keywords.
  std::vector<std::uint64_t> factors;
  /// For each symbol: whether it is a keyword, a rare sign or the like.
  std::vector<bool> is_odd;
  /// For each symbol: whether it is a name, or lets a keyword or a string stand for one.
  std::vector<bool> is_name;
  /// The texts that have as few of those as they can, beside their aim.
  unsigned ordinary_percent = 0;
};

/// The values of a grammar's tokens, which are handles to texts. One that is negative stands for a
/// token that was read from a file, and for the layout before it.
class TokenTexts {
 public:
  virtual ~TokenTexts() = default;

  /// The handles to try in the place of this one, and whether one is simpler than it.
  virtual std::vector<Word> simpler_handles(const Label& token) const = 0;
  virtual bool is_simpler(Word handle, const Label& token) const = 0;
  virtual Word without_layout(const Label& token) const = 0;
  /// Whether it is a name, a number or the like that someone wrote.
  virtual bool is_written(const Label& token) const = 0;
  virtual const Usage& usage() const = 0;
  /// The handle of a common text, for one that was drawn.
  virtual Word made_common(Word handle) const = 0;
  /// For a negative handle.
  virtual std::string text_of(Word handle) const = 0;
  virtual Word handle_of(const std::string& text) const = 0;
  /// The text of any token, and the handle of another text with that token's layout.
  virtual std::string_view spelling_of(const Label& token) const = 0;
  virtual Word respelled(const Label& token, std::string_view text) const = 0;
  /// Makes a closing name equal to its opening one even if both were read, which `repair` does not.
  virtual bool match_tied_texts(Labels& labels) const = 0;
};

/// For a grammar, the symbols that stand where its settings would not generate them.
std::set<SymbolId> steered_away(const SignatureData& signature, const Labels& labels);

inline bool ties_values(const SignatureData& signature) {
  return signature.constraint.ties && signature.constraint.ties->ties_values(signature);
}

inline bool repair(const SignatureData& signature, Labels& labels) {
  return !signature.constraint.ties || signature.constraint.ties->repair(signature, labels);
}

/// Whether an edited tree keeps to its sorts and, once repaired, to the constraint.
inline bool repair_if_sorted(const SignatureData& signature, Labels& labels) {
  relink(signature, labels);
  return !first_misfit(signature, labels) && repair(signature, labels);
}

}  // namespace rapidtree::detail
