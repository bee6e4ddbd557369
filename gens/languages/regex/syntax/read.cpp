// The operands and quantifiers of a regex, as each dialect reads them.
#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/base/warning.hpp"
#include "gens/languages/regex/syntax/dialects.hpp"

namespace rapidtree::detail {
namespace {

class RegexReader {
 public:
  RegexReader(const ReadingContext& context, std::size_t offset)
      : context_(context),
        dialect_(context.dialect()),
        rules_(syntax_rules(dialect_)),
        text_(context.text()),
        offset_(offset),
        rest_(text_.substr(offset)) {}

  std::optional<Lexeme> operand() const {
    if (const LeadingFlags flags(dialect_, offset_ == 0 ? text_ : ""); flags.length != 0) {
      if (flags.letters.find_first_not_of(rules_.flags) != std::string::npos) refuse("this flag");
      return unrepeated({flags.length, "/" + flags.letters, 0, 0, ""});
    }
    if (const std::size_t length = context_.past_ignored(offset_) - offset_; length != 0)
      return unrepeated({length, std::string(ignored_prefix).append(rest_.substr(0, length))});
    if (starts_with(rest_, "(*") && rules_.is_perl_like) refuse("a backtracking verb");
    if (std::optional<Lexeme> found = pointer()) return found;
    if (starts_with(rest_, "(?")) return extension();
    if (is_one_of(rest_[0], "()|.")) return std::nullopt;
    if (quantifier_length(offset_) > 0)
      throw ParseError("there is nothing to repeat", text_, offset_);
    if (rest_[0] == '{' && !rules_.is_perl_like)
      throw ParseError("this brace opens no repeat; write \\{", text_, offset_);
    if (std::optional<Lexeme> found = anchor()) return unrepeated(*found);
    if (std::optional<Lexeme> found = reference()) return found;
    if (std::optional<Lexeme> found = several_letters()) return found;
    return set();
  }

  std::optional<Lexeme> quantifier() const {
    const std::size_t start = context_.past_ignored(offset_);
    std::size_t length = quantifier_length(start);
    if (length == 0) return std::nullopt;
    if (rules_.is_perl_like) {
      const std::string_view mark = text_.substr(start + length, 1);
      if (mark == "+" && !rules_.has_atomic) refuse("a possessive quantifier", start + length);
      if (mark == "?" || mark == "+") ++length;
      const std::size_t next = context_.past_ignored(start + length);
      if (quantifier_length(next) > 0)
        refuse("a stacked quantifier, with no group round the inner one,", next);
    }
    std::string name = name_of_quantifier(text_.substr(start, length));
    if (start != offset_) name.append(gap_infix).append(rest_.substr(0, start - offset_));
    return Lexeme{start + length - offset_, name, 0, quantifier_precedence};
  }

 private:
  [[noreturn]] void refuse(const std::string& what, std::optional<std::size_t> at = {}) const {
    throw ParseError(what + " is not supported in the dialect " + rules_.name, text_,
                     at.value_or(offset_));
  }

  bool is_legacy() const { return dialect_ == RegexDialect::ecmascript && !context_.is_unicode(); }

  std::size_t quantifier_length(std::size_t at) const {
    if (at < text_.size() && is_one_of(text_[at], "*+?")) return 1;
    RegexScanner scanner(dialect_, text_, at);
    return scanner.read_bounds() ? scanner.offset() - at : 0;
  }

  // Engines refuse a quantifier on what takes no room, or POSIX leaves it undefined. RE2 lets an
  // anchor have one.
  Lexeme unrepeated(const Lexeme& lexeme) const {
    const std::size_t next = context_.past_ignored(offset_ + lexeme.length);
    if (quantifier_length(next) > 0 && (dialect_ != RegexDialect::re2 || rest_[0] == '(')) {
      throw ParseError("there is nothing to repeat", text_, next);
    }
    return lexeme;
  }

  Lexeme set() const {
    RegexScanner scanner(dialect_, text_, offset_, RegexFlags::only_unicode(context_.is_unicode()));
    const CharSet set = scanner.read_set();
    const std::string_view text = rest_.substr(0, scanner.offset() - offset_);
    if (text == "\\") return {1, "\\"};  // of a \c that starts no control escape
    if (is_legacy() && is_listed(text, "\\p \\P \\A \\Z \\z")) {
      warn({"in ECMAScript" + std::string(is_one_of(text[1], "pP") ? " without the flag u" : "") +
                ", this is only the letter " + text[1],
            text_, offset_});
    }
    return {text.size(), name_of_set(set, text, dialect_, context_.is_unicode())};
  }

