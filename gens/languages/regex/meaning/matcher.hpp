// What a regex means, with nothing left of how it was written. The flags and most of a dialect's
// rules have been applied: `(?m)^` is "line start", `.` is a set, and a possessive quantifier is a
// repeat inside an atomic part.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <rapidtree/tree.hpp>

#include "gens/base/utf8.hpp"
#include "gens/languages/regex/bounds.hpp"
#include "gens/languages/regex/char_set.hpp"
#include "gens/languages/regex/dialect_rules.hpp"

namespace rapidtree::detail {

/// A text in the units of its matcher. Positions in it count those.
using Letters = std::u32string_view;

enum class Assertion {
  text_start,
  text_end,
  last_line_end,  // the end, or before a newline that ends the text
  line_start,
  line_end,
  word_boundary,
  no_word_boundary,
};

struct Matcher {
  using PartId = std::uint32_t;

  struct Part {
    enum class Kind {
      sequence,  // of none, it matches the empty text
      choice,
      set,
      assertion,
      reference,
      cluster,  // an extended grapheme cluster
      call,     // of a group, or of the whole pattern as group 0
      group_is_set,
      is_in_call,  // the innermost call is of that group, or for 0 of any
      step_back,   // by `bounds.min` characters: how a lookbehind of fixed length starts
      repeat,
      group,
      look,
      atomic,
      conditional,  // a test, the branch for where it passes, and the other branch
    };

    Kind kind = Kind::sequence;
    std::vector<PartId> operands{};
    CharSet set{};
    Assertion assertion{};
    Bounds bounds{1, 1};
    std::size_t group = 0;  // of a group or a reference, from 1
    bool is_lazy = false;
    bool ignores_case = false;   // of a reference; a set already holds both cases
    bool is_negated = false;     // of a look
    bool runs_backward = false;  // likewise
  };

  /// The regex must be one that the dialect can write. With no dialect, `.` is all but a newline,
  /// and the other rules are ECMAScript's.
  Matcher(const Tree& regex, std::optional<RegexDialect> dialect);

  PartId root() const { return static_cast<PartId>(parts.size() - 1); }
  bool holds(Assertion assertion, Letters text, std::size_t at) const;
  /// Whether it has only what a finite automaton can do.
  bool is_regular() const;

  /// Each comes after its operands, and directly after the last of its descendants.
  std::vector<Part> parts;
  std::size_t groups = 0;
  RegexMeaningRules rules;
  CharSet word_letters;  // for \b
  CaseRule reference_case = CaseRule::ascii;
  Units units = Units::code_points;   // of the text; ECMAScript without the flag u has UTF-16
  bool splits_a_pair = false;         // it has a class with both units of one letter
  bool needs_ascii = false;           // it ignores case by rules that the locale may change
  bool needs_stable_letters = false;  // its meaning depends on the version of Unicode
};

/// The span of the match, then those of the groups, in code points.
using Spans = std::vector<std::optional<Span>>;

/// By POSIX's rules, for a regular matcher; throws GaveUp.
std::optional<Spans> search_for_longest(const Matcher& matcher, Letters text);

/// Whether a regular matcher takes the whole text, by Thompson's automaton. Nothing if its repeats
/// would unroll to too many states, or if it takes more than `most_steps`.
std::optional<bool> match_by_automaton(const Matcher& matcher, Letters text,
                                       std::uint64_t most_steps);
/// The same, by the relation of each part. Its cost hardly depends on the bounds of repeats.
bool match_by_relations(const Matcher& matcher, Letters text);
/// An upper bound on the word-sized steps that this takes.
std::uint64_t cost_of_relations(const Matcher& matcher, std::size_t length);

/// The end of the extended grapheme cluster that starts at `at`, by the rules of PCRE2 10.42.
std::size_t end_of_cluster(Letters text, std::size_t at);

}  // namespace rapidtree::detail
