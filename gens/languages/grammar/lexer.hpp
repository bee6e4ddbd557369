// Cuts a text into tokens as ANTLR's lexer does: the longest match wins, and of equal ones the
// first rule. A lazy loop stops as soon as its rule can end.
//
// It follows all ways through the network at once, in their order of preference. A way is a state
// and a stack of calls. Each list of ways that comes up becomes a state of an automaton, so that
// ordinary text soon takes one look-up a character.
//
// A way through a predicate is *guarded*: it may or may not match. So a token can have several
// *readings*. The first is what matches if all predicates are false, if anything does. The others
// are the guarded matches that would win over it, the longest first.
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

/// Empty tokens in a row. They may change the mode, and more of them are a loop.
inline constexpr int most_empty_tokens = 16;

struct Token {
  static Token empty_at(TokenType type, std::size_t offset) {
    return {offset, offset, offset, type};
  }

  std::size_t start;
  std::size_t end;
  std::size_t read_to;  // the first byte that no rule could take
  TokenType type;
  std::uint16_t readings = 1;  // at its place, with this one
  bool is_hidden = false;
  bool is_guarded = false;
};

class Lexer {
 public:
  explicit Lexer(const Network& network);

  const Network& network() const { return network_; }

  /// Nothing if no rule matches at `offset`. Several threads may call it.
  std::optional<Token> token_at(std::string_view text, std::size_t offset, Modes& modes,
                                std::size_t reading = 0) const;

  /// The reading that has that type and is not hidden, if there is one; else the first.
  std::optional<Token> token_at_preferring(TokenType type, std::string_view text,
                                           std::size_t offset, Modes& modes) const;

 private:
  using Index = std::uint32_t;
  static constexpr Index dead = 0;
  static constexpr Index unknown = ~Index{0};

  struct Way {
    bool operator<(const Way& other) const {
      return std::tie(state, stack, entry, passed_lazy, is_guarded) <
             std::tie(other.state, other.stack, other.entry, other.passed_lazy, other.is_guarded);
    }
    Way moved_to(Network::StateId next, Index calls) const {
      return {next, calls, entry, passed_lazy, is_guarded};
    }

    Network::StateId state;
    Index stack;  // 0 is the empty one
    Index entry;
    bool passed_lazy = false;
    bool is_guarded = false;
  };

  struct Node {
    const std::vector<Way>* ways;
    Index accepted;              // the first entry that ends here unguarded, or unknown
    std::vector<Index> guarded;  // those that end here before it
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

  struct Match {
    Index entry;
    std::size_t end;
    bool is_guarded;
  };

  void reset() const;
  void close(const Way& start, Closure& closure) const;
  Index node_of(std::vector<Way> ways) const;
  Index start_of(Mode mode) const;
  Index step(Index from, char32_t code) const;
  std::size_t find_matches(std::string_view text, std::size_t start, const Modes& modes) const;

  const Network& network_;
  mutable std::mutex mutex_;
  mutable Automaton automaton_;
  mutable std::vector<Match> matches_;
};

}  // namespace rapidtree::detail::g4
