// The numbers and variables of each arithmetic dialect, and the traps in it.
#include <algorithm>
#include <set>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/arith/operators.hpp"
#include "gens/syntax/infix_rules.hpp"
#include "gens/syntax/pattern.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

using Dialect = Arith::Dialect;
using Numbers = Arith::Numbers;

// The words that no variable may have as its name.
std::string_view keywords_of(Dialect dialect) {
  switch (dialect) {
    case Dialect::c:  // of C and C++, and the macros of <math.h>
      return "alignas alignof and and_eq asm auto bitand bitor bool break case catch char class "
             "compl const const_cast constexpr continue decltype default delete do double "
             "dynamic_cast else enum explicit export extern false float for friend goto if inline "
             "int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private "
             "protected public register reinterpret_cast restrict return short signed sizeof "
             "static "
             "static_assert static_cast struct switch template this thread_local throw true try "
             "typedef typeid typename typeof union unsigned using virtual void volatile wchar_t "
             "while xor xor_eq char16_t char32_t _Bool _Complex NAN INFINITY HUGE_VAL NULL";
    case Dialect::python:
      return "False None True and as assert async await break class continue def del elif else "
             "except finally for from global if import in is lambda nonlocal not or pass raise "
             "return try while with yield __debug__";
    case Dialect::bc:
      return "auto break continue define else for halt history ibase if last length limits obase "
             "print quit random read return scale sqrt void warranty while";
    case Dialect::muparser:
      return "_pi _e abs acos acosh asin asinh atan atan2 atanh avg cos cosh exp ln log log10 log2 "
             "max min rint rnd sign sin sinh sqrt sum tan tanh";
    case Dialect::smtlib:
      return "_ as exists forall lambda let match par BINARY DECIMAL HEXADECIMAL NUMERAL STRING "
             "assert echo exit pop push reset true false not and or xor ite distinct abs div mod "
             "to_real to_int is_int";
    default:
      return "";
  }
}

class ArithLexicon : public Lexicon {
 public:
  ArithLexicon(Dialect dialect, Numbers numbers, const std::string& name,
               const std::vector<Spelling>& spellings)
      : dialect_(dialect),
        numbers_(numbers),
        name_(name + (numbers == Numbers::reals ? " over the reals" : " over the integers")),
        words_(words_of(spellings)),
        infix_rules_(spellings) {}

  Spelling spell(const Symbol& symbol, const Signature& /*signature*/) const override {
    if (arith_catalogue().find(symbol.name())) refuse_in_dialect(quote(symbol.name()), name_);
    if (symbol.arity() != 0 || carries_values(symbol)) refuse_symbol(symbol, "arith");
    const std::string name = user_name(symbol.name());
    if (is_listed(name, keywords_of(dialect_))) {
      refuse_in_dialect("the variable " + quote(name) + ": it is a reserved word", name_);
    }
    if (!may_name_a_variable(name)) refuse_in_dialect("the variable " + quote(name), name_);
    return {symbol.name(), name};
  }

  std::optional<Lexeme> leaf(std::string_view text, std::size_t offset) const override {
    refuse_signs(text, offset);
    const std::string_view rest = text.substr(offset);
    if (number_length(rest) > 0) return read_number(text, offset);
    const std::string name(rest.substr(0, word_length(rest)));
    if (name.empty()) return std::nullopt;
    if (is_called(text, offset, name.size())) {
      if (words_.count(name) != 0) return std::nullopt;
      refuse("the function " + quote(name), text, offset);
    }
    if (is_listed(name, keywords_of(dialect_))) {
      const bool starts_a_pattern =
          starts_with(rest, "lambda a, b:") || (dialect_ == Dialect::python && name == "not");
      if (starts_a_pattern && words_.count(name) != 0) return std::nullopt;
      throw ParseError(quote(name) + " is a reserved word in the dialect " + name_, text, offset);
    }
    if (dialect_ == Dialect::bc && lower_case(name) != name) {
      refuse("an upper-case letter, which is a digit,", text, offset);
    }
    return Lexeme{name.size(), arith_catalogue().leaf_symbol(name)};
  }

  std::optional<Lexeme> postfix(std::string_view text, std::size_t offset) const override {
    refuse_signs(text, offset);
    const char sign = text[offset];
    const bool c_like = dialect_ == Dialect::c || dialect_ == Dialect::python;
    if (sign == '^' && c_like) refuse("'^', which is exclusive or,", text, offset);
    if (sign == '%' && words_.count("%") == 0) refuse("the operator '%'", text, offset);
    if (sign == '/' && words_.count("/") == 0 && !starts_with(text.substr(offset), "//")) {
      refuse("real division", text, offset);
    }
    const std::string pair(text.substr(offset, 2));
    const bool is_known =
        words_.count(pair) != 0 || (is_one_of(sign, "<>?") && words_.count({sign}) != 0);
    if (is_listed(pair, "<< >>") || (is_one_of(sign, "<>=!&|?") && !is_known)) {
      refuse("a shift, an assignment, a factorial or this logical operator", text, offset);
    }
    if (dialect_ == Dialect::infix) check_implicit_product(text, offset);
    return std::nullopt;
  }

