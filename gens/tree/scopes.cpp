#include "gens/tree/scopes.hpp"

#include <array>

#include <boost/container/small_vector.hpp>

namespace rapidtree::detail {
namespace {

struct Binding {
  Word old_name;
  Word name;
  Word names;         // how many differ, up to here
  std::size_t until;  // it is in scope while more operands than this are awaited
};

using InScope = boost::container::small_vector<Binding, 8>;

Word names_in(const InScope& bindings) { return bindings.empty() ? 0 : bindings.back().names; }

}  // namespace

const Scopes::Use* Scopes::use_of(const SignatureData& signature, SymbolId symbol) const {
  std::call_once(indexed_, [&] {
    for (const Symbol& each : signature.symbols) {
      const auto found = by_name_.find(each.name());
      by_symbol_.push_back(found == by_name_.end() ? nullptr : &found->second);
    }
  });
  return by_symbol_[symbol];
}

bool Scopes::admits(const SignatureData& signature, Context context, SymbolId symbol) const {
  const Use* use = use_of(signature, symbol);
  return use == nullptr || use->binds || (context >> use->type & 1) != 0;
}

Context Scopes::context_of_operand(const SignatureData& signature, Context context, SymbolId symbol,
                                   std::size_t /*which*/) const {
  const Use* use = use_of(signature, symbol);
  return use == nullptr ? context : context | 1U << use->type;
}

// `visit(use, old name, bindings of its type)` gives each binder and variable its name.
template <class Visit>
bool Scopes::walk(const SignatureData& signature, Labels& labels, Visit visit) const {
  use_of(signature, 0);
  std::array<InScope, most_types> in_scope;
  boost::container::small_vector<std::size_t, 16> open_types;
  std::size_t awaited = 1;
  for (Label& label : labels) {
    while (!open_types.empty() && in_scope[open_types.back()].back().until >= awaited) {
      in_scope[open_types.back()].pop_back();
      open_types.pop_back();
    }
    if (const Use* use = by_symbol_[label.symbol]) {
      InScope& bindings = in_scope[use->type];
      if (!use->binds && bindings.empty()) return false;
      const Word old_name = label.value;
      label.value = visit(*use, old_name, bindings);
      if (use->binds) {
        bindings.push_back(
            {old_name, label.value, std::max(names_in(bindings), label.value + 1), awaited - 1});
        open_types.push_back(use->type);
      }
    }
    awaited += signature.arity[label.symbol];
    --awaited;
  }
  return true;
}

// The names come from the nodes' own seeds, so that a repeated subtree stays equal to the first.
std::optional<std::string> Scopes::settle(const SignatureData& signature, Labels& labels,
                                          const Random& /*random*/) const {
  walk(signature, labels, [](const Use& use, Word seed, const InScope& bindings) {
    const Word names = names_in(bindings);
    Rng rng(static_cast<std::uint64_t>(seed));
    const Random random(rng);
    if (use.binds && (names == 0 || random.below(2) != 0)) return names;
    return static_cast<Word>(random.below(static_cast<std::uint64_t>(names)));
  });
  return std::nullopt;
}

bool Scopes::repair(const SignatureData& signature, Labels& labels) const {
  return walk(signature, labels, [](const Use& use, Word name, const InScope& bindings) {
    const auto same = std::find_if(bindings.rbegin(), bindings.rend(),
                                   [&](const Binding& each) { return each.old_name == name; });
    if (same != bindings.rend()) return same->name;
    return use.binds ? names_in(bindings) : bindings.back().name;
  });
}

std::size_t Scopes::clutter(const SignatureData& signature, const Labels& labels) const {
  std::size_t shadows = 0;
  Labels copy = labels;
  walk(signature, copy, [&](const Use& use, Word name, const InScope& bindings) {
    shadows += use.binds && name < names_in(bindings) ? 1U : 0U;
    return name;
  });
  return shadows;
}

}  // namespace rapidtree::detail
