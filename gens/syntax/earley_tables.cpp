// What the Earley parser works out from a grammar, once.
#include <algorithm>
#include <utility>

#include "gens/base/fixed_point.hpp"
#include "gens/syntax/earley.hpp"

namespace rapidtree::detail {
namespace {

bool absorb(boost::dynamic_bitset<>& set, const boost::dynamic_bitset<>& more) {
  if (more.is_subset_of(set)) return false;
  set |= more;
  return true;
}

}  // namespace

Earley::Earley(Cfg grammar) : grammar_(std::move(grammar)), productions_of_(grammar_.names) {
  for (std::uint32_t production = 0; production < grammar_.productions.size(); ++production) {
    productions_of_[grammar_.productions[production].left].push_back(production);
    add_states(production);
  }
  find_empty_productions();
  find_first_tokens();
  find_following_tokens();
}

void Earley::add_states(std::uint32_t id) {
  const Cfg::Production& production = grammar_.productions[id];
  const auto start = static_cast<StateId>(states_.size());
  start_of_.push_back(start);
  const auto add = [&](Cfg::Name awaited, bool may_end) {
    states_.push_back({id, awaited, static_cast<StateId>(states_.size() + 1), may_end});
  };
  if (!production.items) {
    for (const Cfg::Name name : production.right) add(name, false);
    return add(none, true);
  }
  add(production.right[0], production.items->min == 0);
  if (production.items->max <= 1) return add(none, true);
  for (std::size_t i = 1; i < production.right.size(); ++i) add(production.right[i], i == 1);
  add(production.right[0], production.right.size() == 1);
  states_.back().next = start + 1;
}

void Earley::find_empty_productions() {
  empty_by_.assign(grammar_.names, none);
  const auto is_empty = [&](Cfg::Name name) { return may_be_empty(name); };
  iterate_to_fixed_point(grammar_.productions.size(), [&](std::size_t id) {
    const auto& [left, right, items] = grammar_.productions[id];
    if (may_be_empty(left)) return false;
    const bool derives_empty = items ? items->min == 0 || is_empty(right[0])
                                     : std::all_of(right.begin(), right.end(), is_empty);
    if (derives_empty) empty_by_[left] = static_cast<std::uint32_t>(id);
    return derives_empty;
  });
}

void Earley::find_first_tokens() {
  first_.assign(states_.size(), Terminals(grammar_.terminals));
  std::vector<Terminals> of_name(grammar_.names, Terminals(grammar_.terminals));
  for (Cfg::Name terminal = 0; terminal < grammar_.terminals; ++terminal)
    of_name[terminal].set(terminal);
  iterate_to_fixed_point(states_.size(), [&](std::size_t id) {
    const State& state = states_[id];
    if (state.awaited == none) return false;
    bool has_grown = absorb(first_[id], of_name[state.awaited]);
    if (may_be_empty(state.awaited)) has_grown |= absorb(first_[id], first_[state.next]);
    if (id == start_of_[state.production])
      has_grown |= absorb(of_name[grammar_.productions[state.production].left], first_[id]);
    return has_grown;
  });
}

void Earley::find_following_tokens() {
  std::vector<bool> rest_may_be_empty(states_.size());
  for (std::size_t id = states_.size(); id-- > 0;) {
    const State& state = states_[id];
    // A list loops back to a state at which it may end.
    rest_may_be_empty[id] = state.may_end || (may_be_empty(state.awaited) &&
                                              (state.next <= id || rest_may_be_empty[state.next]));
  }
  following_.assign(grammar_.names, Terminals(grammar_.terminals));
  following_[grammar_.start].set(0);
  iterate_to_fixed_point(states_.size(), [&](std::size_t from_the_end) {
    const State& state = states_[states_.size() - 1 - from_the_end];  // these flow downwards
    if (state.awaited == none || state.awaited < grammar_.terminals) return false;
    Terminals& following = following_[state.awaited];
    bool has_grown = absorb(following, first_[state.next]);
    if (rest_may_be_empty[state.next])
      has_grown |= absorb(following, following_[grammar_.productions[state.production].left]);
    return has_grown;
  });
}

}  // namespace rapidtree::detail
