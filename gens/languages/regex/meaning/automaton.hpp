// Thompson, "Regular expression search algorithm" (1968): follow all states at once.
#pragma once

#include "gens/languages/regex/meaning/matcher.hpp"

namespace rapidtree::detail {

class Automaton {
 public:
  using StateId = std::size_t;
  using States = std::vector<StateId>;

  /// The matcher must be regular, and outlive it.
  explicit Automaton(const Matcher& matcher);

  /// False if its repeats would unroll to too many states. It is then of no use.
  bool is_complete() const { return complete_; }
  States start() const { return {fragments_.back().entry}; }

  /// Takes the states at that position of the text to those at the next. Says whether a match
  /// could end at that position.
  bool advance(States& states, Letters text, std::size_t at);
  /// The states that were visited so far.
  std::uint64_t steps() const { return steps_; }

 private:
  using Part = Matcher::Part;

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

  StateId add(State state = {nullptr, nowhere, nowhere, nowhere});
  Fragment build(const Part& part);
  Fragment repeat(const Fragment& body, const Bounds& bounds);

  const Matcher& matcher_;
  std::size_t max_states_;
  std::vector<State> states_;
  std::vector<Fragment> fragments_;  // by part
  bool complete_ = true;

  std::vector<std::uint64_t> seen_in_round_;  // by state
  std::uint64_t round_ = 0;
  std::uint64_t steps_ = 0;
  States pending_;
};

}  // namespace rapidtree::detail