  std::optional<Objection> find_objection(const Tree& tree,
                                          const SourceMap* source) const override {
    const bool has_truths = has_logic(tree.signature());
    // Python's `and` and `or` give an operand, and SMT-LIB has sorts.
    if (has_truths && (dialect_ == Dialect::python || dialect_ == Dialect::smtlib)) {
      if (const auto node = find_mistyped(data_of(tree.signature()), labels_of(tree))) {
        return Objection{*node,
                         "mixing truths and numbers is not supported in the dialect " + name_};
      }
    }
    if (numbers_ != Numbers::reals) return std::nullopt;
    if (dialect_ == Dialect::c && (source != nullptr || has_truths))
      return find_integer_division(tree, source);
    if (dialect_ != Dialect::bc) return std::nullopt;
    const std::vector<NodeIndex> ends = subtree_ends(data_of(tree));
    for (std::size_t at = 0; at < tree.size(); ++at) {
      if (tree[at].name() != "pow") continue;
      const std::size_t exponent = ends[at + 1] + (tree[ends[at + 1]].name() == "neg" ? 1U : 0U);
      if (tree[exponent].name() != "int") {
        return Objection{at,
                         "bc truncates the exponent of 'pow', so it must be an integer constant"};
      }
    }
    return std::nullopt;
  }

  bool forbids(std::string_view text) const override {
    if (dialect_ != Dialect::smtlib) return infix_rules_.forbid(text);
    // Most functions take any number of operands there, but none stands without its bracket.
    const std::vector<std::string> tokens = tokens_of(text, false);
    const auto cannot_follow = [](const std::string& before, const std::string& after) {
      return before == "(" ? after == ")" : is_listed(after, "+ - * / < <= > >= = ite");
    };
    return has_unbalanced_brackets(text) ||
           std::adjacent_find(tokens.begin(), tokens.end(), cannot_follow) != tokens.end();
  }

 private:
  [[noreturn]] void refuse(const std::string& what, std::string_view text,
                           std::size_t offset) const {
    throw ParseError(what + " is not supported in the dialect " + name_, text, offset);
  }

  void refuse_signs(std::string_view text, std::size_t offset) const {
    const std::string_view pair = text.substr(offset, 2);
    if ((dialect_ == Dialect::c || dialect_ == Dialect::bc) && (pair == "--" || pair == "++")) {
      refuse("an increment or decrement", text, offset);
    }
    const std::string_view head = text.substr(offset + (pair[0] == '(' ? 1 : 0), 2);
    const bool touches_a_word = head.size() == 2 && !is_space(head[1]) && head[1] != '(';
    if (dialect_ == Dialect::smtlib && touches_a_word && is_one_of(head[0], "+-*/^")) {
      refuse("a sign that touches its operand, and so makes one name with it,", text, offset);
    }
  }

  // `2x` and `(a)(b)` are products. `2 3` is a slip, and `sin x` would be read wrongly.
  static void check_implicit_product(std::string_view text, std::size_t offset) {
    const std::string_view rest = text.substr(offset);
    const bool starts_a_number = number_length(rest) > 0;
    if (!starts_a_number && word_length(rest) == 0) return;
    const std::string_view before = trim(text.substr(0, offset));
    const auto ends_a_word = [](char c) {
      return !is_letter(c) && !is_digit(c) && !is_one_of(c, "._");
    };
    const std::string word(std::find_if(before.rbegin(), before.rend(), ends_a_word).base(),
                           before.end());
    const bool follows_a_factor =
        word.empty() ? ends_with(before, ")") : number_length(word) == word.size();
    if (starts_a_number || !follows_a_factor) {
      const std::size_t length = starts_a_number ? number_length(rest) : word_length(rest);
      throw ParseError("expected an operator, found " + quote(rest.substr(0, length)), text,
                       offset);
    }
  }

  bool may_name_a_variable(const std::string& name) const {
    if (word_length(name) != name.size() || is_digit(name[0])) return false;
    if (dialect_ == Dialect::infix) return true;
    // bc keeps variables apart from its one-letter functions; elsewhere a name would shadow one.
    const bool is_optional_function = arith_catalogue().find("@" + name) ||
                                      is_listed(name, "fmin fmax") || starts_with(name, "arc");
    if (name.size() > 1 && words_.count(name) != 0 && !is_optional_function) return false;
    if (dialect_ == Dialect::python) return true;
    const auto is_lower = [](char each) { return each < 'A' || each > 'Z'; };
    return decode(name).size() == name.size() &&
           (dialect_ != Dialect::bc ||
            (name[0] != '_' && std::all_of(name.begin(), name.end(), is_lower)));
  }

