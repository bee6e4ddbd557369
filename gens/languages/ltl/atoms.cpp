// Each rule here follows the tool's own scanner: Spot's scantl.ll, Spin's tl_lex.c and spinlex.c,
// NuSMV's input.l, BLACK's lex.cpp and LTLf2DFA's grammars.
#include "gens/languages/ltl/atoms.hpp"

#include <algorithm>
#include <set>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/base/warning.hpp"
#include "gens/languages/ltl/operators.hpp"
#include "gens/syntax/infix_rules.hpp"
#include "gens/syntax/pattern.hpp"

namespace rapidtree::detail {
namespace {

using Dialect = Ltl::Dialect;

constexpr std::string_view latex_name = "\\mathit{";

// `spin -f` copies an atom into a Promela claim, so these are reserved there too.
constexpr std::string_view promela_keywords =
    "active assert atomic bit bool break byte c_code c_decl c_expr c_state c_track chan D_proctype "
    "d_step do else empty enabled eval fi for full get_priority goto hidden if init inline int len "
    "local ltl mtype nempty never nfull notrace od of pc_value pid printf printm priority proctype "
    "provided return run select set_priority short show skip trace typedef unless unsigned xr xs";

constexpr std::string_view nusmv_keywords =
    "MODULE process DEFINE MDEFINE VAR FUN FROZENVAR IVAR INIT TRANS INVAR SPEC CTLSPEC LTLSPEC "
    "PSLSPEC COMPUTE INVARSPEC NAME CONSTRAINT ITYPE CONSTANTS SIMPWFF NEXTWFF CTLWFF LTLWFF "
    "COMPWFF COMPID IN FAIRNESS JUSTICE COMPASSION ISA ASSIGN array bool of boolean word1 word "
    "Word "
    "signed unsigned extend uwconst swconst resize sizeof toint count READ WRITE MIN MAX case esac "
    "mod init self union in abs min max";

// The words that a tool keeps for itself, besides those in the dialect's table.
struct ForeignWords {
  std::string_view operators;
  std::string_view keywords;
};

ForeignWords foreign_words(Dialect dialect) {
  switch (dialect) {
    case Dialect::spot:
    case Dialect::unicode:
      return {"first_match", ""};
    case Dialect::spin:
      return {"X next W", promela_keywords};
    case Dialect::promela:
      return {"X next", promela_keywords};
    case Dialect::nusmv:
      return {"A E AX AF AG EX EF EG BU EBF ABF EBG ABG next", nusmv_keywords};
    case Dialect::black:
      return {"next wnext prev wprev exists forall", "Int Real to_int to_real div equal distinct"};
    case Dialect::ltlf2dfa:
      return {"last start LAST START", ""};
    default:
      return {};
  }
}

bool is_digits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

bool is_constant_in_any_case(std::string_view name) {
  return name.size() <= 5 && is_listed(lower_case(name), "true false");
}

// Spot prints the negation of a letter as a combining overline, and also reads a macron.
std::size_t overline_length(std::string_view text) {
  return starts_with(text, "\u0305") || starts_with(text, "\u0304") ? 2 : 0;
}

// In Spot's quotes a backslash stands before any character that is meant as it is.
std::string read_quoted_atom(std::string_view text, std::size_t& offset) {
  const std::size_t start = offset++;
  std::string name;
  for (; offset < text.size() && text[offset] != '"'; ++offset) {
    if (text[offset] == '\\' && offset + 1 < text.size()) ++offset;
    name += text[offset];
  }
  if (offset++ == text.size()) throw ParseError("this quote is never closed", text, start);
  return name;
}

std::string quoted_atom(const std::string& name) {
  std::string text = "\"";
  for (const char each : name) text += (is_one_of(each, "\\\"") ? "\\" : "") + std::string{each};
  return text + '"';
}

class LtlLexicon : public Lexicon {
 public:
  LtlLexicon(Dialect dialect, const NotationTable& table)
      : dialect_(dialect),
        name_(table.name),
        spellings_(table.spellings),
        infix_rules_(table.spellings),
        own_words_(words_of(table.spellings)),
        foreign_(foreign_words(dialect)) {}

  // We know all of lbt's prefix syntax.
  bool forbids(std::string_view text) const override {
    return dialect_ == Dialect::lbt || infix_rules_.forbid(text);
  }

  Spelling spell(const Symbol& symbol, const Signature& /*signature*/) const override {
    if (ltl_catalogue().find(symbol.name()))
      refuse_in_dialect("the operator " + quote(symbol.name()), name_);
    if (const auto bounded = BoundedOperator::named(symbol.name())) return spell(*bounded);
    if (symbol.arity() != 0 || carries_values(symbol)) refuse_symbol(symbol, "ltl");
    return {symbol.name(), literal_pattern(atom_text(user_name(symbol.name())))};
  }

