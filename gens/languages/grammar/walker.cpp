#include "gens/languages/grammar/walker.hpp"

#include <algorithm>
#include <utility>

#include "gens/base/fixed_point.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail::g4 {
namespace {

using StateKind = Network::State::Kind;

// Longer than any real text, yet far enough from the largest number to be added up.
constexpr std::size_t never = std::size_t{1} << (sizeof(std::size_t) < 8 ? 20 : 40);

// Of a set that has some, and no further than `reach` into its range.
char32_t any_member(const Random& random, const CharSet& set, char32_t reach) {
  const CharSet::Range range = set.ranges[random.below(set.ranges.size())];
  return static_cast<char32_t>(
      range.first + random.below(std::min<char32_t>(range.last - range.first, reach) + 1));
}

std::optional<char32_t> character_of(const Random& random, const CharSet& set,
                                     Walker::Manner manner) {
  if (set.is_letter()) return set.ranges[0].first;
  const auto one_of = [&](std::u32string_view wanted) -> std::optional<char32_t> {
    std::u32string fitting;
    std::copy_if(wanted.begin(), wanted.end(), std::back_inserter(fitting),
                 [&](char32_t code) { return set.contains(code); });
    if (fitting.empty()) return std::nullopt;
    return fitting[manner == Walker::Manner::shortest ? 0 : random.below(fitting.size())];
  };
  constexpr std::u32string_view signs = U" _-+.,:;!?*/=<>()[]{}#$%&@^|~'\"`\\";
  std::optional<char32_t> code;
  if (manner == Walker::Manner::unusual && random.below(2) == 0)
    code = one_of(random.below(3) == 0 ? U"\téßΩя中😀" : signs);
  if (manner == Walker::Manner::unusual && !code)
    code = one_of(U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
  for (const std::u32string_view wanted : {std::u32string_view(U"abcdefghijklmnopqrstuvwxyz"),
                                           {U"0123456789"},
                                           {U"ABCDEFGHIJKLMNOPQRSTUVWXYZ"},
                                           signs.substr(0, 1),
                                           signs,
                                           {U"\n"},
                                           {U"\t"}}) {
    if (!code) code = one_of(wanted);
  }
  if (code || set.ranges.empty()) return code;
  return any_member(random, set, 63);
}

}  // namespace

bool Walker::is_writable(char32_t code) const {
  if (alphabet_ == Alphabet::bytes) return true;
  if (code == U'\r') return alphabet_ == Alphabet::whole;
  return code != 0 && !is_surrogate(code) && code <= last_code_point;
}

CharSet Walker::letters_of(const Network::State& state) const {
  if (alphabet_ != Alphabet::bytes)
    return alphabet_ == Alphabet::whole ? state.taken : state.written;
  CharSet bytes;
  for (const CharSet::Range& range : state.taken.ranges) {
    if (range.first <= 0xFF)
      bytes.ranges.push_back({range.first, std::min<char32_t>(range.last, 0xFF)});
  }
  return bytes;
}

Walker::Walker(const Network& network, Alphabet alphabet)
    : network_(network),
      alphabet_(alphabet),
      steps_to_end_(network.states.size(), never),
      entries_of_mode_(network.modes) {
  for (std::size_t entry = 0; entry < network.entries.size(); ++entry) {
    entries_of_mode_[network.entries[entry].mode].push_back(entry);
  }
  for (const Network::State& state : network.states) letters_.push_back(letters_of(state));
  const auto steps_from = [&](std::size_t id) -> std::size_t {
    const Network::State& state = network.states[id];
    if (state.kind == StateKind::rule_end) return 0;
    std::size_t steps = never;
    for (const Network::StateId next : state.next) steps = std::min(steps, steps_to_end_[next]);
    if (state.kind == StateKind::call) steps += steps_to_end_[state.callee];
    // A character outweighs any detour through forks, which still count so that no walk circles.
    constexpr std::size_t per_character = 1000;
    if (state.kind != StateKind::character) return steps + 1;
    const bool is_spellable =
        !letters_[id].ranges.empty() &&
        (!letters_[id].is_letter() || is_writable(letters_[id].ranges[0].first));
    return is_spellable ? steps + per_character : never;
  };
  // Most links lead to earlier states and some to later ones, so the sweeps go both ways.
  const std::size_t count = network.states.size();
  iterate_to_fixed_point(2 * count, [&](std::size_t i) {
    const std::size_t id = i < count ? i : 2 * count - 1 - i;
    return lower_to<std::size_t>(steps_to_end_[id], steps_from(id));
  });
}

bool Walker::spell(const Random& random, Network::StateId start, Manner manner,
                   std::string& text) const {
  constexpr std::size_t most_steps = 20'000;
  const std::size_t free_steps = manner == Manner::shortest ? 0 : 200;
  const std::size_t free_length = text.size() + (manner == Manner::plain ? 8 : 24);
  const auto is_nearer = [&](Network::StateId a, Network::StateId b) {
    return steps_to_end_[a] < steps_to_end_[b];
  };
  std::vector<Network::StateId> returns;
  Network::StateId at = start;
  for (std::size_t step = 0; step < most_steps && steps_to_end_[at] < never; ++step) {
    const Network::State& state = network_.states[at];
    if (state.kind == StateKind::rule_end) {
      if (returns.empty()) return true;
      at = returns.back();
      returns.pop_back();
    } else if (state.kind == StateKind::call) {
      returns.push_back(state.next[0]);
      at = state.callee;
    } else if (state.kind == StateKind::character) {
      const std::optional<char32_t> code =
          alphabet_ == Alphabet::bytes && manner != Manner::shortest
              ? any_member(random, letters_[at], 0xFF)
              : character_of(random, letters_[at], manner);
      if (!code || !is_writable(*code)) return false;
      text += encode(*code);
      at = state.next[0];
    } else {
      at = state.next[state.next.size() == 1 ? 0 : random.below(state.next.size())];
      const bool must_end =
          step >= free_steps || text.size() >= free_length || steps_to_end_[at] >= never;
      if (must_end) at = *std::min_element(state.next.begin(), state.next.end(), is_nearer);
    }
  }
  return false;
}

std::optional<std::string> Walker::walk(const Random& random, std::size_t entry,
                                        Manner manner) const {
  constexpr int most_pieces = 12;
  std::string text;
  Modes modes(2, network_.entries[entry].mode);
  for (int piece = 0; piece < most_pieces; ++piece) {
    const Network::Entry& current = network_.entries[entry];
    if (!spell(random, current.start, manner, text) || !change_modes(current, modes)) break;
    if (!current.goes_on) return text;
    const std::vector<std::size_t>& next = entries_of_mode_[modes.back()];
    if (next.empty()) break;
    entry = next[random.below(next.size())];
  }
  return std::nullopt;
}

}  // namespace rapidtree::detail::g4
