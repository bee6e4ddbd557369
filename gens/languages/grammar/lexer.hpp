// Cuts a text into tokens as ANTLR's lexer does: the longest match wins, and of equal ones the
// first rule. A lazy loop stops as soon as its rule can end.
//
// It follows all ways through the network at once, in their order of preference. A way is a state
// and a stack of calls. Each list of ways that comes up becomes a state of an automaton, so that
// ordinary text soon takes one look-up a character.
#pragma once

#include <array>
#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <string_view>
#include <tuple>

#include "gens/languages/grammar/network.hpp"

namespace rapidtree::detail::g4 {

/// The current mode is the last.
using Modes = std::vector<Mode>;

/// False if it pops the last one.
bool change_modes(const Network::Entry& entry, Modes& modes);

struct Token {
  TokenType type;
  std::size_t start;
  std::size_t end;
  bool is_hidden;
  std::size_t read_to;  // the first byte that no rule could take
};

class Lexer {
 public:
  explicit Lexer(const Network& network);

  /// Nothing if no rule matches at `offset`. Several threads may call it.
  std::optional<Token> token_at(std::string_view text, std::size_t offset, Modes& modes) const;

  /// Appends the tokens that are not hidden, and gives the offset at which it had to stop.
  std::size_t scan(std::string_view text, Modes& modes, std::vector<Token>& tokens) const;

 private:
  using Index = std::uint32_t;
  static constexpr Index dead = 0;
  static constexpr Index unknown = ~Index{0};

  struct Way {
    bool operator<(const Way& other) const {
      return std::tie(state, stack, entry, passed_lazy) <
             std::tie(other.state, other.stack, other.entry, other.passed_lazy);
    }

    Network::StateId state;
    Index stack;  // 0 is the empty one
    Index entry;
    bool passed_lazy;
  };

  struct Node {
    const std::vector<Way>* ways;
    Index accepted;  // an entry, or unknown
    std::array<Index, 128> after_ascii;
    std::map<char32_t, Index> after_others;
  };

  struct Automaton {
    std::vector<Node> nodes;
    std::map<std::vector<Way>, Index> by_ways;
    std::vector<Index> start_of_mode;
    std::vector<std::pair<Index, Network::StateId>> stacks;  // the rest, and the state to return to
    std::map<std::pair<Index, Network::StateId>, Index> by_top;
  };

  struct Closure {
    std::vector<Way> ways;
    std::set<Way> seen;
    std::optional<std::size_t> ended_rule;
  };

  void reset() const;
  void close(const Way& start, Closure& closure) const;
  Index node_of(std::vector<Way> ways) const;
  Index start_of(Mode mode) const;
  Index step(Index from, char32_t code) const;
  std::optional<Token> next_token(std::string_view text, std::size_t offset, Modes& modes) const;

  const Network& network_;
  mutable std::mutex mutex_;
  mutable Automaton automaton_;
};

}  // namespace rapidtree::detail::g4