  std::optional<Lexeme> leaf(std::string_view text, std::size_t offset) const override {
    const std::string_view rest = text.substr(offset);
    if (rest[0] == '{' && dialect_ != Dialect::black)
      throw ParseError("a PSL sequence is not supported", text, offset);
    if (rest[0] == '[' && !starts_with(rest, "[]")) {
      throw ParseError("bounds or strength in [ ] are not supported here", text, offset);
    }
    if (dialect_ == Dialect::latex) return latex_atom(rest);
    if (is_spot() && rest[0] == '"') {
      std::size_t end = offset;
      const std::string name = read_quoted_atom(text, end);
      return Lexeme{end - offset, ltl_catalogue().leaf_symbol(name)};
    }
    if (const auto bounded = is_spot() ? BoundedOperator::read(text, offset) : std::nullopt) {
      return Lexeme{bounded->second, "@" + bounded->first.text(), 0, unary_precedence, ""};
    }
    if (dialect_ == Dialect::black && rest[0] == '{') return braced_atom(text, offset);
    if (is_spot() && starts_with_glued_operator(rest)) {
      warn_if_it_looks_like_a_word(text, offset);
      return std::nullopt;
    }
    const std::string name(rest.substr(0, name_length(rest)));
    if (is_spot() && is_constant_in_any_case(name)) return Lexeme{name.size(), lower_case(name)};
    refuse_if_foreign(name, text, offset);
    if (is_spot() && name.size() > 5 && name[0] == 'F') {
      if (!is_digit(name[1])) throw ParseError("Spot reads 'false' here; quote it", text, offset);
    }
    if (dialect_ == Dialect::nusmv && starts_with(rest.substr(name.size()), ">")) {
      throw ParseError("NuSMV takes '-' as part of the name; put a space before '->'", text,
                       offset);
    }
    if (!is_bare_atom(name)) return std::nullopt;
    if (is_constant_in_any_case(name)) {
      warn(
          {quote(name) + " is an atom in the dialect " + name_ + ", not a constant", text, offset});
    }
    return Lexeme{name.size(), ltl_catalogue().leaf_symbol(name)};
  }

  std::optional<Lexeme> postfix(std::string_view text, std::size_t offset) const override {
    constexpr std::size_t longest_word = 16;
    const std::string_view ahead = text.substr(offset, longest_word);
    refuse_if_foreign(ahead.substr(0, word_length(ahead)), text, offset);
    if (is_spot() && overline_length(ahead) > 0) return Lexeme{overline_length(ahead), "not"};
    if (is_spot() && starts_with(ahead, "=0")) return Lexeme{2, "not"};
    if (is_spot() && starts_with(ahead, "=1")) return Lexeme{2, ""};
    if (starts_with(ahead, "==") || starts_with(ahead, "!=") || starts_with(ahead, ">")) {
      throw ParseError("a comparison is not supported; name it as an atom", text, offset);
    }
    return std::nullopt;
  }

  // `spin -f` gives && and || one level, but hands a bracketed group of them to Promela unparsed.
  std::optional<Objection> find_objection(const Tree& tree,
                                          const SourceMap* source) const override {
    if (dialect_ == Dialect::ltlf2dfa) return find_mixed_tenses(tree);
    if (dialect_ != Dialect::spin || source == nullptr) return std::nullopt;
    struct Found {
      bool boolean;
      std::optional<std::size_t> mixed;
    };
    std::optional<Objection> objection;
    fold<Found>(tree, [&](Node node, Operands<Found> parts) {
      const std::string& name = node.name();
      Found found{node.arity() == 0 || name == "not" || name == "and" || name == "or", {}};
      for (std::size_t i = 0; i < node.arity(); ++i) {
        found = {found.boolean && parts[i].boolean, found.mixed ? found.mixed : parts[i].mixed};
      }
      const std::size_t at = node.index();
      if (name == "and" && tree[at + 1].name() == "or" && source->brackets[at + 1] == 0)
        found.mixed = at;
      if (found.boolean && found.mixed && source->brackets[at] != 0) {
        objection = {*found.mixed,
                     "inside these brackets Spin binds && first, unlike elsewhere; add brackets"};
      }
      return found;
    });
    return objection;
  }

 private:
  bool is_spot() const { return dialect_ == Dialect::spot || dialect_ == Dialect::unicode; }

