// The subset construction for two automata at once, breadth first, until one accepts and the other
// does not.
//
// An assertion sees the letter before it, the letter after it, and whether that is the last. So a
// pair of subsets also remembers its last letter, and each next letter is tried twice: as the end
// of the text, and with more to come.
#include "gens/languages/regex/meaning/equivalence.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <tuple>

#include <rapidtree/limits.hpp>

#include "gens/languages/regex/meaning/automaton.hpp"
#include "gens/languages/unicode/properties.hpp"

namespace rapidtree::detail {
namespace {

bool has_assertions(const Matcher& matcher) {
  return std::any_of(matcher.parts.begin(), matcher.parts.end(), [](const Matcher::Part& part) {
    return part.kind == Matcher::Part::Kind::assertion;
  });
}

// The sets that a matcher tests letters against.
std::vector<CharSet> tested_sets(const Matcher& matcher) {
  std::vector<CharSet> sets;
  for (const Matcher::Part& part : matcher.parts) {
    if (part.kind == Matcher::Part::Kind::set) sets.push_back(part.set);
  }
  if (!has_assertions(matcher)) return sets;
  sets.push_back(matcher.word_letters);
  for (const char32_t end : matcher.rules.line_ends) sets.push_back(CharSet::of(end));
  return sets;
}

// Under UTF-16 a class may also start where either unit of a pair changes its class.
void add_pairs(std::set<char32_t>& starts) {
  std::set<char32_t> highs{0xD800};
  std::set<char32_t> lows{0xDC00};
  for (const char32_t start : starts) {
    const std::u32string units = in_units(start, Units::utf16);
    if (is_astral(start)) highs.insert({units[0], std::min<char32_t>(units[0] + 1, 0xDBFF)});
    if (is_surrogate(units.back())) (units.back() < 0xDC00 ? highs : lows).insert(units.back());
  }
  for (const char32_t high : highs) {
    for (const char32_t low : lows) starts.insert(code_of_pair(high, low));
  }
}

class SubsetSearch {
 public:
  SubsetSearch(const Matcher& a, const Matcher& b)
      : units_{a.units, b.units},
        automata_{Automaton(a), Automaton(b)},
        remembers_a_letter_(has_assertions(a) || has_assertions(b)) {}

  Decision<std::string> run(Letters alphabet) {
    if (!automata_[0].is_complete() || !automata_[1].is_complete()) return {};
    const Subsets start{{automata_[0].start(), automata_[1].start()}, U""};
    if (differ_at_the_end(start, U"")) return {"", true};
    add(start, 0, 0);
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      for (const char32_t& letter : alphabet) {
        if (automata_[0].steps() + automata_[1].steps() > limits::equivalence_steps) return {};
        const Subsets& subsets = *queue_[next].subsets;
        if (differ_at_the_end(subsets, {&letter, 1})) return {encode(text_of(next) + letter), true};
        add(successor(subsets, letter), next, letter);
      }
    }
    return {std::nullopt, true};
  }

 private:
  struct Subsets {
    bool operator<(const Subsets& other) const {
      return std::tie(states, last_letter) < std::tie(other.states, other.last_letter);
    }

    std::array<Automaton::States, 2> states;
    std::u32string last_letter;  // none at the start
  };

  struct Visit {
    const Subsets* subsets;
    std::size_t parent;
    char32_t letter;
  };

  void add(Subsets subsets, std::size_t parent, char32_t letter) {
    const auto [found, is_new] = seen_.insert(std::move(subsets));
    if (is_new) queue_.push_back({&*found, parent, letter});
  }

  // Moves one side over the letter, if there is one. Says whether it accepts, if the text ends.
  bool read(std::size_t side, Subsets& subsets, Letters letter, bool ends) {
    std::u32string window = in_units(subsets.last_letter, units_[side]);
    std::size_t at = window.size();
    window += in_units(letter, units_[side]);
    const std::size_t end = window.size();
    if (!ends) window += U'a';
    for (; at < end; ++at) automata_[side].advance(subsets.states[side], window, at);
    return ends && automata_[side].advance(subsets.states[side], window, end);
  }

  bool differ_at_the_end(Subsets subsets, Letters letter) {
    return read(0, subsets, letter, true) != read(1, subsets, letter, true);
  }

  Subsets successor(Subsets subsets, char32_t letter) {
    for (const std::size_t side : {0U, 1U}) {
      read(side, subsets, {&letter, 1}, false);
      std::sort(subsets.states[side].begin(), subsets.states[side].end());
    }
    if (remembers_a_letter_) subsets.last_letter = letter;
    return subsets;
  }

  std::u32string text_of(std::size_t visit) const {
    std::u32string text;
    for (; visit != 0; visit = queue_[visit].parent) text += queue_[visit].letter;
    return {text.rbegin(), text.rend()};
  }

  std::array<Units, 2> units_;
  std::array<Automaton, 2> automata_;
  bool remembers_a_letter_;
  std::set<Subsets> seen_;
  std::vector<Visit> queue_;
};

}  // namespace

std::u32string letters_told_apart(const Matcher& a, const Matcher& b) {
  const std::array<std::pair<Units, std::vector<CharSet>>, 2> sides{
      {{a.units, tested_sets(a)}, {b.units, tested_sets(b)}}};
  std::set<char32_t> starts{0, 0xE000, 0x10000};
  for (const auto& side : sides) {
    for (const CharSet& set : side.second) {
      for (const CharSet::Range range : set.ranges)
        starts.insert({range.first, std::min<char32_t>(range.last + 1, last_code_point)});
    }
  }
  if (a.units == Units::utf16 || b.units == Units::utf16) add_pairs(starts);

  std::u32string candidates = U"abcdefghijklmnopqrstuvwxyzA0- ";
  candidates.append(starts.lower_bound(U' '), starts.end());
  candidates.append(starts.begin(), starts.lower_bound(U' '));
  const char32_t last = a.needs_ascii || b.needs_ascii ? 127 : last_code_point;
  const bool must_be_stable = a.needs_stable_letters || b.needs_stable_letters;
  std::set<std::vector<bool>> classes;
  std::u32string letters;
  for (const char32_t letter : candidates) {
    if (letter > last || is_surrogate(letter) || (must_be_stable && !is_stable(letter))) continue;
    std::vector<bool> memberships;
    for (const auto& [units, sets] : sides) {
      for (const char32_t unit : in_units(letter, units)) {
        for (const CharSet& set : sets) memberships.push_back(set.contains(unit));
      }
    }
    if (classes.insert(std::move(memberships)).second) letters += letter;
  }
  return letters;
}

Decision<std::string> decide_by_automata(const Matcher& a, const Matcher& b, Letters alphabet) {
  return SubsetSearch(a, b).run(alphabet);
}

}  // namespace rapidtree::detail
