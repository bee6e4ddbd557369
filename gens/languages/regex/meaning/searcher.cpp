#include "gens/languages/regex/meaning/searcher.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::detail {
namespace {

Match in_bytes(const Spans& spans, const std::vector<std::size_t>& offsets) {
  const auto convert = [&](const Span& span) {
    return Span{offsets[span.start], offsets[span.end]};
  };
  Match match{convert(spans[0].value())};
  for (std::size_t group = 1; group < spans.size(); ++group) {
    match.groups.push_back(spans[group] ? std::optional(convert(*spans[group])) : std::nullopt);
  }
  return match;
}

}  // namespace

// Engines fold case outside ASCII each by its own tables.
std::u32string Searcher::letters_of(std::string_view text) const {
  if (matcher_.splits_a_pair) {
    throw GaveUp(
        "gave up: in ECMAScript a letter past U+FFFF is two units, and this pattern "
        "repeats one or has it in a class");
  }
  std::u32string letters = in_units(decode(text), matcher_.units);
  const auto is_wide = [](char32_t code) { return code > 127; };
  if (matcher_.ignores_case_outside_ascii ||
      (matcher_.ignores_case && std::any_of(letters.begin(), letters.end(), is_wide))) {
    throw GaveUp("gave up: the reference ignores case only in ASCII patterns and texts");
  }
  return letters;
}

std::optional<Spans> Searcher::backtrack(Letters text, Extent extent) {
  if (!program_) program_.emplace(matcher_);
  return search_by_backtracking(matcher_, *program_, text, extent);
}

std::optional<Match> Searcher::search(std::string_view text) {
  const std::u32string letters = letters_of(text);
  const std::optional<Spans> spans = matcher_.rules.choice == RegexMeaningRules::Choice::longest
                                         ? search_for_longest(matcher_, letters)
                                         : backtrack(letters, Extent::anywhere);
  return spans ? std::optional(in_bytes(*spans, byte_offsets(text, matcher_.units))) : std::nullopt;
}

bool Searcher::matches(std::string_view text) {
  const std::u32string letters = letters_of(text);
  if (!matcher_.is_regular()) return backtrack(letters, Extent::whole_text).has_value();
  // The automaton runs until it has cost what the relations would; a step of it is worth several.
  const std::uint64_t other_cost = cost_of_relations(matcher_, letters.size());
  const bool has_other_way = other_cost <= limits::regex_span_steps;
  const std::uint64_t most_steps = has_other_way ? other_cost / 8 + 10'000 : ~std::uint64_t{0};
  if (const auto answer = match_by_automaton(matcher_, letters, most_steps)) return *answer;
  check_limit(other_cost, limits::regex_span_steps, "steps, for repeats too large to unroll,");
  return match_by_relations(matcher_, letters);
}

}  // namespace rapidtree::detail
