#include "gens/languages/regex/meaning/searcher.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/unicode/properties.hpp"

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

std::u32string Searcher::letters_of(std::string_view text) const {
  if (matcher_.splits_a_pair) {
    throw GaveUp(
        "gave up: in ECMAScript without the flag u a letter past U+FFFF is two units, and this "
        "pattern has one in a class");
  }
  const std::u32string letters = decode_letters(text);
  for (const char32_t letter : letters) {
    if (letter <= 127) continue;
    if (matcher_.needs_ascii)
      throw GaveUp("gave up: without Unicode mode, case outside ASCII may depend on the locale");
    if (matcher_.needs_stable_letters && !is_stable(letter))
      throw GaveUp("gave up: versions of Unicode differ on a letter of this text");
  }
  return in_units(letters, matcher_.units);
}

std::optional<Spans> Searcher::backtrack(Letters text, Extent extent) {
  if (!program_) program_.emplace(matcher_);
  return search_by_backtracking(matcher_, *program_, text, extent);
}

std::optional<Match> Searcher::search(std::string_view text) {
  const std::u32string letters = letters_of(text);
  const bool takes_longest = matcher_.rules.choice == RegexMeaningRules::Choice::longest;
  const std::optional<Spans> spans =
      takes_longest && matcher_.is_regular()
          ? search_for_longest(matcher_, letters)
          : backtrack(letters, takes_longest ? Extent::longest : Extent::anywhere);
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