  static constexpr int unary_precedence = 7;

  static std::optional<Objection> find_mixed_tenses(const Tree& tree) {
    const auto meanings = ltl_catalogue().meanings(tree.signature(), LtlOperator::atom);
    bool has_past = false;
    bool has_future = false;
    for (std::size_t node = 0; node < tree.size(); ++node) {
      const Tense tense = tense_of(meanings[tree[node].symbol_index()], tree[node].arity());
      has_past = has_past || tense == Tense::past;
      has_future = has_future || tense == Tense::future;
      if (has_past && has_future)
        return Objection{node, "LTLf2DFA takes no formula with both past and future operators"};
    }
    return std::nullopt;
  }

  // The pattern of one of the table's operators, with these texts as its operands.
  std::string applied(const std::string& symbol, const std::string& first,
                      const std::string& second = "") const {
    const auto row = std::find_if(spellings_.begin(), spellings_.end(),
                                  [&](const Spelling& each) { return each.symbol == symbol; });
    if (row == spellings_.end()) refuse_in_dialect("the operator " + quote(symbol), name_);
    std::string text;
    for (const Piece& piece : Pattern(row->pattern, 0, Associativity::left).pieces) {
      text += literal_pattern(piece.text);
      if (piece.slot == Piece::Slot::operand) text += piece.operand == 0 ? first : second;
    }
    return second.empty() || dialect_ == Dialect::lbt ? text : "(" + text + ")";
  }

  // Spot has these itself. Elsewhere F[1:2] f becomes X (f | X f).
  Spelling spell(const BoundedOperator& bounded) const {
    Spelling spelling("@" + bounded.text(), bounded.text() + " {}", unary_precedence);
    if (is_spot()) return spelling;
    const std::string step = bounded.is_strong ? "@strong_next" : "next";
    const bool is_any = bounded.letter == 'F';
    std::string text = bounded.last ? "{1}" : applied(is_any ? "eventually" : "always", "{1}");
    for (std::uint32_t i = bounded.first; i < bounded.last.value_or(0); ++i) {
      text = applied(is_any ? "or" : "and", "{1}", applied(step, text));
    }
    for (std::uint32_t i = 0; i < bounded.first; ++i) text = applied(step, text);
    spelling.pattern = text;
    spelling.rewrite = true;
    spelling.brackets_up_to = dialect_ == Dialect::lbt ? 0 : unary_precedence - 1;
    return spelling;
  }

  // BLACK takes any text in braces as an atom, with a backslash before a brace or another.
  static Lexeme braced_atom(std::string_view text, std::size_t start) {
    std::string name;
    for (std::size_t at = start + 1; at < text.size(); ++at) {
      if (text[at] == '}') return {at + 1 - start, ltl_catalogue().leaf_symbol(name)};
      if (text[at] == '\\' && at + 1 < text.size()) ++at;
      name += text[at];
    }
    throw ParseError("this brace is never closed", text, start);
  }

  // Spot reads `Fa` as F a, but `F0` as an atom and `False` as a constant.
  static bool starts_with_glued_operator(std::string_view text) {
    if (!is_one_of(text[0], "FGX") || (text.size() > 1 && is_digit(text[1]))) return false;
    return lower_case(text.substr(0, 5)) != "false";
  }

  // `GFa` and `Xp0` are usual; `Grant` is more likely a name.
  static void warn_if_it_looks_like_a_word(std::string_view text, std::size_t offset) {
    if (offset > 0 && is_one_of(text[offset - 1], "FGX")) return;
    const std::string_view word = text.substr(offset, word_length(text.substr(offset)));
    const std::size_t operators = std::min(word.find_first_not_of("FGX"), word.size());
    const std::string_view operand = word.substr(operators);
    if (operand.size() < 2 || !is_letter(operand[1]) || is_constant_in_any_case(operand)) return;
    if (is_constant_in_any_case(word.substr(operators - 1))) return;  // the F of FALSE
    warn({"as in Spot, " + quote(word) + " is read as " + quote(word.substr(0, operators)) +
              " applied to " + quote(operand) + "; an atom of that name needs double quotes",
          text, offset});
  }

  void refuse_if_foreign(std::string_view word, std::string_view text, std::size_t offset) const {
    if (is_listed(word, foreign_.operators)) {
      throw ParseError("the operator " + quote(word) + " is not supported in the dialect " + name_,
                       text, offset);
    }
    if (is_listed(word, foreign_.keywords)) {
      throw ParseError(quote(word) + " is a reserved word in the dialect " + name_, text, offset);
    }
  }

