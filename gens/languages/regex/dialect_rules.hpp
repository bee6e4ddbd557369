// All that the regex dialects differ in.
#pragma once

#include <cstdint>
#include <string_view>

#include <rapidtree/regex.hpp>

#include "gens/languages/unicode/letter_case.hpp"

namespace rapidtree::detail {

using RegexDialect = Regex::Dialect;

struct RegexSyntaxRules {
  enum class Lookbehind { none, fixed_length, fixed_branches, any_length };
  enum class References { none, to_closed_groups, to_any_group };
  enum class InlineFlags { none, at_start_or_scoped, anywhere };

  const char* name;
  bool is_perl_like;  // has (?:), lazy quantifiers, \A or \b, and escapes inside a class
  bool has_lookahead;
  Lookbehind lookbehind;
  bool has_atomic;  // groups and possessive quantifiers
  References references;
  InlineFlags inline_flags;
  bool has_named_classes;
  bool has_open_lower_bound;  // {,2}
  bool has_quoting;           // \Q...\E
  std::uint32_t largest_bound;
  std::string_view flags;
  std::string_view control_escapes;  // the letters of \n and its like
  // Patterns with spaces between them, in which _ is the name. The first is printed.
  std::string_view named_groups;
  std::string_view named_references;
  std::string_view text_start;
  std::string_view text_end;
  std::string_view last_line_end;
};

struct RegexMeaningRules {
  /// Of the matches that start leftmost, which is meant.
  enum class Choice { first_tried, longest };
  /// What follows when an iteration that was not required matches nothing.
  enum class EmptyIteration {
    fails,                // ECMAScript, RepeatMatcher step 2.b
    ends_loop,            // Python
    ends_unbounded_loop,  // PCRE2, which writes {n,m} out as copies
    is_not_revisited,     // RE2: its automaton is in each state once at a place
  };

  Choice choice;
  EmptyIteration empty_iteration;
  bool iteration_clears_groups;
  bool unset_reference_matches;
  bool dollar_holds_before_last_newline;
  bool caret_holds_after_last_newline;  // under the flag m
  bool dot_takes_line_ends;             // without any flag
  std::u32string_view line_ends;
  std::u32string_view spaces;  // of \s: the first and the last of each range
};

/// How a dialect ignores case.
struct RegexCaseRules {
  /// What becomes of a set with a name, such as \W or \p{Lu}.
  enum class NamedSets { stay, fold_before_negation, fold_after_negation };

  CaseRule letters;
  CaseRule references;
  NamedSets named_sets;
};

const RegexCaseRules& case_rules(RegexDialect dialect, bool is_unicode);
const RegexSyntaxRules& syntax_rules(RegexDialect dialect);
const RegexMeaningRules& meaning_rules(RegexDialect dialect);

}  // namespace rapidtree::detail
