// The text of each symbol in each dialect.
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/languages/regex/syntax/dialects.hpp"
#include "gens/syntax/pattern.hpp"

namespace rapidtree::detail {
namespace {

using Kind = RegexSymbol::Kind;

// Each function gives a pattern, or "" if the dialect has none.
class Speller {
 public:
  Speller(const RegexSymbol& symbol, RegexDialect dialect)
      : symbol_(symbol), dialect_(dialect), rules_(syntax_rules(dialect)) {}

  std::string pattern() const {
    using InlineFlags = RegexSyntaxRules::InlineFlags;
    const bool has_inline_flags = rules_.inline_flags != InlineFlags::none;
    const bool is_pcre2 = dialect_ == RegexDialect::pcre2;
    const std::string& flags = symbol_.written;
    switch (symbol_.kind) {
      case Kind::set:
        return literal_pattern(text_of_set(symbol_, dialect_));
      case Kind::quotation:
        return rules_.has_quoting ? literal_pattern("\\Q" + symbol_.written + "\\E") : "";
      case Kind::ignored:
        return is_ignored(symbol_.written) ? literal_pattern(symbol_.written) : "";
      case Kind::line_break:
        return is_pcre2 ? "\\R" : "";
      case Kind::cluster:
        return is_pcre2 ? "\\X" : "";
      case Kind::call:
        return symbol_.is_numbered && is_pcre2 ? "(?{value})" : pointer();
      case Kind::conditional:
        return opening(condition());
      case Kind::literal:
        return "{value}";
      case Kind::anchor:
        return anchor();
      case Kind::reference:
        return reference();
      case Kind::repeat:
        return repeat();
      case Kind::group:
        return opening(named(rules_.named_groups));
      case Kind::look:
        return opening(look());
      case Kind::atomic:
        return rules_.has_atomic ? "(?>{})" : "";
      case Kind::stacked:
        return rules_.is_perl_like ? "(?:{})" : "{}";
      case Kind::bracket:
        if (flags.empty()) return rules_.is_perl_like ? "(?:{})" : "({})";
        return has_inline_flags && has_its_flags() ? "(?" + flags + ":{})" : "";
      case Kind::flag_switch:
        return rules_.inline_flags == InlineFlags::anywhere && has_its_flags() ? "(?" + flags + ")"
                                                                               : "";
      case Kind::pattern_flags:
        if (!has_its_flags()) return "";
        return has_inline_flags ? leading_flags() + "{}" : "{}";
      default:
        return "";
    }
  }

 private:
  static std::string opening(const std::string& sign) { return sign.empty() ? "" : sign + "{})"; }

  bool has_its_flags() const {
    return symbol_.written.find_first_not_of(std::string(rules_.flags) + '-') == std::string::npos;
  }

  std::string leading_flags() const {
    std::string letters = symbol_.written;
    const bool has_verbs = dialect_ == RegexDialect::pcre2 && symbol_.flags_on.unicode;
    if (has_verbs) letters.erase(letters.find('u'), 1);
    return (has_verbs ? "(*UTF)(*UCP)" : "") + (letters.empty() ? "" : "(?" + letters + ")");
  }

  bool is_ignored(const std::string& text) const {
    const RegexFlags flags = RegexFlags::of(is_one_of('x', rules_.flags) ? "x" : "").value();
    return ReadingContext(dialect_, text, flags).past_ignored(0) == text.size();
  }

  std::string pointer() const {
    const std::optional<RegexSymbol> read = pointer_at(symbol_.written, dialect_);
    return read && read->condition == symbol_.condition ? literal_pattern(symbol_.written) : "";
  }

  std::string condition() const {
    if (symbol_.condition == RegexSymbol::Condition::lookaround)
      return dialect_ == RegexDialect::pcre2 ? "(?" : "";
    return symbol_.is_numbered && pointer_at("(?(1)", dialect_) ? "(?({value})" : pointer();
  }

  std::string anchor() const {
    using Anchor = RegexSymbol::Anchor;
    switch (symbol_.anchor) {
      case Anchor::caret:
        return "^";
      case Anchor::dollar:
        return "$";
      case Anchor::text_start:
        return std::string(rules_.text_start);
      case Anchor::text_end:
        return std::string(rules_.text_end);
      case Anchor::last_line_end:
        return std::string(rules_.last_line_end);
      default:
        if (!rules_.is_perl_like) return "";
        return symbol_.anchor == Anchor::boundary ? "\\b" : "\\B";
    }
  }

  std::string named(std::string_view patterns) const {
    if (patterns.empty()) return "";
    if (NamedSign::at(symbol_.written, patterns)) return literal_pattern(symbol_.written);
    std::string sign(split(patterns, ' ')[0]);
    return sign.replace(sign.find('_'), 1, symbol_.name + (symbol_.is_numbered ? "{value}" : ""));
  }

  std::string reference() const {
    if (rules_.references == RegexSyntaxRules::References::none) return "";
    if (starts_with(symbol_.written, "\\g")) return pointer();
    return symbol_.name.empty() ? "\\{value}" : named(rules_.named_references);
  }

  std::string repeat() const {
    using Greed = RegexSymbol::Greed;
    if (symbol_.bounds.max.value_or(symbol_.bounds.min) > rules_.largest_bound) {
      refuse_in_dialect("a repeat bound above " + std::to_string(rules_.largest_bound),
                        rules_.name);
    }
    if (symbol_.greed == Greed::lazy && !rules_.is_perl_like) return "";
    if (symbol_.greed == Greed::possessive && !rules_.has_atomic) return "";
    const bool is_read_here =
        starts_with(symbol_.written, "{,")
            ? rules_.has_open_lower_bound
            : dialect_ != RegexDialect::re2 || !has_leading_zero(symbol_.written);
    const char* mark = symbol_.greed == Greed::greedy ? ""
                       : symbol_.greed == Greed::lazy ? "?"
                                                      : "+";
    const std::string text = is_read_here ? symbol_.written : bounds_text(symbol_.bounds);
    return "{}" + literal_pattern((is_ignored(symbol_.gap) ? symbol_.gap : "") + text) + mark;
  }

  std::string look() const {
    const bool has_it = symbol_.is_behind ? rules_.lookbehind != RegexSyntaxRules::Lookbehind::none
                                          : rules_.has_lookahead;
    if (!has_it) return "";
    return std::string(symbol_.is_behind ? "(?<" : "(?") + (symbol_.is_negated ? "!" : "=");
  }

  const RegexSymbol& symbol_;
  RegexDialect dialect_;
  const RegexSyntaxRules& rules_;
};

}  // namespace

Spelling spell_regex_symbol(const std::string& name, const RegexSymbol& symbol,
                            RegexDialect dialect) {
  Spelling spelling(name, Speller(symbol, dialect).pattern());
  if (spelling.pattern.empty() && symbol.kind != Kind::nothing) {
    refuse_in_dialect(quote(name), syntax_rules(dialect).name);
  }
  if (symbol.kind == Kind::repeat) {
    spelling.precedence = spelling.brackets_up_to = quantifier_precedence;
  } else if (symbol.kind == Kind::pattern_flags || symbol.kind == Kind::stacked) {
    spelling.precedence = 1;  // so loose that the operand needs no brackets
    spelling.associativity = Associativity::right;
  }
  return spelling;
}

}  // namespace rapidtree::detail
