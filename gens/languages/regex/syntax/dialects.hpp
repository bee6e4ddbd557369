#pragma once

#include <vector>

#include "gens/languages/regex/syntax/symbols.hpp"

namespace rapidtree::detail {

/// In the order of Regex::Dialect.
const std::vector<Notation>& regex_dialects();

/// How the dialect writes a symbol that is not in its table; throws an Error if it cannot.
Spelling spell_regex_symbol(const std::string& name, const RegexSymbol& symbol,
                            RegexDialect dialect);

/// The leaf or the opening bracket, and the quantifier, that the dialect reads at `offset`.
std::optional<Lexeme> read_regex_operand(RegexDialect dialect, std::string_view text,
                                         std::size_t offset);
std::optional<Lexeme> read_regex_quantifier(RegexDialect dialect, std::string_view text,
                                            std::size_t offset);

inline constexpr int quantifier_precedence = 3;

/// As Lexicon::forbids.
bool dialect_forbids(RegexDialect dialect, std::string_view text);

}  // namespace rapidtree::detail
