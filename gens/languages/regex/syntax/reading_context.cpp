#include "gens/languages/regex/syntax/reading_context.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/regex/syntax/symbols.hpp"

namespace rapidtree::detail {
namespace {

// Up to the end of the first `closer` at or after `from`, or else all.
std::size_t length_through(std::string_view text, std::string_view closer, std::size_t from) {
  const std::size_t at = text.find(closer, from);
  return at == std::string_view::npos ? text.size() : at + closer.size();
}

// The "i-m" of "(?i-m:" or "(?i-m)"; else "".
std::string_view flags_in_opener(std::string_view text) {
  if (!starts_with(text, "(?")) return "";
  const std::size_t end = text.find_first_not_of("imsxu-", 2);
  return end != std::string_view::npos && is_one_of(text[end], ":)") ? text.substr(2, end - 2) : "";
}

}  // namespace

LeadingFlags::LeadingFlags(RegexDialect dialect, std::string_view text) {
  if (syntax_rules(dialect).inline_flags == RegexSyntaxRules::InlineFlags::none) return;
  for (const std::string_view verbs : {"(*UTF)(*UCP)", "(*UCP)(*UTF)", "(*UCP)"}) {
    if (length == 0 && dialect == RegexDialect::pcre2 && starts_with(text, verbs))
      length = verbs.size();
  }
  const bool has_verbs = length != 0;
  const std::string_view flags = flags_in_opener(text.substr(length));
  const bool is_ours = dialect == RegexDialect::python || !is_one_of('u', flags);
  // A repeated x is another flag in PCRE2.
  if (!flags.empty() && text[length + 2 + flags.size()] == ')' && is_ours &&
      merged_flags(flags, "").size() == flags.size()) {
    letters = flags;
    length += flags.size() + 3;
  }
  if (has_verbs) letters += 'u';
}

std::size_t quotation_length(RegexDialect dialect, std::string_view text) {
  const bool is_one = syntax_rules(dialect).has_quoting && starts_with(text, "\\Q");
  return is_one ? length_through(text, "\\E", 2) : 0;
}

std::size_t ignored_length(RegexDialect dialect, std::string_view text, bool free_spacing) {
  const RegexSyntaxRules& rules = syntax_rules(dialect);
  if (text.empty()) return 0;
  // Only the dialects that have the flag x have comments.
  if (starts_with(text, "(?#") && is_one_of('x', rules.flags)) {
    const std::size_t end = text.find(')');
    const bool is_in_doubt =
        dialect == RegexDialect::python && end != std::string_view::npos && text[end - 1] == '\\';
    return end == std::string_view::npos || is_in_doubt ? 0 : end + 1;
  }
  if (dialect == RegexDialect::pcre2) {
    if (starts_with(text, "\\E") || text == "\\Q") return 2;
    if (starts_with(text, "\\Q\\E")) return 4;
  }
  if (!free_spacing) return 0;
  if (text[0] == '#') return length_through(text, "\n", 1);
  std::size_t length = 0;
  const char32_t code = next_code_point(text, length);
  const bool is_other_space =
      code == 0x85 || code == 0x200E || code == 0x200F || code == 0x2028 || code == 0x2029;
  return is_space(text[0]) || (dialect == RegexDialect::pcre2 && is_other_space) ? length : 0;
}

ReadingContext::ReadingContext(RegexDialect dialect, std::string_view text,
                               const RegexFlags& beside)
    : dialect_(dialect),
      text_(text),
      is_unicode_(beside.unicode || is_one_of('u', LeadingFlags(dialect, text).letters)),
      has_free_spacing_(text.size() + 1) {
  std::vector<bool> free_spacing{beside.free_spacing};  // in each open bracket
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    has_free_spacing_[at] = free_spacing.back();
    std::size_t length = std::max(ignored_length(dialect, rest, free_spacing.back()),
                                  quotation_length(dialect, rest));
    if (length != 0) {
      at += length;
      continue;
    }
    length = 1;
    if (rest[0] == '\\') {
      length = starts_with(rest, "\\c") && dialect == RegexDialect::pcre2 ? 3 : 2;
    } else if (rest[0] == '[') {
      length = past_class(at) - at;
    } else if (rest[0] == ')' && free_spacing.size() > 1) {
      free_spacing.pop_back();
    } else if (rest[0] == '(') {
      const bool is_named = NamedSign::at(rest, syntax_rules(dialect).named_groups).has_value();
      const bool is_a_condition = at >= 2 && text.substr(at - 2, 2) == "(?";
      has_named_groups_ = has_named_groups_ || is_named;
      if (is_named || !(is_a_condition || starts_with(rest, "(?") || starts_with(rest, "(*")))
        group_offsets_.push_back(at);
      const std::string_view flags = flags_in_opener(rest);
      const bool is_a_switch = !flags.empty() && rest[2 + flags.size()] == ')';
      if (is_a_switch) length = flags.size() + 3;
      if (!is_a_switch) free_spacing.push_back(free_spacing.back());
      if (is_one_of('x', flags)) free_spacing.back() = flags.rfind('x') < flags.find('-');
    }
    at += length;
  }
}

std::size_t ReadingContext::past_class(std::size_t offset) const {
  try {
    RegexScanner scanner(dialect_, text_, offset, RegexFlags::only_unicode(is_unicode_));
    scanner.read_set();
    return scanner.offset();
  } catch (const ParseError&) {  // the reader will get here too
    return text_.size();
  }
}

std::size_t ReadingContext::groups_before(std::size_t offset) const {
  return static_cast<std::size_t>(
      std::lower_bound(group_offsets_.begin(), group_offsets_.end(), offset) -
      group_offsets_.begin());
}

std::size_t ReadingContext::past_ignored(std::size_t offset) const {
  while (const std::size_t length =
             ignored_length(dialect_, text_.substr(offset), has_free_spacing_[offset]))
    offset += length;
  return offset;
}

}  // namespace rapidtree::detail
