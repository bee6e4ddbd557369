#pragma once

#include <vector>

#include "gens/languages/regex/syntax/reading_context.hpp"
#include "gens/languages/regex/syntax/symbols.hpp"

namespace rapidtree::detail {

/// In the order of Regex::Dialect. Each reads a text as if the flags x and u in `beside` came with
/// it.
const std::vector<Notation>& regex_dialects(const RegexFlags& beside = {});

/// How the dialect writes a symbol that is not in its table; throws an Error if it cannot.
Spelling spell_regex_symbol(const std::string& name, const RegexSymbol& symbol,
                            RegexDialect dialect);

/// The leaf or the opening bracket, and the quantifier, that the dialect reads at `offset`.
std::optional<Lexeme> read_regex_operand(const ReadingContext& context, std::size_t offset);
std::optional<Lexeme> read_regex_quantifier(const ReadingContext& context, std::size_t offset);

inline constexpr int quantifier_precedence = 3;

/// As Lexicon::forbids.
bool dialect_forbids(RegexDialect dialect, std::string_view text);

}  // namespace rapidtree::detail
