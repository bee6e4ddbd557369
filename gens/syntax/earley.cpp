#include "gens/syntax/earley.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

namespace rapidtree::detail {

namespace {

class ListedTokens : public TokenSource {
 public:
  explicit ListedTokens(const std::vector<Cfg::Name>& tokens) : tokens_(tokens) {}

  Cfg::Name next() override { return given_ < tokens_.size() ? tokens_[given_++] : 0; }
  std::optional<std::size_t> go_back() override { return std::nullopt; }
  std::size_t expected_tokens() const override { return tokens_.size(); }

 private:
  const std::vector<Cfg::Name>& tokens_;
  std::size_t given_ = 0;
};

}  // namespace

class Earley::Chart {
 public:
  Chart(const Earley& parser, TokenSource& source)
      : parser_(parser),
        grammar_(parser.grammar_),
        source_(source),
        predicted_in_(grammar_.names, 0),
        last_item_of_(parser.states_.size(), none) {}

  EarleyResult run() {
    // Growing these would copy them and touch fresh pages, which costs as much as the parse itself.
    constexpr std::size_t usual_items_a_token = 24;
    items_.reserve(std::min(usual_items_a_token * source_.expected_tokens(), limits::parser_items));
    waiters_.reserve(items_.capacity());
    std::optional<EarleyResult> failure;
    while (true) {
      start_set();
      fill_set();
      if (accepted_ != none) return {derivation_of(accepted_, none)};
      if (position_ == 0 && token_ == 0 && parser_.may_be_empty(grammar_.start))
        return {derivation_of(none, grammar_.start)};
      if (!scanned_.empty() && !is_far_past_the_end()) {
        end_set();
        continue;
      }
      if (!failure || position_ > failure->failed_at) failure = {{}, position_, expected()};
      const std::optional<std::size_t> kept = source_.go_back();
      if (!kept) return std::move(*failure);
      keep_sets(*kept);
    }
  }

 private:
  using ItemId = std::uint32_t;

  struct Item {
    StateId state;
    std::uint32_t origin;
    ItemId before;  // the item that it was one step earlier
    ItemId child;   // the completed item that it stepped over; none for a token or an empty name
  };

  // Half of all items stand at the start of a production and wait for a name. Their state says all
  // about them, so they are not stored: their id is that state, with this bit.
  static constexpr ItemId unstored = ItemId{1} << 31;
  static_assert(limits::parser_items < unstored);

  Item item_at(ItemId id, std::uint32_t set) const {
    return (id & unstored) == 0 ? items_[id] : Item{id ^ unstored, set, none, none};
  }

  struct Waiter {
    Cfg::Name awaited;
    ItemId item;
  };

  struct Set {
    ItemId first_item;
    Cfg::Name token;  // the one after it
  };

  // The end may be asked for several times, each of which takes a set of its own.
  bool is_far_past_the_end() const {
    constexpr std::size_t most_ends = 8;
    return token_ == 0 && position_ >= most_ends && sets_[position_ - most_ends].token == 0;
  }

  void add(const Item& item) {
    const State& state = parser_.states_[item.state];
    const Cfg::Name left = grammar_.productions[state.production].left;
    const bool has_a_future =
        parser_.first_[item.state][token_] || parser_.following_[left][token_];
    if (!has_a_future && looks_ahead_) return stuck_.push_back(item);
    // Most states are in a set once, so only the others need a hash table.
    ItemId& last = last_item_of_[item.state];
    if (last != none && last >= set_start_) {
      if (items_[last].origin == item.origin) return;
      if (!others_.insert(std::uint64_t{item.state} << 32 | item.origin).second) return;
    } else {
      last = static_cast<ItemId>(items_.size());
    }
    agenda_.push_back(static_cast<ItemId>(items_.size()));
    items_.push_back(item);
  }

  void count_step() {
    if (++steps_ <= limits::parser_steps && items_.size() <= limits::parser_items) return;
    throw LimitError("the text is too long or too ambiguous to parse: token " +
                     std::to_string(position_ + 1) + " is past the limit of " +
                     std::to_string(limits::parser_items) + " items or " +
                     std::to_string(limits::parser_steps) + " steps");
  }

  void predict(Cfg::Name name) {
    if (predicted_in_[name] == sets_started_) return;
    predicted_in_[name] = sets_started_;
    for (const std::uint32_t production : parser_.productions_of_[name]) {
      const StateId start = parser_.start_of_[production];
      if (!parser_.first_[start][token_]) continue;
      if (parser_.states_[start].awaited < grammar_.terminals) {
        add({start, position_, none, none});
      } else {
        agenda_.push_back(start | unstored);
      }
    }
  }

  void complete(ItemId id, std::uint32_t origin, Cfg::Name name) {
    if (origin == position_ || (looks_ahead_ && !parser_.following_[name][token_])) return;
    if (name == grammar_.start && origin == 0 && token_ == 0 && accepted_ == none) accepted_ = id;
    const auto end = waiters_.begin() + waiters_from_[origin + 1];
    auto waiter = std::partition_point(waiters_.begin() + waiters_from_[origin], end,
                                       [&](const Waiter& each) { return each.awaited < name; });
    for (; waiter != end && waiter->awaited == name; ++waiter) {
      count_step();
      const Item parent = item_at(waiter->item, origin);
      add({parser_.states_[parent.state].next, parent.origin, waiter->item, id});
    }
  }

