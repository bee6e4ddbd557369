// The regex dialects: one table for those like Perl's, and one for POSIX extended.
#include <rapidtree/error.hpp>

#include "gens/syntax/pattern.hpp"
#include "gens/base/text.hpp"
#include "gens/languages/regex/meaning.hpp"

namespace rapidtree::detail {
namespace {

using Dialect = Regex::Dialect;

constexpr int quantifier_precedence = 3;

// Engines read a stacked quantifier as lazy, as possessive or not at all, so the inner is grouped.
Spelling quantifier(const std::string& name, const std::string& sign) {
  Spelling spelling(name, "{}" + literal_pattern(sign), quantifier_precedence);
  spelling.brackets_up_to = quantifier_precedence;
  return spelling;
}

std::string group_kind(std::string_view text) {
  for (const auto& [start, kind] : {std::pair{"(?=", "a lookahead"},
                                    {"(?!", "a lookahead"},
                                    {"(?<=", "a lookbehind"},
                                    {"(?<!", "a lookbehind"},
                                    {"(?P=", "a backreference"},
                                    {"(?P<", "a named group"},
                                    {"(?<", "a named group"},
                                    {"(?'", "a named group"},
                                    {"(?>", "an atomic group"},
                                    {"(?#", "a comment"},
                                    {"(?(", "a conditional"},
                                    {"(?:", "a non-capturing group in a POSIX pattern"}}) {
    if (starts_with(text, start)) return kind;
  }
  return "an inline flag or recursion";
}

class RegexLexicon : public Lexicon {
 public:
  RegexLexicon(Dialect dialect, std::string name) : dialect_(dialect), name_(std::move(name)) {}

  Spelling spell(const Symbol& symbol, const Signature& /*signature*/) const override {
    const RegexMeaning meaning = checked_meaning(symbol);
    if (meaning.kind == RegexMeaning::Kind::repeat) {
      const std::uint32_t most = dialect_ == Dialect::re2 ? 1000 : is_posix() ? 32'767 : ~0U;
      if (meaning.bounds.max.value_or(meaning.bounds.min) > most) {
        refuse_in_dialect("a repeat bound above " + std::to_string(most), name_);
      }
      return quantifier(symbol.name(), symbol.name());
    }
    const std::string text = is_posix() ? posix_text(meaning.set) : perl_text(meaning.set);
    if (text.find('\0') != std::string::npos) refuse_in_dialect("the character NUL", name_);
    return {symbol.name(), literal_pattern(text)};
  }

  std::optional<Lexeme> leaf(std::string_view text, std::size_t offset) const override {
    RegexScanner scanner(dialect_, text, offset);
    const std::string_view rest = scanner.rest();
    if (starts_with(rest, "(?") && (is_posix() || !starts_with(rest, "(?:"))) {
      scanner.refuse(group_kind(rest), offset);
    }
    if (rest[0] == '(' || rest[0] == ')' || rest[0] == '|' || rest[0] == '.') return std::nullopt;
    if (rest[0] == '^' || rest[0] == '$')
      scanner.refuse("an anchor (patterns match whole texts)", offset);
    if (quantifier_length(text, offset) > 0)
      throw ParseError("there is nothing to repeat", text, offset);
    if (rest[0] == '{' && is_posix())
      throw ParseError("this brace opens no repeat; write \\{", text, offset);
    const std::string name = symbol_name(scanner.read_set());
    return Lexeme{scanner.offset() - offset, name};
  }

  std::optional<Lexeme> postfix(std::string_view text, std::size_t offset) const override {
    const std::size_t length = quantifier_length(text, offset);
    if (length == 0) return std::nullopt;
    RegexScanner scanner(dialect_, text, offset);
    if (const std::size_t next = offset + length;
        !is_posix() && quantifier_length(text, next) > 0) {
      if (text[next] == '?') scanner.refuse("a lazy quantifier", next);
      if (text[next] == '+') scanner.refuse("a possessive quantifier", next);
      scanner.refuse("a stacked quantifier, with no group round the inner one,", next);
    }
    const std::optional<Bounds> bounds = scanner.read_bounds();
    if (!bounds) return std::nullopt;
    return Lexeme{length, symbol_name(*bounds), 0, quantifier_precedence};
  }

 private:
  bool is_posix() const { return dialect_ == Dialect::posix; }

  std::size_t quantifier_length(std::string_view text, std::size_t offset) const {
    if (text.substr(offset, 1).find_first_of("*+?") == 0) return 1;
    RegexScanner scanner(dialect_, text, offset);
    return scanner.read_bounds() ? scanner.offset() - offset : 0;
  }

  Dialect dialect_;
  std::string name_;
};

Notation make_dialect(Dialect dialect, const char* name) {
  const bool posix = dialect == Dialect::posix;
  Spelling group("group", "({})");
  group.rewrite = posix;  // where every bracket captures, none is read as more than a bracket
  NotationData data;
  data.table.name = name;
  data.table.spellings = {{"eps", posix ? "()" : "(?:)"}, {"any", "."},
                          quantifier("star", "*"),        quantifier("plus", "+"),
                          quantifier("opt", "?"),         group,
                          {"concat", "{}{}", 2},          {"alt", "{}|{}", 1}};
  data.table.brackets = posix ? "({})" : "(?:{})";
  data.table.spaces_matter = true;
  data.empty_operand = "eps";
  data.lexicon = std::make_shared<RegexLexicon>(dialect, name);
  return make_notation(std::move(data));
}

}  // namespace

const std::vector<Notation>& regex_dialects() {
  static const std::vector<Notation> dialects{
      make_dialect(Dialect::ecmascript, "ecmascript"), make_dialect(Dialect::posix, "posix"),
      make_dialect(Dialect::pcre2, "pcre2"), make_dialect(Dialect::re2, "re2"),
      make_dialect(Dialect::python, "python")};
  return dialects;
}

}  // namespace rapidtree::detail
