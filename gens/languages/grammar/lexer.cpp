#include "gens/languages/grammar/lexer.hpp"

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/utf8.hpp"

namespace rapidtree::detail::g4 {
namespace {

// Empty tokens in a row. They may change the mode, and more of them are a loop.
constexpr int most_empty_tokens = 16;

}  // namespace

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
    if (!closure.seen.insert(way).second) continue;
    if (closure.seen.size() > limits::lexer_ways) {
      throw LimitError("the lexer rule of " +
                       network_.type_names[network_.entries[start.entry].type] + " has more than " +
                       std::to_string(limits::lexer_ways) +
                       " ways to go on; it may call itself before it has read anything");
    }
    if (state.kind == Kind::fork) {
      for (auto next = state.next.rbegin(); next != state.next.rend(); ++next) {
        pending.push_back({*next, way.stack, way.entry, way.passed_lazy});
      }
    } else if (state.kind == Kind::call) {
      const auto [top, is_new] =
          automaton_.by_top.emplace(std::pair(way.stack, state.next[0]), automaton_.stacks.size());
      if (is_new) automaton_.stacks.push_back(top->first);
      pending.push_back({state.callee, top->second, way.entry, way.passed_lazy});
    } else if (state.kind == Kind::character) {
      if (!way.passed_lazy || closure.ended_rule != rule) closure.ways.push_back(way);
    } else if (way.stack != 0) {
      const auto [rest, back_to] = automaton_.stacks[way.stack];
      pending.push_back({back_to, rest, way.entry, way.passed_lazy});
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
  Node& node = automaton_.nodes.emplace_back(Node{&found->first, unknown, {}, {}});
  node.after_ascii.fill(unknown);
  for (const Way& way : found->first) {
    if (network_.states[way.state].kind != Network::State::Kind::rule_end) continue;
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
      close({network_.entries[entry].start, 0, entry, false}, closure);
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
    close({state.next[0], way.stack, way.entry, way.passed_lazy}, closure);
  }
  const Index to = node_of(std::move(closure.ways));
  return slot() = to;
}

std::optional<Token> Lexer::next_token(std::string_view text, std::size_t offset,
                                       Modes& modes) const {
  if (automaton_.nodes.size() > limits::lexer_states / 2) reset();
  Token token{0, offset, offset, false, offset};
  for (int empty_pieces = 0; empty_pieces < most_empty_tokens;) {
    const std::size_t start = token.end;
    Index node = start_of(modes.back());
    Index accepted = automaton_.nodes[node].accepted;
    for (std::size_t at = start, taken = start; node != dead; taken = at) {
      token.read_to = taken;
      const bool is_end = at == text.size();
      const auto byte = static_cast<unsigned char>(is_end ? 0 : text[at]);
      const char32_t code = is_end        ? end_of_text
                            : byte < 0x80 ? (++at, byte)
                                          : next_code_point(text, at);
      node = step(node, code);
      if (automaton_.nodes[node].accepted != unknown) {
        accepted = automaton_.nodes[node].accepted;
        token.end = at;
      }
      if (is_end) break;
    }
    if (accepted == unknown || !change_modes(network_.entries[accepted], modes)) break;
    const Network::Entry& entry = network_.entries[accepted];
    token.type = entry.type;
    token.is_hidden = token.is_hidden || entry.is_hidden;
    if (!entry.goes_on) return token;
    empty_pieces = token.end == start ? empty_pieces + 1 : 0;
  }
  return std::nullopt;
}

std::optional<Token> Lexer::token_at(std::string_view text, std::size_t offset,
                                     Modes& modes) const {
  const std::lock_guard<std::mutex> lock(mutex_);
  return next_token(text, offset, modes);
}

std::size_t Lexer::scan(std::string_view text, Modes& modes, std::vector<Token>& tokens) const {
  const std::lock_guard<std::mutex> lock(mutex_);
  std::size_t offset = 0;
  for (int empty_tokens = 0; offset < text.size() && empty_tokens < most_empty_tokens;) {
    const std::optional<Token> token = next_token(text, offset, modes);
    if (!token) break;
    if (!token->is_hidden) tokens.push_back(*token);
    empty_tokens = token->end == offset ? empty_tokens + 1 : 0;
    offset = token->end;
  }
  return offset;
}

}  // namespace rapidtree::detail::g4
