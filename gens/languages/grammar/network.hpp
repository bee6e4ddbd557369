// A grammar's lexer rules as one network of states, in which a rule may call another.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "gens/base/utf8.hpp"
#include "gens/languages/grammar/rules.hpp"

namespace rapidtree::detail::g4 {

/// 0 is EOF.
using TokenType = std::uint32_t;
using Mode = std::uint32_t;

/// What a lexer rule reads where it names EOF.
inline constexpr char32_t end_of_text = last_code_point + 1;

struct Network {
  using StateId = std::uint32_t;

  struct State {
    enum class Kind { fork, character, call, rule_end };

    Kind kind = Kind::fork;
    std::vector<StateId> next{};  // in the order of preference; only a fork has several
    StateId callee = 0;
    CharSet written{};  // the familiar ones, without the other case of its letters
    CharSet taken{};
    bool is_lazy = false;
    bool is_guarded = false;  // by a predicate whose value is unknown
  };

  /// One alternative of a rule that is no fragment, and what it does when it has matched.
  struct Entry {
    struct ModeChange {
      Command::Kind kind;
      Mode mode;
    };

    StateId start;
    std::size_t rule;
    Mode mode;
    TokenType type;
    bool is_hidden = false;  // skipped, or on another channel
    bool goes_on = false;    // the command `more`
    std::vector<ModeChange> changes{};
  };

  /// A literal of a combined grammar's parser gets a rule of its own, unless it has one.
  explicit Network(const Grammar& grammar);

  /// By the name of its rule, or as 'literal'.
  std::optional<TokenType> find_type(const std::string& name) const;
  TokenType add_type(const std::string& name);
  /// Two types past the last one, which no rule of the parser takes: for text at which no token
  /// starts, and for a line whose indentation fits no block.
  TokenType unreadable() const { return static_cast<TokenType>(type_names.size()); }
  TokenType misplaced() const { return unreadable() + 1; }

  std::vector<State> states;
  std::vector<Entry> entries;  // in the order of preference
  std::vector<std::string> type_names;
  std::map<std::string, TokenType> types;
  std::size_t modes = 1;
};

inline std::string literal_name(const std::string& text) { return "'" + text + "'"; }

}  // namespace rapidtree::detail::g4
