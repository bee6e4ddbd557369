// The operands and quantifiers of a regex, as each dialect reads them.
#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/languages/regex/syntax/dialects.hpp"

namespace rapidtree::detail {
namespace {

class RegexReader {
 public:
  RegexReader(RegexDialect dialect, std::string_view text, std::size_t offset)
      : dialect_(dialect),
        rules_(syntax_rules(dialect)),
        text_(text),
        offset_(offset),
        rest_(text.substr(offset)) {}

  std::optional<Lexeme> operand() const {
    if (starts_with(rest_, "(*") && rules_.is_perl_like) refuse("a backtracking verb");
    if (starts_with(rest_, "(?")) return extension();
    if (is_one_of(rest_[0], "()|.")) return std::nullopt;
    if (quantifier_length(offset_) > 0)
      throw ParseError("there is nothing to repeat", text_, offset_);
    if (rest_[0] == '{' && !rules_.is_perl_like)
      throw ParseError("this brace opens no repeat; write \\{", text_, offset_);
    if (std::optional<Lexeme> found = anchor()) return unrepeated(*found);
    if (std::optional<Lexeme> found = reference()) return found;
    RegexScanner scanner(dialect_, text_, offset_);
    const CharSet set = scanner.read_set();
    const std::size_t length = scanner.offset() - offset_;
    return Lexeme{length, name_of_set(set, rest_.substr(0, length), dialect_)};
  }

  std::optional<Lexeme> quantifier() const {
    std::size_t length = quantifier_length(offset_);
    if (length == 0) return std::nullopt;
    if (rules_.is_perl_like) {
      const std::string_view mark = rest_.substr(length, 1);
      if (mark == "+" && !rules_.has_atomic) refuse("a possessive quantifier", offset_ + length);
      if (mark == "?" || mark == "+") ++length;
      if (quantifier_length(offset_ + length) > 0) {
        refuse("a stacked quantifier, with no group round the inner one,", offset_ + length);
      }
    }
    return Lexeme{length, name_of_quantifier(rest_.substr(0, length)), 0, quantifier_precedence};
  }

 private:
  [[noreturn]] void refuse(const std::string& what, std::optional<std::size_t> at = {}) const {
    throw ParseError(what + " is not supported in the dialect " + rules_.name, text_,
                     at.value_or(offset_));
  }

  std::size_t quantifier_length(std::size_t at) const {
    if (at < text_.size() && is_one_of(text_[at], "*+?")) return 1;
    RegexScanner scanner(dialect_, text_, at);
    return scanner.read_bounds() ? scanner.offset() - at : 0;
  }

  // Engines refuse a quantifier on what takes no room, or POSIX leaves it undefined. RE2 lets an
  // anchor have one.
  Lexeme unrepeated(const Lexeme& lexeme) const {
    const std::size_t next = offset_ + lexeme.length;
    if (quantifier_length(next) > 0 && (dialect_ != RegexDialect::re2 || rest_[0] == '(')) {
      throw ParseError("there is nothing to repeat", text_, next);
    }
    return lexeme;
  }

  std::optional<Lexeme> anchor() const {
    const std::string_view boundary = rules_.is_perl_like ? "\\b" : "";
    const std::string_view no_boundary = rules_.is_perl_like ? "\\B" : "";
    for (const auto& [sign, name] : {std::pair<std::string_view, const char*>{"^", "caret"},
                                     {"$", "dollar"},
                                     {rules_.text_start, "text_start"},
                                     {rules_.text_end, "text_end"},
                                     {rules_.last_line_end, "last_line_end"},
                                     {boundary, "boundary"},
                                     {no_boundary, "no_boundary"}}) {
      if (!sign.empty() && starts_with(rest_, sign)) return Lexeme{sign.size(), name};
    }
    if (is_listed(rest_.substr(0, 2), "\\A \\z \\Z \\G")) refuse("this anchor");
    return std::nullopt;
  }

  // The names g1, g2 and so on are values of one symbol; any other name is a symbol of its own.
  std::optional<Lexeme> named(std::string_view patterns, const char* numbered_symbol) const {
    const std::optional<NamedSign> sign = NamedSign::at(rest_, patterns);
    if (!sign) return std::nullopt;
    const auto number = to_number<std::uint16_t>(sign->name.substr(1)).value_or(0);
    if (sign->is_first_pattern && number > 0 && sign->name == "g" + std::to_string(number)) {
      return Lexeme{sign->text.size(), numbered_symbol, number};
    }
    return Lexeme{sign->text.size(), std::string(sign->text)};
  }

