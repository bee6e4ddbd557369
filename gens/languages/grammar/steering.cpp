#include "gens/languages/grammar/steering.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/quoting.hpp"

namespace rapidtree::detail::g4 {

Steering::Steering(const SignatureData& signature, const GrammarSymbols& symbols,
                   const Network& network, const Settings& settings)
    : signature_(signature), symbols_(symbols), network_(network), of_symbol_(signature.size()) {
  for (std::size_t symbol = 0; symbol < signature.size(); ++symbol)
    of_symbol_[symbol].sets.resize(signature.arity[symbol]);
  for (const SymbolId symbol : symbols.never_taken) switch_off(symbol);
  for (std::size_t index = 0; index < settings.size(); ++index) {
    const Setting& setting = settings[index];
    if (symbols.values.count(index) != 0) give_values(symbols.values.at(index), add_scope(setting));
    using Kind = Setting::Kind;
    if (setting.kind != Kind::off && setting.kind != Kind::require && setting.kind != Kind::once)
      continue;
    const Context bit = add_scope(setting);
    for (const std::string& name : setting.names)
      apply(setting.kind, symbols.named(name, network), bit);
  }
}

void Steering::apply(Setting::Kind kind, const std::vector<SymbolId>& named, Context bit) {
  if (kind == Setting::Kind::off) {
    for (const SymbolId symbol : named) of_symbol_[symbol].off_under |= bit;
    return;
  }
  for (const ListInfo& list : lists_of(named)) {
    of_symbol_[list.item].sets[1] |= after_an_item;
    if (kind == Setting::Kind::require) of_symbol_[list.end].off_before_any_item |= bit;
    if (kind == Setting::Kind::once) of_symbol_[list.item].off_after_an_item |= bit;
  }
}

Context Steering::add_scope(const Setting& setting) {
  const Scope::Kind kind = setting.scope.kind;
  if (kind == Scope::Kind::everywhere) return always;
  if (last_bit_ == always << limits::scoped_settings) {
    throw LimitError(setting.location + "at most " + std::to_string(limits::scoped_settings) +
                     " settings may have a place");
  }
  const Context bit = last_bit_ *= 2;
  if (kind == Scope::Kind::outside) inverted_ |= bit;
  for (std::size_t symbol = 0; symbol < signature_.size(); ++symbol) {
    if (kind != Scope::Kind::in || is_within_a_rule(signature_, static_cast<SymbolId>(symbol)))
      of_symbol_[symbol].keeps |= bit;
  }
  for (const Scope::Parent& parent : setting.scope.parents) {
    const std::vector<SymbolId> named = symbols_.named(parent.name, network_);
    bool has_that_operand = named.empty();
    for (const SymbolId symbol : named) {
      std::vector<Context>& sets = of_symbol_[symbol].sets;
      for (std::size_t which = 0; which < sets.size(); ++which) {
        if (which != parent.operand.value_or(which)) continue;
        sets[which] |= bit;
        has_that_operand = true;
      }
    }
    if (!has_that_operand)
      throw Error(setting.location + quote(parent.name) + " has no such operand");
  }
  return bit;
}

// Those whose item is one of those, or a bracket that directly holds one.
std::vector<ListInfo> Steering::lists_of(const std::vector<SymbolId>& wanted) const {
  const auto takes_one = [&](PlaceId place) {
    return std::any_of(wanted.begin(), wanted.end(),
                       [&](SymbolId symbol) { return signature_.fits(symbol, place); });
  };
  const auto holds_one = [&](SymbolId item) {
    const std::vector<PlaceId>& operands = signature_.argument_sorts[item];
    return is_within_a_rule(signature_, item) &&
           std::any_of(operands.begin(), operands.end(), takes_one);
  };
  std::vector<ListInfo> lists;
  for (const PlaceInfo& place : signature_.places) {
    if (!place.list) continue;
    const PlaceId item = signature_.argument_sorts[place.list->item][0];
    const std::vector<SymbolId>& items = signature_.places[item].symbols;
    if (takes_one(item) || std::any_of(items.begin(), items.end(), holds_one))
      lists.push_back(*place.list);
  }
  return lists;
}

// They take the place of all others of their sort, but for values that have a narrower claim: those
// of a later line, and those with a scope against those without.
void Steering::give_values(const std::vector<SymbolId>& values, Context bit) {
  Context rivals = 0;
  for (const SymbolId symbol : signature_.places[signature_.sort[values[0]]].symbols) {
    if (symbol >= values[0]) break;
    SymbolBits& earlier = of_symbol_[symbol];
    if (bit == always && earlier.needs > always) {
      rivals |= earlier.needs;
    } else {
      earlier.off_under |= bit;
    }
  }
  for (const SymbolId symbol : values) {
    of_symbol_[symbol].needs = bit;
    of_symbol_[symbol].off_under |= rivals;
  }
}

bool Steering::admits(Context context, SymbolId symbol) const {
  const SymbolBits& bits = of_symbol_[symbol];
  const Context holding = context ^ inverted_;
  const Context off_in_a_list =
      (context & after_an_item) == 0 ? bits.off_before_any_item : bits.off_after_an_item;
  return (holding & (bits.off_under | off_in_a_list)) == 0 && (holding & bits.needs) == bits.needs;
}

Context Steering::context_of_operand(Context context, SymbolId symbol, std::size_t which) const {
  return (context & of_symbol_[symbol].keeps) | of_symbol_[symbol].sets[which];
}

}  // namespace rapidtree::detail::g4
