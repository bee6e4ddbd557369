#include "gens/languages/grammar/lexer.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/utf8.hpp"

namespace rapidtree::detail::g4 {

bool change_modes(const Network::Entry& entry, Modes& modes) {
  for (const auto [kind, mode] : entry.changes) {
    if (kind == Command::Kind::pop_mode && modes.size() == 1) return false;
    if (kind != Command::Kind::push_mode) modes.pop_back();
    if (kind != Command::Kind::pop_mode) modes.push_back(mode);
  }
  return true;
}

Lexer::Lexer(const Network& network) : network_(network) { reset(); }

void Lexer::reset() const {
  automaton_ = {};
  automaton_.start_of_mode.assign(network_.modes, unknown);
  automaton_.stacks.emplace_back();
  node_of({});
}

// Adds the ways that `start` leads to without reading, depth first so that their order is kept.
void Lexer::close(const Way& start, Closure& closure) const {
  using Kind = Network::State::Kind;
  const std::size_t rule = network_.entries[start.entry].rule;
  for (std::vector<Way> pending{start}; !pending.empty();) {
    Way way = pending.back();
    pending.pop_back();
    const Network::State& state = network_.states[way.state];
    way.passed_lazy = way.passed_lazy || state.is_lazy;
    way.is_guarded = way.is_guarded || state.is_guarded;
    if (!closure.seen.insert(way).second) continue;
    if (closure.seen.size() > limits::lexer_ways) {
      throw LimitError("the lexer rule of " +
                       network_.type_names[network_.entries[start.entry].type] + " has more than " +
                       std::to_string(limits::lexer_ways) +
                       " ways to go on; it may call itself before it has read anything");
    }
    if (state.kind == Kind::fork) {
      for (auto next = state.next.rbegin(); next != state.next.rend(); ++next) {
        pending.push_back(way.moved_to(*next, way.stack));
      }
    } else if (state.kind == Kind::call) {
      const auto [top, is_new] =
          automaton_.by_top.emplace(std::pair(way.stack, state.next[0]), automaton_.stacks.size());
      if (is_new) automaton_.stacks.push_back(top->first);
      pending.push_back(way.moved_to(state.callee, top->second));
    } else if (state.kind == Kind::character) {
      if (!way.passed_lazy || closure.ended_rule != rule) closure.ways.push_back(way);
    } else if (way.stack != 0) {
      const auto [rest, back_to] = automaton_.stacks[way.stack];
      pending.push_back(way.moved_to(back_to, rest));
    } else {
      closure.ways.push_back(way);
      closure.ended_rule = rule;
    }
  }
}

Lexer::Index Lexer::node_of(std::vector<Way> ways) const {
  const auto [found, is_new] = automaton_.by_ways.emplace(std::move(ways), automaton_.nodes.size());
  if (!is_new) return found->second;
  if (automaton_.nodes.size() == limits::lexer_states) {
    automaton_.by_ways.erase(found);
    throw LimitError("one token takes the lexer past " + std::to_string(limits::lexer_states) +
                     " states");
  }
  Node& node = automaton_.nodes.emplace_back(Node{&found->first, unknown, {}, {}, {}});
  node.after_ascii.fill(unknown);
  for (const Way& way : found->first) {
    if (network_.states[way.state].kind != Network::State::Kind::rule_end) continue;
    if (way.is_guarded) {
      node.guarded.push_back(way.entry);
      continue;
    }
    node.accepted = way.entry;
    break;
  }
  return found->second;
}

Lexer::Index Lexer::start_of(Mode mode) const {
  if (automaton_.start_of_mode[mode] != unknown) return automaton_.start_of_mode[mode];
  Closure closure;
  for (Index entry = 0; entry < network_.entries.size(); ++entry) {
    if (network_.entries[entry].mode == mode)
      close({network_.entries[entry].start, 0, entry}, closure);
  }
  return automaton_.start_of_mode[mode] = node_of(std::move(closure.ways));
}

Lexer::Index Lexer::step(Index from, char32_t code) const {
  const auto slot = [&]() -> Index& {
    Node& node = automaton_.nodes[from];
    return code < node.after_ascii.size() ? node.after_ascii[code]
                                          : node.after_others.emplace(code, unknown).first->second;
  };
  if (const Index known = slot(); known != unknown) return known;
  Closure closure;
  for (const Way& way : *automaton_.nodes[from].ways) {
    const Network::State& state = network_.states[way.state];
    if (state.kind != Network::State::Kind::character || !state.taken.contains(code)) continue;
    if (way.passed_lazy && closure.ended_rule == network_.entries[way.entry].rule) continue;
    close(way.moved_to(state.next[0], way.stack), closure);
  }
  const Index to = node_of(std::move(closure.ways));
  return slot() = to;
}

// Leaves the readings in `matches_`, and gives the first byte that no rule could take.
std::size_t Lexer::find_matches(std::string_view text, std::size_t start,
                                const Modes& modes) const {
  std::optional<Match> sure;
  matches_.clear();  // until the end, the guarded ones, from the worst to the best
  const auto note = [&](const Node& node, std::size_t end) {
    if (node.accepted != unknown) {
      sure = {node.accepted, end, false};
      matches_.clear();
    }
    for (auto entry = node.guarded.rbegin(); entry != node.guarded.rend(); ++entry)
      matches_.push_back({*entry, end, true});
  };
  Index node = start_of(modes.back());
  note(automaton_.nodes[node], start);
  std::size_t read_to = start;
  for (std::size_t at = start; node != dead;) {
    read_to = at;
    const bool is_end = at == text.size();
    const auto byte = static_cast<unsigned char>(is_end ? 0 : text[at]);
    const char32_t code = is_end        ? end_of_text
                          : byte < 0x80 ? (++at, byte)
                                        : next_code_point(text, at);
    node = step(node, code);
    note(automaton_.nodes[node], at);
    if (is_end) break;
  }
  // A predicate is there to keep its rule from popping the last mode.
  const auto pops_the_last_mode = [&](const Match& match) {
    Modes changed = modes;
    return !change_modes(network_.entries[match.entry], changed);
  };
  matches_.erase(std::remove_if(matches_.begin(), matches_.end(), pops_the_last_mode),
                 matches_.end());
  if (sure) matches_.push_back(*sure);
  std::reverse(matches_.begin(), matches_.end());
  return read_to;
}

std::optional<Token> Lexer::token_at(std::string_view text, std::size_t offset, Modes& modes,
                                     std::size_t reading) const {
  const std::lock_guard<std::mutex> lock(mutex_);
  if (automaton_.nodes.size() > limits::lexer_states / 2) reset();
  Token token = Token::empty_at(0, offset);
  constexpr std::size_t most_readings = 1000;
  bool is_first_piece = true;
  for (int empty_pieces = 0; empty_pieces < most_empty_tokens; is_first_piece = false) {
    token.read_to = find_matches(text, token.end, modes);
    const std::size_t which = is_first_piece ? reading : 0;
    if (which >= matches_.size()) break;
    const Match match = matches_[which];
    const Network::Entry& entry = network_.entries[match.entry];
    if (!change_modes(entry, modes)) break;
    if (is_first_piece)
      token.readings = static_cast<std::uint16_t>(std::min(matches_.size(), most_readings));
    empty_pieces = match.end == token.end ? empty_pieces + 1 : 0;
    token.end = match.end;
    token.type = entry.type;
    token.is_hidden = token.is_hidden || entry.is_hidden;
    token.is_guarded = token.is_guarded || match.is_guarded;
    if (!entry.goes_on) return token;
  }
  return std::nullopt;
}

std::optional<Token> Lexer::token_at_preferring(TokenType type, std::string_view text,
                                                std::size_t offset, Modes& modes) const {
  const Modes before = modes;
  const std::optional<Token> first = token_at(text, offset, modes);
  if (!first || (!first->is_hidden && first->type == type)) return first;
  for (std::size_t reading = 1; reading < first->readings; ++reading) {
    Modes after = before;
    const std::optional<Token> other = token_at(text, offset, after, reading);
    if (!other || other->is_hidden || other->type != type) continue;
    modes = std::move(after);
    return other;
  }
  return first;
}

}  // namespace rapidtree::detail::g4
