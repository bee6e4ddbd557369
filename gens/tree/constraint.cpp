#include "gens/tree/constraint.hpp"

namespace rapidtree::detail {

std::set<SymbolId> steered_away(const SignatureData& signature, const Labels& labels) {
  std::set<SymbolId> found;
  if (!signature.is_grammar() || !signature.has_contexts()) return found;
  const ContextRules& rules = *signature.constraint.contexts;
  std::vector<Context> pending{0};
  for (const Label& label : labels) {
    const Context context = pending.back();
    pending.pop_back();
    if (!rules.admits(signature, context, label.symbol)) found.insert(label.symbol);
    for (std::size_t which = signature.arity[label.symbol]; which-- > 0;)
      pending.push_back(rules.context_of_operand(signature, context, label.symbol, which));
  }
  return found;
}

}  // namespace rapidtree::detail
