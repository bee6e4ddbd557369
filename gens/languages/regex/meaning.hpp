// What the symbols of a regex stand for. A symbol's name says all of it.
#pragma once

#include <optional>
#include <vector>

#include "gens/languages/catalogue.hpp"
#include "gens/languages/regex/scanner.hpp"

namespace rapidtree::detail {

struct RegexMeaning {
  enum class Kind { empty, set, repeat, concat, alt };

  Kind kind;
  CharSet set{};
  Bounds bounds{1, 1};  // a group is a repeat of exactly one
};

const Catalogue& regex_catalogue();
const std::vector<Notation>& regex_dialects();

/// Nothing if no regex has a symbol of that name.
std::optional<RegexMeaning> regex_meaning(const std::string& name);
std::size_t arity_of(const RegexMeaning& meaning);
RegexMeaning checked_meaning(const Symbol& symbol);
std::vector<RegexMeaning> regex_meanings(const Signature& signature);

/// By Thompson's automaton; nothing if its repeats would unroll to too many states.
std::optional<bool> match_by_automaton(const Tree& regex, std::u32string_view word);
/// By the set of spans that each subexpression matches. Slower, and blind to the repeat bounds.
bool match_by_spans(const Tree& regex, std::u32string_view word);

}  // namespace rapidtree::detail
