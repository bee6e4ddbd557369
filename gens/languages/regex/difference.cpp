// Two regexes are compared by their automata where that is exact. Else they are tried on all the
// shortest texts, and on texts that one of them just or nearly matches.
#include <rapidtree/error.hpp>

#include "gens/languages/inputs.hpp"
#include "gens/languages/regex/meaning/equivalence.hpp"
#include "gens/languages/regex/meaning/searcher.hpp"
#include "gens/languages/regex/syntax/constraint.hpp"
#include "gens/languages/witness.hpp"

namespace rapidtree {
namespace detail {
namespace {

class RegexPair {
 public:
  enum class Aspect { whole_matches, spans_too };

  RegexPair(const Regex& a, std::optional<RegexDialect> of_a, const Regex& b,
            std::optional<RegexDialect> of_b, Aspect aspect)
      : a_(a), b_(b), first_(a.tree(), of_a), second_(b.tree(), of_b), aspect_(aspect) {}

  Decision<std::string> decide() {
    const Matcher& a = first_.matcher();
    const Matcher& b = second_.matcher();
    const std::u32string alphabet = letters_told_apart(a, b);
    Decision<std::string> decision;
    if (a.is_regular() && b.is_regular() && !a.splits_a_pair && !b.splits_a_pair)
      decision = decide_by_automata(a, b, alphabet);
    if (decision.witness) return decision;
    are_whole_matches_same_ = decision.is_proved;
    if (decision.is_proved && aspect_ == Aspect::whole_matches)
      return {std::nullopt, takes_any_letter(a) && takes_any_letter(b)};
    std::optional<std::string> text = search_shortest(alphabet);
    if (!text) text = search_near_matches();
    if (!text) return {};
    return proved_by(*text, edit_text,
                     [&](const std::string& edited) { return differ_on(edited); });
  }

 private:
  static bool takes_any_letter(const Matcher& matcher) {
    return !matcher.needs_ascii && !matcher.needs_stable_letters;
  }

  // Giving up costs the whole limit of steps, so after a few times nothing more is tried.
  bool differ_on(const std::string& text) {
    constexpr int most_give_ups = 4;
    if (give_ups_ == most_give_ups) return false;
    try {
      if (!are_whole_matches_same_ && first_.matches(text) != second_.matches(text)) return true;
      if (aspect_ == Aspect::whole_matches) return false;
      const std::optional<Match> first = first_.search(text);
      const std::optional<Match> second = second_.search(text);
      if (first && second && first->groups.size() != second->groups.size())
        return first->span != second->span;
      return first != second;
    } catch (const LimitError&) {
      ++give_ups_;
      return false;
    }
  }

  std::optional<std::string> search_shortest(Letters alphabet) {
    constexpr std::size_t most_texts = 400;
    constexpr std::size_t longest = 12;
    std::vector<std::u32string> texts{U""};
    for (std::size_t next = 0; next < texts.size(); ++next) {
      if (differ_on(encode(texts[next]))) return encode(texts[next]);
      for (const char32_t letter : alphabet) {
        if (texts.size() < most_texts && texts[next].size() < longest)
          texts.push_back(texts[next] + letter);
      }
    }
    return std::nullopt;
  }

  std::optional<std::string> search_near_matches() {
    constexpr std::size_t texts_of_each = 150;
    for (const Regex* regex : {&a_, &b_}) {
      for (const std::string& text : draw_texts_to_search(*regex, Rng(0), 40, texts_of_each)) {
        if (differ_on(text)) return text;
      }
    }
    return std::nullopt;
  }

  const Regex& a_;
  const Regex& b_;
  Searcher first_;
  Searcher second_;
  Aspect aspect_;
  bool are_whole_matches_same_ = false;
  int give_ups_ = 0;
};

}  // namespace
}  // namespace detail

Decision<std::string> decide_difference(const Regex& a, const Regex& b) {
  using detail::RegexPair;
  for (const Regex* each : {&a, &b}) detail::require_valid(*each);
  const auto of_a = detail::regex_dialect_of(a.tree().signature());
  const auto of_b = detail::regex_dialect_of(b.tree().signature());
  return RegexPair(a, of_a ? of_a : of_b, b, of_b ? of_b : of_a, RegexPair::Aspect::whole_matches)
      .decide();
}

Decision<std::string> decide_difference(const Regex& a, const Regex& b, Regex::Dialect dialect) {
  using detail::RegexPair;
  if (a.str(dialect) == b.str(dialect) && a.flags(dialect) == b.flags(dialect))
    return {std::nullopt, true};
  return RegexPair(a, dialect, b, dialect, RegexPair::Aspect::spans_too).decide();
}

}  // namespace rapidtree
