#include "gens/tree/scopes.hpp"

#include <array>

#include <boost/container/small_vector.hpp>

namespace rapidtree::detail {
namespace {

using UseKind = Scopes::Use::Kind;

// The variables of one type, in the order in which they were bound.
class InScope {
 public:
  /// How many names differ, hidden and reserved ones included.
  Word names() const { return bindings_.empty() ? 0 : bindings_.back().names; }
  std::size_t visible_names() const { return visible_.size() - hidden(); }
  Word visible_name(std::size_t which) const { return visible_[hidden() + which]; }

  /// What the innermost visible binder that had this name is called now.
  std::optional<Word> renamed(Word old_name) const {
    for (auto each = bindings_.rbegin(); each != bindings_.rend() && each->hidden == hidden();
         ++each) {
      if (each->old_name == old_name) return each->name;
    }
    return std::nullopt;
  }
  Word innermost() const {
    const auto is_a_binder = [](const Binding& each) { return each.old_name.has_value(); };
    return std::find_if(bindings_.rbegin(), bindings_.rend(), is_a_binder)->name;
  }

  void bind(Word old_name, Word name) {
    if (name == names()) visible_.push_back(name);
    bindings_.push_back({old_name, name, std::max(names(), name + 1), visible_.size(), hidden()});
  }
  void reserve_a_name() { bindings_.push_back({{}, 0, names() + 1, visible_.size(), hidden()}); }
  void hide_all() { bindings_.push_back({{}, 0, names(), visible_.size(), visible_.size()}); }
  void leave() {
    bindings_.pop_back();
    visible_.resize(bindings_.empty() ? 0 : bindings_.back().bound);
  }

 private:
  struct Binding {
    std::optional<Word> old_name;  // none unless it is a binder's
    Word name;
    // Up to here:
    Word names;
    std::size_t bound;
    std::size_t hidden;
  };

  std::size_t hidden() const { return bindings_.empty() ? 0 : bindings_.back().hidden; }

  boost::container::small_vector<Binding, 8> bindings_;
  boost::container::small_vector<Word, 8> visible_;  // but for the first `hidden()`
};

struct OpenScope {
  std::size_t type;
  std::size_t until;  // it lasts while more operands than this are awaited
};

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
  return use == nullptr || use->kind != UseKind::variable || (context >> use->type & 1) != 0;
}

Context Scopes::context_of_operand(const SignatureData& signature, Context context, SymbolId symbol,
                                   std::size_t /*which*/) const {
  const Use* use = use_of(signature, symbol);
  if (use == nullptr || use->kind == UseKind::reservation) return context;
  const Context bit = 1U << use->type;
  return use->kind == UseKind::barrier ? context & ~bit : context | bit;
}

// `visit(kind, old name, variables of its type)` gives each binder and variable its name.
template <class Visit>
bool Scopes::walk(const SignatureData& signature, Labels& labels, Visit visit) const {
  use_of(signature, 0);
  std::array<InScope, most_types> in_scope;
  boost::container::small_vector<OpenScope, 16> open;
  std::size_t awaited = 1;
  for (Label& label : labels) {
    for (; !open.empty() && open.back().until >= awaited; open.pop_back())
      in_scope[open.back().type].leave();
    if (const Use* use = by_symbol_[label.symbol]) {
      InScope& variables = in_scope[use->type];
      const Word old_name = label.value;
      switch (use->kind) {
        case UseKind::variable:
          if (variables.visible_names() == 0) return false;
          label.value = visit(use->kind, old_name, variables);
          break;
        case UseKind::binder:
          label.value = visit(use->kind, old_name, variables);
          variables.bind(old_name, label.value);
          break;
        case UseKind::fresh_binder:
          label.value = variables.names();
          variables.bind(old_name, label.value);
          break;
        case UseKind::reservation:
          variables.reserve_a_name();
          break;
        case UseKind::barrier:
          variables.hide_all();
      }
      const std::size_t arity = signature.arity[label.symbol];
      if (arity > 0) open.push_back({use->type, awaited + arity - 2});
    }
    awaited += signature.arity[label.symbol];
    --awaited;
  }
  return true;
}

// The names come from the nodes' own seeds, so that a repeated subtree stays equal to the first.
std::optional<std::string> Scopes::settle(const SignatureData& signature, Labels& labels,
                                          const Random& /*random*/) const {
  walk(signature, labels, [](UseKind kind, Word seed, const InScope& variables) {
    const std::size_t visible = variables.visible_names();
    Rng rng(static_cast<std::uint64_t>(seed));
    const Random random(rng);
    if (kind == UseKind::binder && (visible == 0 || random.below(2) != 0)) return variables.names();
    return variables.visible_name(random.below(visible));
  });
  return std::nullopt;
}

bool Scopes::repair(const SignatureData& signature, Labels& labels) const {
  return walk(signature, labels, [](UseKind kind, Word name, const InScope& variables) {
    if (const std::optional<Word> same = variables.renamed(name)) return *same;
    return kind == UseKind::binder ? variables.names() : variables.innermost();
  });
}

std::size_t Scopes::clutter(const SignatureData& signature, const Labels& labels) const {
  std::size_t shadows = 0;
  Labels copy = labels;
  walk(signature, copy, [&](UseKind kind, Word name, const InScope& variables) {
    shadows += kind == UseKind::binder && name < variables.names() ? 1U : 0U;
    return name;
  });
  return shadows;
}

}  // namespace rapidtree::detail
