#include "gens/languages/ltl/atoms.hpp"

#include <algorithm>
#include <set>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/ltl/operators.hpp"
#include "gens/syntax/pattern.hpp"

namespace rapidtree::detail {
namespace {

using Dialect = Ltl::Dialect;

constexpr std::string_view latex_name = "\\mathit{";

bool is_digits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

class LtlLexicon : public Lexicon {
 public:
  LtlLexicon(Dialect dialect, const NotationTable& table)
      : dialect_(dialect), name_(table.name), reserved_(words_of(table)) {
    if (is_spin()) unsupported_ = {"X", "next"};
    if (dialect == Dialect::spin) unsupported_.insert("W");
    if (dialect == Dialect::nusmv) {
      unsupported_ = {"Y",  "Z",  "H",  "O",  "S",  "T",  "A",   "E",
                      "AX", "AF", "AG", "EX", "EF", "EG", "next"};
    }
  }

  Spelling spell(const Symbol& symbol, const Signature& /*signature*/) const override {
    if (ltl_catalogue().find(symbol.name()))
      refuse_in_dialect("the operator " + quote(symbol.name()), name_);
    if (symbol.arity() != 0 || carries_values(symbol)) refuse_symbol(symbol, "ltl");
    return {symbol.name(), literal_pattern(atom_text(user_name(symbol.name())))};
  }

  std::optional<Lexeme> leaf(std::string_view text, std::size_t offset) const override {
    const std::string_view rest = text.substr(offset);
    if (rest[0] == '{') throw ParseError("a PSL sequence is not supported", text, offset);
    if (rest[0] == '[' && !starts_with(rest, "[]")) {
      throw ParseError("an operator with bounds or strength in [ ] is not supported", text, offset);
    }
    if (dialect_ == Dialect::latex) return latex_atom(rest);
    std::size_t length = name_length(rest);
    std::string name(rest.substr(0, length));
    if (rest[0] == '"' && has_quotes()) {
      std::size_t end = offset;
      name = read_json_string(text, end);
      length = end - offset;
    } else if (!is_bare_atom(name)) {
      refuse_if_known(name, text, offset);
      return std::nullopt;
    }
    return Lexeme{length, ltl_catalogue().leaf_symbol(name)};
  }

  std::optional<Lexeme> postfix(std::string_view text, std::size_t offset) const override {
    const std::string_view rest = text.substr(offset);
    refuse_if_known(std::string(rest.substr(0, word_length(rest))), text, offset);
    if (starts_with(rest, "==") || starts_with(rest, "!=") || starts_with(rest, ">")) {
      throw ParseError("a comparison is not supported; name it as an atom", text, offset);
    }
    return std::nullopt;
  }

  // `spin -f` gives && and || one level, but hands a bracketed group of them to Promela unparsed.
  std::optional<Objection> find_objection(const Tree& tree,
                                          const SourceMap* source) const override {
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
      if (name == "and" && tree[at + 1].name() == "or" && !source->bracketed[at + 1])
        found.mixed = at;
      if (found.boolean && found.mixed && source->bracketed[at]) {
        objection = {*found.mixed,
                     "inside these brackets Spin binds && first, unlike elsewhere; add brackets"};
      }
      return found;
    });
    return objection;
  }

 private:
  bool is_spin() const { return dialect_ == Dialect::spin || dialect_ == Dialect::promela; }
  bool has_quotes() const { return dialect_ == Dialect::spot || dialect_ == Dialect::unicode; }

  void refuse_if_known(const std::string& word, std::string_view text, std::size_t offset) const {
    if (unsupported_.count(word) == 0) return;
    throw ParseError("the operator " + quote(word) + " is not supported in the dialect " + name_,
                     text, offset);
  }

  std::size_t name_length(std::string_view text) const {
    const std::string_view joiners = dialect_ == Dialect::nusmv ? ".-$#" : ".";
    std::size_t length = word_length(text);
    while (length > 0 && length < text.size() &&
           joiners.find(text[length]) != std::string_view::npos &&
           word_length(text.substr(length + 1)) > 0) {
      length += 1 + word_length(text.substr(length + 1));
    }
    return length;
  }

  bool is_bare_atom(const std::string& name) const {
    if (name.empty() || is_digit(name[0]) || name_length(name) != name.size()) return false;
    if (reserved_.count(name) != 0 || unsupported_.count(name) != 0) return false;
    if (dialect_ == Dialect::lbt)
      return name[0] == 'p' && is_digits(name.substr(1)) && (name[1] != '0' || name == "p0");
    // Spot reads `Fa` as F a and `X0` as X false, but `X25` as an atom.
    const bool glued = has_quotes() && name.find_first_of("FGX") == 0;
    return !glued || (is_digit(name[1]) && (name.size() > 2 || name[1] > '1'));
  }

  std::string atom_text(const std::string& name) const {
    const bool ascii = decode(name).size() == name.size();
    if (dialect_ == Dialect::latex && word_length(name) == name.size()) {
      if (is_letter(name[0]) && name.size() == 1) return name;
      if (is_letter(name[0]) && is_digits(name.substr(1)))
        return name[0] + ("_{" + name.substr(1) + "}");
      std::string text(latex_name);
      for (const char each : name) text += each == '_' ? "\\_" : std::string(1, each);
      return text + "}";
    }
    if (has_quotes())
      return is_bare_atom(name) && (ascii || dialect_ == Dialect::unicode) ? name
                                                                           : json_string(name);
    if (dialect_ == Dialect::latex || !is_bare_atom(name) || !ascii) {
      refuse_in_dialect("the atom " + quote(name) +
                            (dialect_ == Dialect::lbt ? ": its atoms are p0, p1 and so on" : ""),
                        name_);
    }
    // `spin -f` takes other names only in brackets.
    return dialect_ == Dialect::spin && (name[0] < 'a' || name[0] > 'z') ? "(" + name + ")" : name;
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
  std::set<std::string> reserved_;
  std::set<std::string> unsupported_;
};

}  // namespace

std::shared_ptr<const Lexicon> ltl_lexicon(Ltl::Dialect dialect, const NotationTable& table) {
  return std::make_shared<LtlLexicon>(dialect, table);
}

}  // namespace rapidtree::detail