  std::optional<Lexeme> several_letters() const {
    if (dialect_ == RegexDialect::pcre2 && is_listed(rest_.substr(0, 2), "\\R \\X"))
      return Lexeme{2, rest_[1] == 'R' ? "line_break" : "cluster"};
    const std::string text(rest_.substr(0, quotation_length(dialect_, rest_)));
    if (text.empty()) return std::nullopt;
    return Lexeme{text.size(), text.size() > 3 && ends_with(text, "\\E") ? text : text + "\\E"};
  }

  // The plain forms with a number are values of one symbol each.
  std::optional<Lexeme> pointer() const {
    const std::optional<RegexSymbol> found = pointer_at(rest_, dialect_);
    if (!found) return std::nullopt;
    Lexeme lexeme{found->written.size(), found->written};
    const std::string number = std::to_string(found->number);
    if (found->number > 0 && found->written == "(?" + number + ")")
      lexeme = {lexeme.length, "call", found->number};
    if (found->number > 0 && found->written == "(?(" + number + ")")
      lexeme = {lexeme.length, "conditional", found->number};
    return found->arity() == 1 ? opening(lexeme) : lexeme;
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
    if (!is_legacy() && is_listed(rest_.substr(0, 2), "\\A \\z \\Z \\G")) refuse("this anchor");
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
    if (is_legacy() && (rest_[1] == 'g' || (rest_[1] == 'k' && !context_.has_named_groups())))
      return std::nullopt;
    if (auto found = named(rules_.named_references, "named_backreference")) return found;
    if (starts_with(rest_, "\\g<") || starts_with(rest_, "\\g'")) refuse("this form of recursion");
    if (is_one_of(rest_[1], "kg")) refuse("this form of backreference");
    const std::string_view digits = digits_of_reference();
    if (digits.empty()) return std::nullopt;
    if (rules_.references == RegexSyntaxRules::References::none) refuse("a backreference");
    const std::optional<Word> number = to_number<std::uint16_t>(digits);
    if (!number) throw ParseError("this backreference is to no group", text_, offset_);
    return Lexeme{1 + digits.size(), "backreference", *number};
  }

  // Of those after the backslash; none if they are an escape of a letter.
  std::string_view digits_of_reference() const {
    const std::string_view digits = rest_.substr(1, rest_.find_first_not_of("0123456789", 1) - 1);
    if (digits.empty() || digits[0] == '0') return "";
    const std::size_t number = to_number<std::size_t>(digits).value_or(SIZE_MAX);
    const auto are_octal = [&](std::size_t count) {
      return digits.size() >= count && digits.find_first_of("89") >= count;
    };
    switch (dialect_) {
      case RegexDialect::ecmascript:
        return is_legacy() && number > context_.groups_before(text_.size()) ? "" : digits;
      case RegexDialect::posix:
        return digits.substr(0, 1);
      case RegexDialect::pcre2:
        return number < 10 || digits[0] >= '8' || number <= context_.groups_before(offset_) ? digits
                                                                                            : "";
      case RegexDialect::re2:
        return are_octal(2) ? "" : digits;
      default:
        return are_octal(3) ? "" : digits.substr(0, 2);
    }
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
    const bool starts_a_test = is_listed(rest_.substr(0, 5), "(?(?= (?(?!") ||
                               is_listed(rest_.substr(0, 6), "(?(?<= (?(?<!");
    if (starts_a_test && dialect_ == RegexDialect::pcre2) return opening({2, "look_conditional"});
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
                                 {"(?#", "this comment"},
                                 {"(?|", "a branch reset"},
                                 {"(?(", "this conditional"}}) {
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
    if (!change ||
        change->written.find_first_not_of(std::string(rules_.flags) + '-') != std::string::npos)
      refuse("this inline flag");
    if (sign.back() == ':') return opening({sign.size(), name});
    if (rules_.inline_flags != InlineFlags::anywhere) refuse("a flag that is set after the start");
    return unrepeated({sign.size(), name});
  }

  const ReadingContext& context_;
  RegexDialect dialect_;
  const RegexSyntaxRules& rules_;
  std::string_view text_;
  std::size_t offset_;
  std::string_view rest_;
};

}  // namespace

std::optional<Lexeme> read_regex_operand(const ReadingContext& context, std::size_t offset) {
  return RegexReader(context, offset).operand();
}

std::optional<Lexeme> read_regex_quantifier(const ReadingContext& context, std::size_t offset) {
  return RegexReader(context, offset).quantifier();
}

}  // namespace rapidtree::detail