  bool is_called(std::string_view text, std::size_t offset, std::size_t length) const {
    std::string_view after = text.substr(offset + length);
    after.remove_prefix(space_length(after));
    if (dialect_ == Dialect::smtlib)
      return offset > 0 && text[offset - 1] == '(' && !starts_with(after, ")");
    return starts_with(after, "(") || starts_with(after, ".") || starts_with(after, "::");
  }

  Lexeme read_number(std::string_view text, std::size_t offset) const {
    const std::string_view digits = text.substr(offset, number_length(text.substr(offset)));
    const std::string_view after = text.substr(offset + digits.size());
    const bool has_a_base = digits == "0" && !after.empty() && is_one_of(after[0], "xXbBoO");
    const bool may_be_a_factor =
        dialect_ == Dialect::infix && !has_a_base && !starts_with(after, "_");
    const std::string_view suffix = after.substr(0, may_be_a_factor ? 0 : word_length(after));
    const bool whole = std::all_of(digits.begin(), digits.end(), is_digit);
    const bool long_suffix = suffix == "LL" || suffix == "ll" || suffix == "L" || suffix == "l";
    if (!suffix.empty() && !(dialect_ == Dialect::c && whole && long_suffix)) {
      refuse("a suffix, another base or implicit multiplication", text, offset + digits.size());
    }
    if ((dialect_ == Dialect::c || dialect_ == Dialect::python) && whole && digits.size() > 1 &&
        digits[0] == '0') {
      refuse("a leading zero, which means octal,", text, offset);
    }
    if ((dialect_ == Dialect::bc || dialect_ == Dialect::smtlib) &&
        digits.find_first_of("eE") != std::string_view::npos) {
      refuse("a number with an exponent", text, offset);
    }
    const std::size_t length = digits.size() + suffix.size();
    const bool pointed = points_its_integers(dialect_, numbers_) && digits.size() > 2 &&
                         digits.substr(digits.size() - 2) == ".0";
    if (const auto integer = to_number<Word>(digits.substr(0, digits.size() - (pointed ? 2 : 0)))) {
      return {length, "int", *integer};
    }
    if (numbers_ == Numbers::integers || (whole && dialect_ == Dialect::c))
      refuse(whole ? "an integer past 64 bits" : "a real number", text, offset);
    const std::optional<Word> real = read_value(Reals{}, digits);
    if (!real) refuse("a number past the range of a double", text, offset);
    return {length, "cst", *real};
  }

  static bool has_logic(const Signature& signature) {
    const auto& symbols = signature.symbols();
    return std::any_of(symbols.begin(), symbols.end(), [](const Symbol& each) {
      return each.name()[0] == '@' &&
             arith_catalogue().find(each.name()) >= static_cast<std::size_t>(ArithOperator::less);
    });
  }

  // Without a source, the tree is about to be printed, with a point in every constant.
  static std::optional<Objection> find_integer_division(const Tree& tree, const SourceMap* source) {
    using Operator = ArithOperator;
    const auto meanings = arith_catalogue().meanings(tree.signature(), Operator::variable);
    std::optional<Objection> objection;
    fold<bool>(tree, [&](Node node, Operands<bool> is_integer) {
      const Operator meaning = meanings[node.symbol_index()];
      const std::string_view written =
          source != nullptr ? source->text.substr(source->offsets[node.index()]) : "";
      if (meaning == Operator::integer)
        return source != nullptr && !is_one_of('.', written.substr(0, number_length(written)));
      if (meaning == Operator::neg || meaning == Operator::bracket) return is_integer[0];
      if (meaning == Operator::abs) return is_integer[0] && starts_with(written, "std::abs");
      if (meaning == Operator::conditional) return is_integer[1] && is_integer[2];
      if (meaning == Operator::if_else) return is_integer[0] && is_integer[2];
      if (meaning < Operator::add || meaning > Operator::div) return gives_a_truth(meaning);
      if (meaning == Operator::div && is_integer[0] && is_integer[1]) {
        objection = {node.index(),
                     "in C this is integer division; write a point, or read it over the integers"};
      }
      return is_integer[0] && is_integer[1];
    });
    return objection;
  }

  Dialect dialect_;
  Numbers numbers_;
  std::string name_;
  std::set<std::string> words_;
  InfixRules infix_rules_;
};

}  // namespace

std::shared_ptr<const Lexicon> arith_lexicon(Dialect dialect, Numbers numbers,
                                             const std::string& name,
                                             const std::vector<Spelling>& spellings) {
  return std::make_shared<ArithLexicon>(dialect, numbers, name, spellings);
}

}  // namespace rapidtree::detail
