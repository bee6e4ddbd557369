#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "gens/languages/catalogue.hpp"

namespace rapidtree::detail {

/// In the order of ltl_catalogue.
enum class LtlOperator {
  truth,
  falsity,
  negation,
  next,
  eventually,
  always,
  conjunction,
  disjunction,
  implication,
  equivalence,
  exclusion,
  until,
  release,
  weak_until,
  strong_release,
  strong_next,
  yesterday,
  weak_yesterday,
  once,
  historically,
  since,
  triggered,
  atom,
};

enum class Tense { none, future, past };

/// That of an operator. The bounded ones, which the catalogue lacks, are of the future.
inline Tense tense_of(LtlOperator meaning, std::size_t arity) {
  const bool is_boolean =
      meaning == LtlOperator::negation ||
      (meaning >= LtlOperator::conjunction && meaning <= LtlOperator::exclusion);
  if (arity == 0 || is_boolean) return Tense::none;
  return meaning >= LtlOperator::yesterday && meaning != LtlOperator::atom ? Tense::past
                                                                           : Tense::future;
}
Tense tense_of(const Symbol& symbol);
bool has_tense(const Tree& formula, Tense tense);

/// Spot's `X[2]`, `F[1:3]` and `G[2:!]`. Such a symbol is named by `@` and its text.
struct BoundedOperator {
  static constexpr std::uint32_t largest_bound = 1000;

  /// The one whose text starts `text`, with the length of that; throws ParseError on bad bounds.
  static std::optional<std::pair<BoundedOperator, std::size_t>> read(std::string_view text,
                                                                     std::size_t offset);
  static std::optional<BoundedOperator> named(const std::string& symbol_name);
  std::string text() const;

  char letter;  // X, F or G
  std::uint32_t first;
  std::optional<std::uint32_t> last;
  bool is_strong;  // its steps fail past the end of a finite trace
};

const Catalogue& ltl_catalogue();
const std::vector<Notation>& ltl_dialects();

}  // namespace rapidtree::detail