  void fill_set() {
    for (std::size_t next = 0; next < agenda_.size(); ++next) {
      count_step();
      const ItemId id = agenda_[next];
      const Item item = item_at(id, position_);
      const State& state = parser_.states_[item.state];
      if (state.may_end) complete(id, item.origin, grammar_.productions[state.production].left);
      if (state.awaited == token_) scanned_.push_back({state.next, item.origin, id, none});
      if (state.awaited == none || state.awaited < grammar_.terminals) continue;
      if (parser_.first_[item.state][token_]) {
        waiters_.push_back({state.awaited, id});
        predict(state.awaited);
      }
      if (parser_.may_be_empty(state.awaited)) add({state.next, item.origin, id, none});
    }
  }

  void start_set() {
    position_ = static_cast<std::uint32_t>(sets_.size());
    set_start_ = static_cast<ItemId>(items_.size());
    token_ = source_.next();
    sets_.push_back({set_start_, token_});
    ++sets_started_;
    if (!others_.empty()) others_ = {};
    stuck_.clear();
    agenda_.clear();
    if (position_ == 0) predict(grammar_.start);
    for (const Item& item : scanned_) add(item);
    scanned_.clear();
  }

  void end_set() {
    std::stable_sort(waiters_.begin() + waiters_from_.back(), waiters_.end(),
                     [](const Waiter& a, const Waiter& b) { return a.awaited < b.awaited; });
    waiters_from_.push_back(static_cast<std::uint32_t>(waiters_.size()));
  }

  // Leaves the chart as it was when that many sets had ended.
  void keep_sets(std::size_t count) {
    const ItemId kept_items = sets_[count].first_item;
    for (ItemId id = kept_items; id < items_.size(); ++id) last_item_of_[items_[id].state] = none;
    items_.resize(kept_items);
    waiters_.resize(waiters_from_[count]);
    waiters_from_.resize(count + 1);
    sets_.resize(count);
    scanned_.clear();
    if (sets_.empty()) return;
    for (ItemId id = sets_.back().first_item; id < kept_items; ++id) {
      const State& state = parser_.states_[items_[id].state];
      if (state.awaited == sets_.back().token)
        scanned_.push_back({state.next, items_[id].origin, id, none});
    }
  }

  // The tokens that would have gone on with a production that was being read.
  std::vector<Cfg::Name> expected() {
    looks_ahead_ = false;
    for (const Item& item : std::exchange(stuck_, {})) add(item);
    fill_set();
    looks_ahead_ = true;
    accepted_ = none;
    Terminals all(grammar_.terminals);
    for (const ItemId id : agenda_) all |= parser_.first_[item_at(id, position_).state];
    std::vector<Cfg::Name> names;
    for (std::size_t bit = all.find_first(); bit != Terminals::npos; bit = all.find_next(bit)) {
      names.push_back(static_cast<Cfg::Name>(bit));
    }
    return names;
  }

  Derivation derivation_of(ItemId root, Cfg::Name empty_root) {
    waiters_ = decltype(waiters_)();  // to make room
    struct Part {
      ItemId item;  // or none, for an empty name
      Cfg::Name name;
      std::uint32_t position;
    };
    Derivation derivation;
    derivation.reserve(2 * items_.size());  // all nodes but empty ones take an item
    for (std::vector<Part> pending{{root, empty_root, 0}}; !pending.empty();) {
      const Part part = pending.back();
      pending.pop_back();
      const std::size_t before = pending.size();
      std::uint32_t production = 0;
      std::uint32_t position = part.position;
      if (part.item == none) {
        production = parser_.empty_by_[part.name];
        const auto& [left, right, items] = grammar_.productions[production];
        const std::size_t count = items ? std::min<std::size_t>(items->min, 1) : right.size();
        for (std::size_t i = count; i-- > 0;) pending.push_back({none, right[i], position});
      } else {
        production = parser_.states_[items_[part.item].state].production;
        position = items_[part.item].origin;
        for (Item item = items_[part.item]; item.before != none;) {
          const ItemId child = item.child;
          item = item_at(item.before, position);
          const Cfg::Name name = parser_.states_[item.state].awaited;
          if (name >= grammar_.terminals) pending.push_back({child, name, position});
        }
      }
      derivation.push_back(
          {production, static_cast<std::uint32_t>(pending.size() - before), position});
      if (derivation.size() > limits::parser_items)
        throw LimitError("the text has too large a tree");
    }
    return derivation;
  }

  const Earley& parser_;
  const Cfg& grammar_;
  TokenSource& source_;
  std::vector<Set> sets_;
  std::uint64_t sets_started_ = 0;  // dropped ones too
  std::uint32_t position_ = 0;
  Cfg::Name token_ = 0;                            // the one after this set
  std::vector<Item, LargeAllocator<Item>> items_;  // of all sets
  ItemId set_start_ = 0;
  std::vector<ItemId> agenda_;  // all of this set, in the order in which they came
  std::vector<Item> scanned_;
  std::vector<Waiter, LargeAllocator<Waiter>> waiters_;  // of all sets, sorted in each
  std::vector<std::uint32_t> waiters_from_{0};
  std::vector<std::uint64_t> predicted_in_;  // for each name, by sets_started_
  std::vector<ItemId> last_item_of_;
  std::unordered_set<std::uint64_t> others_;
  std::vector<Item> stuck_;  // kept out of this set by the next token
  bool looks_ahead_ = true;
  ItemId accepted_ = none;
  std::uint64_t steps_ = 0;
};

EarleyResult Earley::parse(const std::vector<Cfg::Name>& tokens) const {
  ListedTokens source(tokens);
  EarleyResult result = parse(source);
  result.failed_at = std::min(result.failed_at, tokens.size() - 1);
  return result;
}

EarleyResult Earley::parse(TokenSource& tokens) const { return Chart(*this, tokens).run(); }

}  // namespace rapidtree::detail
