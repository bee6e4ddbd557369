// The symbols of a regex, typed. A tree stores names, so that it can be saved and read back with no
// table; this is the one place where a name is made or taken apart.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "gens/languages/catalogue.hpp"
#include "gens/languages/regex/syntax/scanner.hpp"

namespace rapidtree::detail {

struct RegexSymbol {
  enum class Kind {
    // leaves
    empty,    // (?:)
    nothing,  // the bare empty branch
    any,
    set,
    literal,     // carries its letters
    quotation,   // \Qabc\E, of which a quantifier takes the last letter
    ignored,     // a comment, or white space under the flag x
    line_break,  // \R
    cluster,     // \X
    anchor,
    reference,
    call,         // (?1)
    flag_switch,  // (?i), up to the end of its bracket
    // of one operand
    repeat,
    group,
    bracket,  // (?:a) and (?i:a)
    look,
    atomic,
    conditional,    // of one or two branches
    stacked,        // a quantified operand with no bracket before the next quantifier, in POSIX
    pattern_flags,  // at the root only
    // of two
    concat,
    alt,
  };
  enum class Anchor { caret, dollar, text_start, text_end, last_line_end, boundary, no_boundary };
  enum class Greed { greedy, lazy, possessive };
  /// A lookaround as a condition is the first item of the first branch.
  enum class Condition { group_is_set, is_in_call, never, lookaround };

  std::size_t arity() const { return kind < Kind::repeat ? 0 : kind < Kind::concat ? 1 : 2; }
  /// Whether it speaks of one group.
  bool has_target() const {
    const bool may_have_one =
        kind == Kind::reference || kind == Kind::call || kind == Kind::conditional;
    return may_have_one && (is_numbered || number != 0 || !name.empty());
  }
  /// Whether its length counts as unknown, whatever it holds.
  bool has_any_length() const {
    return kind == Kind::reference || kind == Kind::call || kind == Kind::conditional ||
           kind == Kind::line_break || kind == Kind::cluster;
  }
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
  /// The number of a group that its text gives, if any. A relative one counts from where it stands.
  int number = 0;
  bool is_relative = false;
  Condition condition{};
  bool needs_unicode = false;  // a set that is written for the flag u
  std::string gap{};           // what is ignored before a quantifier
};

/// The symbols that options can ask for by name.
const Catalogue& regex_catalogue();

/// Nothing if no regex has a symbol of that name.
std::optional<RegexSymbol> regex_symbol(const std::string& name);

/// The name of the set that `text` is in that dialect. It keeps the spelling, unless that is the
/// usual one.
std::string name_of_set(const CharSet& set, std::string_view text, RegexDialect dialect,
                        bool is_unicode = false);
/// As it was written, if the dialect reads that text as the same set.
std::string text_of_set(const RegexSymbol& symbol, RegexDialect dialect);
/// The name of text that is ignored, and of a quantifier that follows such text.
inline constexpr std::string_view ignored_prefix = "ignored:";
inline constexpr std::string_view gap_infix = " after:";
/// `{2}`, `{2,}` or `{2,3}`
std::string bounds_text(const Bounds& bounds);
/// The name of a quantifier that is written `text`, such as `*?`.
std::string name_of_quantifier(std::string_view text);

/// Finds one of `patterns`, such as "(?<_> (?'_'", at the start of the text.
struct NamedSign {
  static std::optional<NamedSign> at(std::string_view text, std::string_view patterns);
  /// Without escapes. Throws ParseError.
  std::string plain_name() const;

  std::string_view text;
  std::string_view name;
  bool is_first_pattern;
};

/// For a symbol with a name: whether the dialect takes that name.
bool is_group_name(const RegexSymbol& symbol, RegexDialect dialect);

/// The reference, call or opening of a conditional at the start of the text, in the forms that only
/// PCRE2 has all of. It is `written` as it stands there.
std::optional<RegexSymbol> pointer_at(std::string_view text, RegexDialect dialect);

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
