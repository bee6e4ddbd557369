// What a language asks of its trees that sorts cannot say. A signature may carry one constraint,
// and the samplers, the shrinker and the mutator all keep to it.
//
// It has two halves. Contexts flow down from the root, such as "inside a lookbehind". The counting
// tables have a row for each, so a draw stays exact with no rejection. What ties distant nodes
// together, such as a backreference and its group, is settled after the draw.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include <rapidtree/random.hpp>

#include "gens/tree/cells.hpp"

namespace rapidtree::detail {

/// Its meaning is the constraint's own; the root has 0.
using Context = std::uint32_t;

class Constraint {
 public:
  virtual ~Constraint() = default;

  /// If not, the next two are never asked, and the linear samplers may apply.
  virtual bool has_contexts() const { return false; }
  virtual bool admits(const SignatureData& /*signature*/, Context /*context*/,
                      SymbolId /*symbol*/) const {
    return true;
  }
  virtual Context context_of_operand(const SignatureData& /*signature*/, Context /*context*/,
                                     SymbolId /*symbol*/, std::size_t /*which*/) const {
    return 0;
  }

  /// If not, `settle` is not called for a tree of that size.
  virtual bool settles(const SignatureData& /*signature*/, std::size_t /*nodes*/) const {
    return false;
  }
  /// Draws the values that depend on the rest of a new tree, and changes no symbol. With a reason,
  /// the tree is rejected and another is drawn, which leaves the law exact over those that are not.
  virtual std::optional<std::string> settle(const SignatureData& /*signature*/, Cells& /*cells*/,
                                            const Random& /*random*/) const {
    return std::nullopt;
  }
  /// Whether some values are tied so, which leaves its trees uncountable by tables.
  virtual bool ties_values(const SignatureData& /*signature*/) const { return false; }

  /// If so, sizes count tokens, and `cover` is the default law even if there are no lists.
  virtual bool is_grammar() const { return false; }

  /// Whether values are seeds that only the language can read. They are then drawn as plain words,
  /// and a count does not tell them apart.
  virtual bool values_are_seeds() const { return false; }
  /// For seeds: those to try in the place of this one, and whether one is simpler than another.
  virtual std::vector<Word> lower_seeds(const Cell& /*cell*/) const { return {}; }
  virtual bool is_simpler_seed(Word seed, const Cell& cell) const { return seed < cell.value; }
  /// For a seed that stands for a piece of some file: the same without its layout.
  virtual Word bare_seed(const Cell& cell) const { return cell.value; }
  /// Whether it stands for a name, a number or the like that someone wrote.
  virtual bool is_written_seed(const Cell& /*cell*/) const { return false; }

  /// That text, and the seed that stands for it.
  virtual std::string written_text(const Cell& /*cell*/) const { return ""; }
  virtual Word seed_of_text(const std::string& /*text*/) const { return 0; }

  /// Makes an edited tree valid again, with as little change as it can; false if it cannot.
  virtual bool mend(const SignatureData& signature, Cells& cells) const = 0;
  /// Of two trees of one size, shrinking prefers the one with less.
  virtual std::size_t clutter(const SignatureData& /*signature*/, const Cells& /*cells*/) const {
    return 0;
  }
};

inline bool mend(const SignatureData& signature, Cells& cells) {
  return !signature.constraint || signature.constraint->mend(signature, cells);
}

/// Whether an edited tree keeps to its sorts and, once mended, to the constraint.
inline bool mend_if_sorted(const SignatureData& signature, Cells& cells) {
  relink(signature, cells);
  return !first_misfit(signature, cells) && mend(signature, cells);
}

}  // namespace rapidtree::detail