  std::optional<Lexeme> reference() const {
    if (rest_[0] != '\\' || rest_.size() < 2) return std::nullopt;
    if (auto found = named(rules_.named_references, "named_backreference")) return found;
    if (starts_with(rest_, "\\g<") || starts_with(rest_, "\\g'")) refuse("recursion");
    if (is_one_of(rest_[1], "kg")) refuse("this form of backreference");
    if (!is_digit(rest_[1]) || octal_length(rest_.substr(1)) > 0) return std::nullopt;
    if (rules_.references == RegexSyntaxRules::References::none) refuse("a backreference");
    const std::size_t length = rest_.size() > 2 && is_digit(rest_[2]) ? 3 : 2;
    return Lexeme{length, "backreference", to_number<Word>(rest_.substr(1, length - 1)).value()};
  }

  static Lexeme opening(Lexeme lexeme) {
    lexeme.closer = ")";
    return lexeme;
  }

  // What starts with "(?". The plain "(?:" is in the dialect's table.
  std::optional<Lexeme> extension() const {
    if (starts_with(rest_, "(?:")) {
      if (!rules_.is_perl_like) refuse("a non-capturing group");
      return std::nullopt;
    }
    if (auto found = named(rules_.named_groups, "named_group")) return opening(*found);
    if (auto found = named(rules_.named_references, "named_backreference")) return found;
    struct Opener {
      std::string_view sign;
      const char* description;
      const char* symbol = nullptr;  // null where the dialect lacks it
    };
    const bool ahead = rules_.has_lookahead;
    const bool behind = rules_.lookbehind != RegexSyntaxRules::Lookbehind::none;
    for (const Opener& opener : {Opener{"(?=", "a lookahead", ahead ? "lookahead" : nullptr},
                                 {"(?!", "a lookahead", ahead ? "negative_lookahead" : nullptr},
                                 {"(?<=", "a lookbehind", behind ? "lookbehind" : nullptr},
                                 {"(?<!", "a lookbehind", behind ? "negative_lookbehind" : nullptr},
                                 {"(?>", "an atomic group", rules_.has_atomic ? "atomic" : nullptr},
                                 {"(?P=", "this form of backreference"},
                                 {"(?P<", "this form of named group"},
                                 {"(?<", "this form of named group"},
                                 {"(?'", "this form of named group"},
                                 {"(?P>", "recursion"},
                                 {"(?#", "a comment"},
                                 {"(?|", "a branch reset"},
                                 {"(?(", "a conditional"}}) {
      if (!starts_with(rest_, opener.sign)) continue;
      if (opener.symbol == nullptr) refuse(opener.description);
      return opening({opener.sign.size(), opener.symbol});
    }
    return flags();
  }

  Lexeme flags() const {
    using InlineFlags = RegexSyntaxRules::InlineFlags;
    constexpr std::size_t longest = 16;
    const std::string_view sign = rest_.substr(0, rest_.substr(0, longest).find_first_of("):") + 1);
    if (sign.find_first_of("R&+0123456789") != std::string_view::npos) refuse("recursion");
    if (rules_.inline_flags == InlineFlags::none) refuse("an inline flag");
    const std::string name(sign);
    const std::optional<RegexSymbol> change = regex_symbol(name);
    if (!change) refuse("an inline flag other than i, m and s");
    if (sign.back() == ':') return opening({sign.size(), name});
    if (offset_ == 0 && !is_one_of('-', sign)) {
      return unrepeated({sign.size(), "/" + change->written, 0, 0, ""});
    }
    if (rules_.inline_flags != InlineFlags::anywhere) refuse("a flag that is set after the start");
    return unrepeated({sign.size(), name});
  }

  RegexDialect dialect_;
  const RegexSyntaxRules& rules_;
  std::string_view text_;
  std::size_t offset_;
  std::string_view rest_;
};

}  // namespace

std::optional<Lexeme> read_regex_operand(RegexDialect dialect, std::string_view text,
                                         std::size_t offset) {
  return RegexReader(dialect, text, offset).operand();
}

std::optional<Lexeme> read_regex_quantifier(RegexDialect dialect, std::string_view text,
                                            std::size_t offset) {
  return RegexReader(dialect, text, offset).quantifier();
}

}  // namespace rapidtree::detail
