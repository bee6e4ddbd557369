#include "gens/languages/regex/meaning/automaton.hpp"

#include <algorithm>
#include <utility>

namespace rapidtree::detail {

Automaton::Automaton(const Matcher& matcher)
    : matcher_(matcher), max_states_(4 * matcher.parts.size() + (std::size_t{1} << 22)) {
  for (const Part& part : matcher.parts) fragments_.push_back(build(part));
  seen_in_round_.resize(states_.size());
}

bool Automaton::advance(States& states, Letters text, std::size_t at) {
  ++round_;
  for (pending_.swap(states); !pending_.empty(); ++steps_) {
    const StateId id = pending_.back();
    pending_.pop_back();
    if (id == nowhere || std::exchange(seen_in_round_[id], round_) == round_) continue;
    const State& state = states_[id];
    if (state.earlier != nowhere && seen_in_round_[state.earlier] == round_) continue;
    if (state.test == nullptr) {
      pending_.insert(pending_.end(), {state.next, state.other});
    } else if (state.test->kind == Part::Kind::assertion) {
      if (matcher_.holds(state.test->assertion, text, at)) pending_.push_back(state.next);
    } else if (at < text.size() && state.test->set.contains(text[at])) {
      states.push_back(state.next);
    }
  }
  return seen_in_round_[fragments_.back().exit] == round_;
}

Automaton::StateId Automaton::add(State state) {
  states_.push_back(state);
  return states_.size() - 1;
}

Automaton::Fragment Automaton::build(const Part& part) {
  if (part.kind == Part::Kind::repeat) return repeat(fragments_[part.operands[0]], part.bounds);
  const StateId exit = add();
  if (part.kind == Part::Kind::set || part.kind == Part::Kind::assertion) {
    return {exit, add({&part, exit, nowhere}), exit};
  }
  const bool is_choice = part.kind == Part::Kind::choice;
  Fragment whole{exit, is_choice ? nowhere : exit, exit};
  for (auto id = part.operands.rbegin(); id != part.operands.rend(); ++id) {
    const Fragment& operand = fragments_[*id];
    states_[operand.exit].next = is_choice ? exit : whole.entry;
    whole.entry = is_choice ? add({nullptr, operand.entry, whole.entry}) : operand.entry;
    whole.first = std::min(whole.first, operand.first);
  }
  return whole;
}

// Copies of the body in a row. Those past the minimum may be skipped; with no maximum the last
// loops.
Automaton::Fragment Automaton::repeat(const Fragment& body, const Bounds& bounds) {
  const std::size_t length = states_.size() - body.first;
  const std::size_t copies = bounds.max.value_or(std::max(bounds.min, 1U));
  complete_ = complete_ && body.first + copies * (length + 1) <= max_states_;
  if (!complete_) return body;
  for (StateId id = body.first; id + length < body.first + copies * length; ++id) {
    State copy = states_[id];
    if (copy.next != nowhere) copy.next += length;
    if (copy.other != nowhere) copy.other += length;
    if (copy.earlier != nowhere) copy.earlier += length;
    const std::size_t copies_done = (id - body.first) / length + 1;
    if (copies_done >= bounds.min) copy.earlier = id;
    add(copy);
  }
  const StateId exit = add();
  StateId entry = exit;
  for (std::size_t i = copies; i-- > 0;) {
    const StateId start = body.entry + i * length;
    states_[body.exit + i * length] = {nullptr, entry,
                                       !bounds.max && i + 1 == copies ? start : nowhere};
    entry = i < bounds.min ? start : add({nullptr, start, exit});
  }
  return {body.first, entry, exit};
}

std::optional<bool> match_by_automaton(const Matcher& matcher, Letters text,
                                       std::uint64_t most_steps) {
  Automaton automaton(matcher);
  if (!automaton.is_complete()) return std::nullopt;
  Automaton::States states = automaton.start();
  for (std::size_t at = 0; at < text.size(); ++at) {
    automaton.advance(states, text, at);
    if (automaton.steps() > most_steps) return std::nullopt;
  }
  return automaton.advance(states, text, text.size());
}

}  // namespace rapidtree::detail
