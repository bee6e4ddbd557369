// A parser for any context-free grammar (Earley, 1970), with no recursion.
//
// After each token it holds a set of items: a production, how far it has been read, and where it
// began. Three things keep ordinary input linear. A production is predicted only if the next token
// can start it, and completed only if the next token can follow it. A list is one production that
// loops, so it has one item at a time however long it is. Whatever can be empty is stepped over at
// once (Aycock and Horspool, 2002). Each item remembers the first way in which it was reached, so
// of an ambiguous text one tree comes out.
//
// Where it is stuck, the source of tokens may take its last few back and give others. The sets of
// those tokens are then dropped and built anew.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <boost/dynamic_bitset.hpp>

#include <rapidtree/options.hpp>

#include "gens/base/large_memory.hpp"

namespace rapidtree::detail {

struct Cfg {
  /// The terminals come first, and 0 is the end of the text.
  using Name = std::uint32_t;

  struct Production {
    Name left;
    std::vector<Name> right;
    /// For a list, `right` is its item and then its separator. Only the bounds 0 and 1 are heeded.
    std::optional<SizeRange> items{};
  };

  Name add_nonterminal() { return names++; }

  Name terminals = 0;
  Name names = 0;
  Name start = 0;
  std::vector<Production> productions;
};

/// A node of a derivation, which lists them in preorder. Terminals have none.
struct Derived {
  std::uint32_t production;
  std::uint32_t children;
  std::uint32_t first_token;
};

using Derivation = std::vector<Derived, LargeAllocator<Derived>>;

struct EarleyResult {
  Derivation derivation;      // empty if the text is not of the grammar
  std::size_t failed_at = 0;  // the furthest token that did not fit
  std::vector<Cfg::Name> expected{};
};

class TokenSource {
 public:
  virtual ~TokenSource() = default;

  /// After the last token it gives the end, as often as it is asked.
  virtual Cfg::Name next() = 0;
  /// The last token did not fit. If the text can be read in another way, gives the number of tokens
  /// that stay, and next() goes on after those.
  virtual std::optional<std::size_t> go_back() = 0;
  /// A guess will do.
  virtual std::size_t expected_tokens() const = 0;
};

class Earley {
 public:
  explicit Earley(Cfg grammar);

  const Cfg& grammar() const { return grammar_; }

  /// The last token is the end, which a production may ask for any number of times. Throws
  /// LimitError past limits::parser_items.
  EarleyResult parse(const std::vector<Cfg::Name>& tokens) const;
  EarleyResult parse(TokenSource& tokens) const;

 private:
  using StateId = std::uint32_t;
  using Terminals = boost::dynamic_bitset<>;
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  // A place in a production.
  struct State {
    std::uint32_t production;
    Cfg::Name awaited;
    StateId next;
    bool may_end;
  };

  class Chart;

  void add_states(std::uint32_t id);
  void find_empty_productions();
  void find_first_tokens();
  void find_following_tokens();
  bool may_be_empty(Cfg::Name name) const { return empty_by_[name] != none; }

  Cfg grammar_;
  std::vector<State> states_;
  std::vector<StateId> start_of_;                           // for each production
  std::vector<std::vector<std::uint32_t>> productions_of_;  // for each name, as are the next two
  std::vector<std::uint32_t> empty_by_;                     // a production that makes it empty
  std::vector<Terminals> following_;
  std::vector<Terminals> first_;  // for each state: the tokens that can come next in its production
};

}  // namespace rapidtree::detail
