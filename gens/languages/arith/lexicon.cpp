// The numbers and variables of each arithmetic dialect, and the traps in it.
#include <algorithm>
#include <set>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/arith/operators.hpp"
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
  ArithLexicon(Dialect dialect, Numbers numbers, const NotationTable& table)
      : dialect_(dialect),
        numbers_(numbers),
        name_(table.name + (numbers == Numbers::reals ? " over the reals" : " over the integers")),
        words_(words_of(table.spellings)) {}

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
      if (name == "lambda" && words_.count(name) != 0 && starts_with(rest, "lambda a, b:"))
        return {};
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
    if (std::string_view("<>=!&|?").find(sign) != std::string_view::npos) {
      refuse("a comparison, assignment, factorial or logical operator", text, offset);
    }
    return std::nullopt;
  }

  std::optional<Objection> find_objection(const Tree& tree,
                                          const SourceMap* source) const override {
    if (numbers_ != Numbers::reals) return std::nullopt;
    if (dialect_ == Dialect::c && source != nullptr) return find_integer_division(tree, *source);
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

  bool may_name_a_variable(const std::string& name) const {
    if (word_length(name) != name.size() || is_digit(name[0])) return false;
    if (dialect_ == Dialect::infix) return true;
    // bc keeps variables apart from its one-letter functions; elsewhere a name would shadow one.
    if (name.size() > 1 && words_.count(name) != 0) return false;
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
    const std::string_view suffix = after.substr(0, word_length(after));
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

  static std::optional<Objection> find_integer_division(const Tree& tree, const SourceMap& source) {
    std::optional<Objection> objection;
    fold<bool>(tree, [&](Node node, Operands<bool> is_integer) {
      const std::string& name = node.name();
      const std::string_view written = source.text.substr(source.offsets[node.index()]);
      if (name == "int")
        return written.substr(0, number_length(written)).find('.') == std::string_view::npos;
      if (name == "neg") return is_integer[0];
      if (name == "abs")
        return is_integer[0] &&
               !starts_with(written.substr(starts_with(written, "std::") ? 5 : 0), "fabs");
      const bool both = node.arity() == 2 && is_integer[0] && is_integer[1];
      if (both && name == "div") {
        objection = {node.index(),
                     "in C this is integer division; write a point, or read it over the integers"};
      }
      return both && name != "pow" && name != "mod";
    });
    return objection;
  }

  Dialect dialect_;
  Numbers numbers_;
  std::string name_;
  std::set<std::string> words_;
};

}  // namespace

std::shared_ptr<const Lexicon> arith_lexicon(Dialect dialect, Numbers numbers,
                                             const NotationTable& table) {
  return std::make_shared<ArithLexicon>(dialect, numbers, table);
}

}  // namespace rapidtree::detail
