// What a dialect's own rules forbid. Engines read some that our parser refuses, such as POSIX's
// `a)`, so this looks only for a few plain faults, and says no where it is unsure.
#include "gens/base/text.hpp"
#include "gens/languages/regex/syntax/dialects.hpp"

namespace rapidtree::detail {
namespace {

// These change how the rest of a pattern is read, in some dialect.
bool has_an_unknown_part(std::string_view text) {
  for (const char* sign : {"\\Q", "\\c", "#", "(?x", "(?[", "(?C", "(*", "[.", "[="}) {
    if (text.find(sign) != std::string_view::npos) return true;
  }
  return false;
}

// Past the class that opens at `at`; nothing if it is never closed.
std::optional<std::size_t> end_of_class(std::string_view text, std::size_t at,
                                        RegexDialect dialect) {
  const RegexSyntaxRules& rules = syntax_rules(dialect);
  at += starts_with(text.substr(at), "[^") ? 2U : 1U;
  if (dialect != RegexDialect::ecmascript && starts_with(text.substr(at), "]")) ++at;
  for (; at < text.size(); ++at) {
    if (text[at] == ']') return at + 1;
    if (text[at] == '\\' && rules.is_perl_like) {
      ++at;
    } else if (rules.has_named_classes && starts_with(text.substr(at), "[:")) {
      const std::size_t name_end = at + 2 + word_length(text.substr(at + 2));
      if (starts_with(text.substr(name_end), ":]")) at = name_end + 1;
    }
  }
  return std::nullopt;
}

// Engines differ on where a `[:` that names no class ends.
bool has_a_broken_named_class(std::string_view text) {
  for (std::size_t at = 0; (at = text.find("[:", at)) != std::string_view::npos; at += 2) {
    if (!starts_with(text.substr(at + 2 + word_length(text.substr(at + 2))), ":]")) return true;
  }
  return false;
}

}  // namespace

bool dialect_forbids(RegexDialect dialect, std::string_view text) {
  if (has_an_unknown_part(text) || has_a_broken_named_class(text)) return false;
  // POSIX takes a lone ')' as a letter, and leaves a misplaced quantifier to the engine.
  const bool is_perl_like = syntax_rules(dialect).is_perl_like;
  std::size_t open_groups = 0;
  bool can_repeat = false;
  for (std::size_t at = 0; at < text.size();) {
    const char sign = text[at];
    const std::string_view rest = text.substr(at);
    std::size_t next = at + 1;
    if (sign == '\\') {
      if (++next > text.size()) return true;
    } else if (sign == '[') {
      const std::optional<std::size_t> end = end_of_class(text, at, dialect);
      if (!end) return true;
      next = *end;
    } else if (sign == '(') {
      ++open_groups;
      if (is_perl_like && starts_with(rest, "(?")) next += starts_with(rest, "(?:") ? 2U : 1U;
    } else if (sign == ')') {
      if (open_groups == 0 && is_perl_like) return true;
      if (open_groups != 0) --open_groups;
    } else if (is_perl_like && is_one_of(sign, "*+?") && !can_repeat) {
      return true;
    }
    const bool opens_an_extension = starts_with(rest, "(?") && next == at + 2;
    can_repeat = opens_an_extension || !is_one_of(sign, "(|");
    at = next;
  }
  return open_groups != 0;
}

}  // namespace rapidtree::detail
