// The rows are in the order of Regex::Dialect. They stand for V8, POSIX extended regexes,
// PCRE2 10.42 with UTF, RE2 of 2022, and Python 3.11, which has re.ASCII unless the flag u is on.
#include "gens/languages/regex/dialect_rules.hpp"

#include <array>

namespace rapidtree::detail {

const RegexSyntaxRules& syntax_rules(RegexDialect dialect) {
  using Behind = RegexSyntaxRules::Lookbehind;
  using Refer = RegexSyntaxRules::References;
  using Inline = RegexSyntaxRules::InlineFlags;
  constexpr bool yes = true;
  constexpr bool no = false;
  // clang-format off
  static constexpr std::array<RegexSyntaxRules, 5> table{{
    //              Perl  ahead  lookbehind              atomic  references               inline flags                [:a:]  {,2}  \Q   bound
    //   flags    controls  named groups            named references                start  end    last line
    {"ecmascript",  yes,  yes,   Behind::any_length,     no,     Refer::to_any_group,     Inline::none,               no,    no,   no,  65'535,
         "imsu",  "tnrfv",  "(?<_>",                "\\k<_>",                       "",    "",    ""},
    {"posix",       no,   no,    Behind::none,           no,     Refer::to_closed_groups, Inline::none,               yes,   yes,  no,  32'767,
         "im",    "",       "",                     "",                             "",    "",    ""},
    {"pcre2",       yes,  yes,   Behind::fixed_branches, yes,    Refer::to_any_group,     Inline::anywhere,           yes,   no,   yes, 65'535,
         "imsxu", "tnrfae", "(?<_> (?P<_> (?'_'",   "\\k<_> (?P=_) \\k{_} \\k'_'",  "\\A", "\\z", "\\Z"},
    {"re2",         yes,  no,    Behind::none,           no,     Refer::none,             Inline::anywhere,           yes,   no,   yes, 1'000,
         "ims",   "tnrfva", "(?P<_>",               "",                             "\\A", "\\z", ""},
    {"python",      yes,  yes,   Behind::fixed_length,   yes,    Refer::to_closed_groups, Inline::at_start_or_scoped, no,    yes,  no,  65'535,
         "imsxu", "tnrfva", "(?P<_>",               "(?P=_)",                       "\\A", "\\Z", ""},
  }};
  // clang-format on
  return table.at(static_cast<std::size_t>(dialect));
}

const RegexMeaningRules& meaning_rules(RegexDialect dialect) {
  using Choice = RegexMeaningRules::Choice;
  using Empty = RegexMeaningRules::EmptyIteration;
  constexpr bool yes = true;
  constexpr bool no = false;
  constexpr std::u32string_view unicode_ends = U"\n\r\u2028\u2029";
  constexpr std::u32string_view unicode_spaces =
      U"\t\r  \u00A0\u00A0\u1680\u1680\u2000\u200A\u2028\u2029\u202F\u202F\u205F\u205F\u3000\u3000"
      U"\uFEFF\uFEFF";
  // clang-format off
  static constexpr std::array<RegexMeaningRules, 5> table{{
    //                    an empty                    clears  unset \1  $ before  ^ after  . takes
    // match              iteration                   groups  matches   last \n   last \n  \n       line ends     \s
    {Choice::first_tried, Empty::fails,               yes,    yes,      no,       yes,     no,      unicode_ends, unicode_spaces},  // ecmascript
    {Choice::longest,     Empty::fails,               yes,    no,       no,       yes,     yes,     U"\n",        U"\t\r  "},       // posix
    {Choice::first_tried, Empty::ends_unbounded_loop, no,     no,       yes,      no,      no,      U"\n",        U"\t\r  "},       // pcre2
    {Choice::first_tried, Empty::is_not_revisited,    no,     no,       no,       yes,     no,      U"\n",        U"\t\n\f\r  "},   // re2
    {Choice::first_tried, Empty::ends_loop,           no,     no,       yes,      yes,     no,      U"\n",        U"\t\r  "},       // python
  }};
  // clang-format on
  return table.at(static_cast<std::size_t>(dialect));
}

const RegexCaseRules& case_rules(RegexDialect dialect, bool is_unicode) {
  using Named = RegexCaseRules::NamedSets;
  constexpr CaseRule ascii = CaseRule::ascii;
  constexpr CaseRule folding = CaseRule::simple_folding;
  constexpr CaseRule upper = CaseRule::same_upper_case;
  // clang-format off
  static constexpr std::array<std::array<RegexCaseRules, 2>, 5> table{{
    // letters references named sets                  the same under the flag u
    {{{upper,   upper,   Named::fold_after_negation},  {folding, folding, Named::fold_after_negation}}},   // ecmascript
    {{{ascii,   ascii,   Named::fold_before_negation}, {ascii,   ascii,   Named::fold_before_negation}}},  // posix
    {{{folding, folding, Named::stay},                 {folding, folding, Named::stay}}},                  // pcre2
    {{{folding, folding, Named::fold_before_negation}, {folding, folding, Named::fold_before_negation}}},  // re2
    {{{ascii,   ascii,   Named::stay},                 {CaseRule::folding_of_python, CaseRule::same_lower_case, Named::stay}}},  // python
  }};
  // clang-format on
  return table.at(static_cast<std::size_t>(dialect))[is_unicode ? 1 : 0];
}

}  // namespace rapidtree::detail
