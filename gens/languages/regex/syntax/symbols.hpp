// The symbols of a regex, typed. A tree stores names, so that it can be saved and read back with no
// table; this is the one place where a name is made or taken apart.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gens/languages/catalogue.hpp"
#include "gens/languages/regex/syntax/scanner.hpp"

namespace rapidtree::detail {

/// Any of i, m and s.
struct RegexFlags {
  /// Nothing if `letters` holds another.
  static std::optional<RegexFlags> of(std::string_view letters);

  bool ignore_case = false;
  bool multiline = false;
  bool dot_all = false;
};

struct RegexSymbol {
  enum class Kind {
    // leaves
    empty,    // (?:)
    nothing,  // the bare empty branch
    any,
    set,
    literal,  // carries its letters
    anchor,
    reference,
    flag_switch,  // (?i), up to the end of its bracket
    // of one operand
    repeat,
    group,
    bracket,  // (?:a) and (?i:a)
    look,
    atomic,
    stacked,        // a quantified operand with no bracket before the next quantifier, in POSIX
    pattern_flags,  // at the root only
    // of two
    concat,
    alt,
  };
  enum class Anchor { caret, dollar, text_start, text_end, last_line_end, boundary, no_boundary };
  enum class Greed { greedy, lazy, possessive };

  std::size_t arity() const { return kind < Kind::repeat ? 0 : kind < Kind::concat ? 1 : 2; }
  /// The symbol for a signature.
  Symbol symbol(const std::string& symbol_name) const;

  Kind kind;
  /// How it was written, where there are several ways: a set, bounds, flags, a name with its signs.
  std::string written{};
  CharSet set{};
  Anchor anchor{};
  Bounds bounds{1, 1};
  Greed greed = Greed::greedy;
  bool is_behind = false;   // of a lookaround
  bool is_negated = false;  // likewise
  RegexFlags flags_on{};
  RegexFlags flags_off{};
  /// A group or a reference has this name, or if `is_numbered` the name "g" and its value.
  std::string name{};
  /// It carries a number: that of the group, for a reference with no name.
  bool is_numbered = false;
};

/// The symbols that options can ask for by name.
const Catalogue& regex_catalogue();

/// Nothing if no regex has a symbol of that name.
std::optional<RegexSymbol> regex_symbol(const std::string& name);

/// The name of the set that `text` is in that dialect. It keeps the spelling, unless that is the
/// usual one.
std::string name_of_set(const CharSet& set, std::string_view text, RegexDialect dialect);
/// `{2}`, `{2,}` or `{2,3}`
std::string bounds_text(const Bounds& bounds);
/// The name of a quantifier that is written `text`, such as `*?`.
std::string name_of_quantifier(std::string_view text);

/// Finds one of `patterns`, such as "(?<_> (?'_'", at the start of the text.
struct NamedSign {
  static std::optional<NamedSign> at(std::string_view text, std::string_view patterns);

  std::string_view text;
  std::string_view name;
  bool is_first_pattern;
};

/// The typed symbols of a signature: its digest.
class RegexSymbols {
 public:
  explicit RegexSymbols(const SignatureData& signature);

  const RegexSymbol& operator[](SymbolId id) const { return symbols_[id]; }
  const std::vector<RegexSymbol>& all() const { return symbols_; }
  bool has(RegexSymbol::Kind kind) const { return (kinds_ >> static_cast<int>(kind) & 1) != 0; }
  /// Whether any goes beyond regular expressions as textbooks have them, spelling aside.
  bool are_modern() const { return are_modern_; }
  /// Whether any may be wrong where it stands.
  bool need_checks() const { return need_checks_; }
  /// Whether any is a repeat that an engine may write out.
  bool have_bounds() const { return have_bounds_; }

 private:
  std::vector<RegexSymbol> symbols_;
  std::uint32_t kinds_ = 0;
  bool are_modern_ = false;
  bool need_checks_ = false;
  bool have_bounds_ = false;
};

/// Throws if a symbol is none of a regex.
inline const RegexSymbols& regex_symbols(const SignatureData& signature) {
  return signature.digest<RegexSymbols>();
}

}  // namespace rapidtree::detail
