// Matching by Thompson, "Regular expression search algorithm" (1968): follow all states at once.
#include <algorithm>

#include "gens/languages/regex/meaning/matcher.hpp"

namespace rapidtree::detail {
namespace {

class Automaton {
 public:
  explicit Automaton(const Matcher& matcher)
      : matcher_(matcher), max_states_(4 * matcher.parts.size() + (std::size_t{1} << 22)) {
    for (const Part& part : matcher.parts) fragments_.push_back(build(part));
  }

  std::optional<bool> accepts(Letters text, std::uint64_t most_steps) const {
    if (!complete_) return std::nullopt;
    std::vector<std::size_t> seen_at(states_.size(), text.size() + 1);
    std::vector<StateId> pending{fragments_.back().entry};
    std::vector<StateId> advanced;
    for (std::size_t at = 0; at <= text.size(); ++at, pending.swap(advanced)) {
      while (!pending.empty()) {
        if (most_steps-- == 0) return std::nullopt;
        const StateId id = pending.back();
        pending.pop_back();
        if (id == nowhere || std::exchange(seen_at[id], at) == at) continue;
        const State& state = states_[id];
        if (state.earlier != nowhere && seen_at[state.earlier] == at) continue;
        if (state.test == nullptr) {
          pending.insert(pending.end(), {state.next, state.other});
        } else if (state.test->kind == Part::Kind::assertion) {
          if (matcher_.holds(state.test->assertion, text, at)) pending.push_back(state.next);
        } else if (at < text.size() && state.test->set.contains(text[at])) {
          advanced.push_back(state.next);
        }
      }
    }
    return seen_at[fragments_.back().exit] == text.size();
  }

 private:
  using Part = Matcher::Part;
  using StateId = std::size_t;

  static constexpr StateId nowhere = ~StateId{0};

  // With a set or an assertion, it goes to `next` if that passes. Without, it goes to both for
  // free.
  struct State {
    const Part* test;
    StateId next;
    StateId other;
    // The same state one copy earlier in a repeat that may stop there. That one accepts all that
    // this one does, so nested bounds keep few states alive and not their product.
    StateId earlier = nowhere;
  };

  // A part's states are those from `first` to the end of the list at the time.
  struct Fragment {
    StateId first;
    StateId entry;
    StateId exit;  // its `next` is still open
  };

  StateId add(State state = {nullptr, nowhere, nowhere, nowhere}) {
    states_.push_back(state);
    return states_.size() - 1;
  }

  Fragment build(const Part& part) {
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
  Fragment repeat(const Fragment& body, const Bounds& bounds) {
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

  const Matcher& matcher_;
  std::size_t max_states_;
  std::vector<State> states_;
  std::vector<Fragment> fragments_;  // by part
  bool complete_ = true;
};

}  // namespace

std::optional<bool> match_by_automaton(const Matcher& matcher, Letters text,
                                       std::uint64_t most_steps) {
  return Automaton(matcher).accepts(text, most_steps);
}

}  // namespace rapidtree::detail
