// Matching by Thompson, "Regular expression search algorithm" (1968): follow all states at once.
#include <algorithm>

#include "gens/languages/regex/meaning.hpp"

namespace rapidtree::detail {
namespace {

using Kind = RegexMeaning::Kind;
using StateId = std::size_t;

constexpr StateId nowhere = ~StateId{0};

// With a set it reads one letter and goes to `next`. Without, it goes to both at no cost.
struct State {
  const CharSet* set = nullptr;
  StateId next = nowhere;
  StateId other = nowhere;
};

// A subexpression's states are those from `first` to the end of the list at the time.
struct Fragment {
  StateId first;
  StateId entry;
  StateId exit;  // its `next` is still open
};

class Automaton {
 public:
  explicit Automaton(const Tree& regex)
      : meanings_(regex_meanings(regex.signature())),
        max_states_(4 * regex.size() + (std::size_t{1} << 20)),
        whole_(fold<Fragment>(regex, [&](Node node, Operands<Fragment> parts) {
          return build(meanings_[node.symbol_index()], parts);
        })) {}

  bool is_complete() const { return complete_; }

  bool accepts(std::u32string_view word) const {
    std::vector<std::size_t> seen_at(states_.size(), word.size() + 1);
    std::vector<StateId> pending{whole_.entry};
    std::vector<StateId> advanced;
    for (std::size_t at = 0; at <= word.size(); ++at, pending.swap(advanced)) {
      while (!pending.empty()) {
        const StateId id = pending.back();
        pending.pop_back();
        if (id == nowhere || std::exchange(seen_at[id], at) == at) continue;
        const State& state = states_[id];
        if (state.set == nullptr) {
          pending.insert(pending.end(), {state.next, state.other});
        } else if (at < word.size() && state.set->contains(word[at])) {
          advanced.push_back(state.next);
        }
      }
    }
    return seen_at[whole_.exit] == word.size();
  }

 private:
  StateId add(State state = {}) {
    states_.push_back(state);
    return states_.size() - 1;
  }

  Fragment build(const RegexMeaning& meaning, Operands<Fragment> parts) {
    if (meaning.kind == Kind::repeat) return repeat(parts[0], meaning.bounds);
    const StateId exit = add();
    if (meaning.kind == Kind::empty) return {exit, exit, exit};
    if (meaning.kind == Kind::set) return {exit, add({&meaning.set, exit}), exit};
    const Fragment left = parts[0];
    const Fragment right = parts[1];
    const bool in_turn = meaning.kind == Kind::concat;
    states_[left.exit].next = in_turn ? right.entry : exit;
    states_[right.exit].next = exit;
    return {std::min(left.first, right.first),
            in_turn ? left.entry : add({nullptr, left.entry, right.entry}), exit};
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

  std::vector<RegexMeaning> meanings_;
  std::size_t max_states_;
  std::vector<State> states_;
  bool complete_ = true;
  Fragment whole_;
};

}  // namespace

std::optional<bool> match_by_automaton(const Tree& regex, std::u32string_view word) {
  const Automaton automaton(regex);
  return automaton.is_complete() ? std::optional(automaton.accepts(word)) : std::nullopt;
}

}  // namespace rapidtree::detail
