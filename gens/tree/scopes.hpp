// Variables in scope, as a constraint on trees.
//
// A binder is a link over the subtree in which one more variable is in scope, and a variable is a
// link with no operand. The value of each is a name: a number among those of its type. A binder
// takes the next unused name or, half of the time, shadows one that is in scope. A barrier hides
// the names of one type, which stay taken. A reservation takes the next name, and binds nothing.
// Each of these links reaches over its first operand.
#pragma once

#include <map>

#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {

class Scopes : public ContextRules, public TreeRules {
 public:
  /// A context has one bit for each type of which some variable is in scope.
  static constexpr std::size_t most_types = 8;

  struct Use {
    enum class Kind { variable, binder, fresh_binder, reservation, barrier };

    Kind kind;
    std::size_t type;
  };

  /// By the name of each link that has one.
  explicit Scopes(std::map<std::string, Use> uses) : by_name_(std::move(uses)) {}

  bool admits(const SignatureData& signature, Context context, SymbolId symbol) const override;
  Context context_of_operand(const SignatureData& signature, Context context, SymbolId symbol,
                             std::size_t which) const override;

  bool settles(const SignatureData& /*signature*/, std::size_t /*nodes*/) const override {
    return true;
  }
  std::optional<std::string> settle(const SignatureData& signature, Labels& labels,
                                    const Random& random) const override;
  bool ties_values(const SignatureData& /*signature*/) const override { return true; }

  /// Renumbers the names from 0, and gives a variable whose binder is gone the innermost name.
  bool repair(const SignatureData& signature, Labels& labels) const override;
  /// The binders that shadow, so that shrinking brings in none.
  std::size_t clutter(const SignatureData& signature, const Labels& labels) const override;

 private:
  const Use* use_of(const SignatureData& signature, SymbolId symbol) const;
  template <class Visit>
  bool walk(const SignatureData& signature, Labels& labels, Visit visit) const;

  std::map<std::string, Use> by_name_;
  mutable std::once_flag indexed_;
  mutable std::vector<const Use*> by_symbol_;
};

}  // namespace rapidtree::detail