  std::size_t name_length(std::string_view text) const {
    const std::string_view signs = dialect_ == Dialect::nusmv ? ".-$#" : ".";
    std::size_t length = word_length(text);
    while (length > 0 && length < text.size() && is_one_of(text[length], signs)) {
      length += 1 + word_length(text.substr(length + 1));
    }
    for (std::size_t at = 0; is_spot() && at < length; ++at) {
      if (overline_length(text.substr(at)) > 0) return at;
    }
    return length;
  }

  bool is_reserved(const std::string& name) const {
    return own_words_.count(name) != 0 || is_listed(name, foreign_.operators) ||
           is_listed(name, foreign_.keywords) || (dialect_ == Dialect::nusmv && name == "xnor");
  }

  bool is_bare_atom(const std::string& name) const {
    if (name.empty() || is_digit(name[0]) || name_length(name) != name.size()) return false;
    if (is_reserved(name)) return false;
    if (dialect_ == Dialect::lbt) {  // it keeps the number in an unsigned int
      const auto number = to_number<unsigned>(name.substr(1));
      return number && name == "p" + std::to_string(*number);
    }
    if (dialect_ == Dialect::ltlf2dfa) {  // its scanner takes a keyword even at the start of a word
      const auto is_start = [&](const char* word) { return starts_with(name, word); };
      const auto keywords = {"true", "false", "last", "start"};
      return lower_case(name) == name && is_letter(name[0]) && word_length(name) == name.size() &&
             std::none_of(keywords.begin(), keywords.end(), is_start);
    }
    if (dialect_ == Dialect::black) return word_length(name) == name.size();
    if (!is_spot()) return name.back() != '.';
    if (is_constant_in_any_case(name)) return false;
    return !is_one_of(name[0], "FGX") || is_digit(name[1]);
  }

  std::string atom_text(const std::string& name) const {
    const bool is_ascii = decode(name).size() == name.size();
    if (dialect_ == Dialect::latex && word_length(name) == name.size()) return latex_text(name);
    if (is_spot()) {
      const bool bare = is_bare_atom(name) && (is_ascii || dialect_ == Dialect::unicode);
      return bare ? name : quoted_atom(name);
    }
    if (dialect_ == Dialect::black && !(is_bare_atom(name) && is_ascii) &&
        name.find_first_of("\\}") == std::string::npos) {
      return "{" + name + "}";
    }
    if (dialect_ == Dialect::latex || !is_bare_atom(name) || !is_ascii) {
      const char* why = dialect_ == Dialect::lbt ? ": its atoms are p0, p1 and so on"
                        : is_reserved(name)      ? ": it is a reserved word"
                                                 : "";
      refuse_in_dialect("the atom " + quote(name) + why, name_);
    }
    // `spin -f` takes any other name only in brackets.
    const bool is_plain_word = name[0] >= 'a' && word_length(name) == name.size();
    return dialect_ == Dialect::spin && !is_plain_word ? "(" + name + ")" : name;
  }

  static std::string latex_text(const std::string& name) {
    if (is_letter(name[0]) && name.size() == 1) return name;
    if (is_letter(name[0]) && is_digits(name.substr(1)))
      return name[0] + ("_{" + name.substr(1) + "}");
    std::string text(latex_name);
    for (const char each : name) text += each == '_' ? "\\_" : std::string(1, each);
    return text + "}";
  }

  static std::optional<Lexeme> latex_atom(std::string_view rest) {
    const bool named = starts_with(rest, latex_name);
    if (!named && !is_letter(rest[0])) return std::nullopt;
    const std::size_t length =
        named || starts_with(rest.substr(1), "_{") ? rest.find('}') + 1 : word_length(rest);
    std::string name(rest.substr(0, length).substr(named && length > 0 ? latex_name.size() : 0));
    const std::string_view markup = named ? "\\}" : "_{}";
    name.erase(
        std::remove_if(name.begin(), name.end(),
                       [&](char each) { return markup.find(each) != std::string_view::npos; }),
        name.end());
    if (name.empty() || word_length(name) != name.size()) return std::nullopt;
    return Lexeme{length, ltl_catalogue().leaf_symbol(name)};
  }

  Dialect dialect_;
  std::string name_;
  std::vector<Spelling> spellings_;
  InfixRules infix_rules_;
  std::set<std::string> own_words_;
  ForeignWords foreign_;
};

}  // namespace

std::shared_ptr<const Lexicon> ltl_lexicon(Ltl::Dialect dialect, const NotationTable& table) {
  return std::make_shared<LtlLexicon>(dialect, table);
}

}  // namespace rapidtree::detail
