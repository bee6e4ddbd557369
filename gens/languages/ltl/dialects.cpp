// The tables of the LTL dialects. Precedence follows each tool's parser, where its manual differs.
#include <algorithm>

#include "gens/base/text.hpp"
#include "gens/languages/ltl/atoms.hpp"
#include "gens/languages/ltl/operators.hpp"

namespace rapidtree::detail {
namespace {

using Dialect = Ltl::Dialect;
using Spellings = std::vector<Spelling>;

constexpr auto left = Associativity::left;
constexpr auto right = Associativity::right;
constexpr int temporal = 6;  // the tightest binary operators

// `signs` are separated by spaces. The first is printed; all are read.
Spelling spelt(const char* name, std::string_view signs, const std::string& before,
               const std::string& after, int precedence = 0, Associativity side = left) {
  Spelling spelling(name, "", precedence, side);
  for (const std::string_view sign : split(signs, ' ')) {
    spelling.synonyms.push_back(std::string(before).append(sign).append(after));
  }
  spelling.pattern = spelling.synonyms[0];
  spelling.synonyms.erase(spelling.synonyms.begin());
  return spelling;
}

Spelling constant(const char* name, std::string_view signs) { return spelt(name, signs, "", ""); }

Spelling unary(const char* name, std::string_view signs, const char* gap = " ") {
  return spelt(name, signs, "", gap + std::string("{}"), temporal + 1);
}

// Tools disagree on precedence, so a binary operand of a binary operator always gets brackets.
Spelling binary(const char* name, std::string_view signs, int precedence,
                Associativity side = left) {
  Spelling spelling = spelt(name, signs, "{} ", " {}", precedence, side);
  spelling.brackets_up_to = temporal;
  return spelling;
}

Spelling rewritten(const char* name, const char* pattern, int guard = temporal) {
  Spelling spelling(name, pattern, temporal);
  spelling.brackets_up_to = guard;
  spelling.rewrite = true;
  return spelling;
}

Spellings spot(bool unicode) {
  const auto either = [&](const std::string& ascii, const std::string& signs) {
    return unicode ? signs + " " + ascii : ascii + " " + signs;
  };
  const char* gap = unicode ? "" : " ";
  return {constant("true", either("true 1 True TRUE", "⊤")),
          constant("false", either("false 0 False FALSE", "⊥")),
          unary("not", either("! ~", "¬"), ""),
          unary("next", either("X", "○ ◯"), gap),
          unary("eventually", either("F <>", "◇ ⋄ ♢"), gap),
          unary("always", either("G []", "□ ⬜ ◻"), gap),
          binary("and", either("& && /\\ *", "∧ ∩"), 5),
          binary("or", either("| || \\/ +", "∨ ∪"), 3),
          binary("implies", either("-> => -->", "→ ⇒ ⟶ ⟹"), 1, right),
          binary("iff", either("<-> <=> <-->", "↔ ⇔"), 1, right),
          binary("xor", either("xor ^", "⊕"), 4),
          binary("until", "U", temporal, right),
          binary("release", "R V", temporal, right),
          binary("weak_until", "W", temporal, right),
          binary("strong_release", "M", temporal, right),
          unary("@strong_next", either("X[!]", "Ⓧ"), gap)};
}

Spellings spin(bool in_ltl_block) {
  return {constant("true", "true"),
          constant("false", "false"),
          unary("not", in_ltl_block ? "!" : "! not"),
          unary("eventually", "<> eventually"),
          unary("always", "[] always"),
          binary("and", "&& /\\", in_ltl_block ? 3 : 1),
          binary("or", "|| \\/", in_ltl_block ? 2 : 1),
          binary("implies", "-> implies", 1),
          binary("iff", "<-> equivalent", 1),
          rewritten("xor", "! ({1} <-> {2})"),
          binary("until", in_ltl_block ? "U until stronguntil" : "U until", temporal),
          binary("release", in_ltl_block ? "V release" : "V", temporal),
          in_ltl_block ? binary("weak_until", "W weakuntil", temporal)
                       : rewritten("weak_until", "{2} V ({1} || {2})"),
          rewritten("strong_release", "{2} U ({1} && {2})")};
}

Spellings lbt() {
  return {{"true", "t"},
          {"false", "f"},
          {"not", "! {}"},
          {"next", "X {}"},
          {"eventually", "F {}"},
          {"always", "G {}"},
          {"and", "& {} {}"},
          {"or", "| {} {}"},
          {"implies", "i {} {}"},
          {"iff", "e {} {}"},
          {"xor", "^ {} {}"},
          {"until", "U {} {}"},
          {"release", "V {} {}"},
          rewritten("weak_until", "V {2} | {1} {2}", 0),
          rewritten("strong_release", "U {2} & {1} {2}", 0)};
}

Spellings nusmv() {
  return {constant("true", "TRUE"),
          constant("false", "FALSE"),
          unary("not", "!"),
          unary("next", "X"),
          unary("eventually", "F"),
          unary("always", "G"),
          binary("and", "&", 4),
          binary("or", "|", 3),
          binary("implies", "->", 1, right),
          binary("iff", "<->", 2),
          binary("xor", "xor", 3),
          binary("until", "U", temporal),
          binary("release", "V", temporal),
          rewritten("weak_until", "{2} V ({1} | {2})"),
          rewritten("strong_release", "{2} U ({1} & {2})"),
          unary("@yesterday", "Y"),
          unary("@weak_yesterday", "Z"),
          unary("@once", "O"),
          unary("@historically", "H"),
          binary("@since", "S", temporal),
          binary("@triggered", "T", temporal)};
}

// Unlike the others, BLACK binds an implication tighter than a conjunction.
Spellings black() {
  return {constant("true", "True"),
          constant("false", "False"),
          unary("not", "! ~ NOT"),
          unary("next", "wX"),
          unary("@strong_next", "X"),
          unary("eventually", "F"),
          unary("always", "G"),
          binary("and", "&& & AND", 2),
          binary("or", "|| | OR", 1),
          binary("implies", "-> => THEN", 3),
          binary("iff", "<-> <=> IFF", 3),
          rewritten("xor", "! ({1} <-> {2})"),
          binary("until", "U", temporal),
          binary("release", "R V", temporal),
          binary("weak_until", "W", temporal),
          binary("strong_release", "M", temporal),
          unary("@yesterday", "Y"),
          unary("@weak_yesterday", "Z"),
          unary("@once", "O"),
          unary("@historically", "H"),
          binary("@since", "S", temporal),
          binary("@triggered", "T", temporal)};
}

// Its parser for LTLf and that for pure-past formulas. It reads `a <-> b <-> c` as "all alike".
Spellings ltlf2dfa() {
  return {constant("true", "true True TRUE"),
          constant("false", "false False FALSE"),
          unary("not", "! ~"),
          unary("next", "WX"),
          unary("@strong_next", "X"),
          unary("eventually", "F"),
          unary("always", "G"),
          binary("and", "& &&", 4),
          binary("or", "| ||", 3),
          binary("implies", "-> =>", 2),
          binary("iff", "<-> <=>", 1, Associativity::none),
          rewritten("xor", "! ({1} <-> {2})"),
          binary("until", "U", temporal - 1, right),
          binary("release", "R", temporal, right),
          rewritten("weak_until", "{2} R ({1} | {2})"),
          rewritten("strong_release", "{2} U ({1} & {2})"),
          unary("@yesterday", "Y"),
          unary("@weak_yesterday", "WY"),
          unary("@once", "O"),
          unary("@historically", "H"),
          binary("@since", "S", temporal, Associativity::none),
          binary("@triggered", "P", temporal, Associativity::none)};
}

Spellings latex() {
  return {constant("true", "\\top"),
          constant("false", "\\bot"),
          unary("not", "\\lnot \\neg"),
          unary("next", "\\mathsf{X} \\bigcirc"),
          unary("eventually", "\\mathsf{F} \\Diamond"),
          unary("always", "\\mathsf{G} \\Box"),
          binary("and", "\\land \\wedge", 5),
          binary("or", "\\lor \\vee", 4),
          binary("implies", "\\rightarrow \\to \\implies", 1, right),
          binary("iff", "\\leftrightarrow \\iff", 1, right),
          binary("xor", "\\oplus", 3),
          binary("until", "\\mathbin{\\mathsf{U}}}}", temporal, right),
          binary("release", "\\mathbin{\\mathsf{R}}}}", temporal, right),
          binary("weak_until", "\\mathbin{\\mathsf{W}}}}", temporal, right),
          binary("strong_release", "\\mathbin{\\mathsf{M}}}}", temporal, right),
          unary("@strong_next", "\\mathsf{X!}"),
          unary("@yesterday", "\\mathsf{Y}"),
          unary("@weak_yesterday", "\\mathsf{Z}"),
          unary("@once", "\\mathsf{O}"),
          unary("@historically", "\\mathsf{H}"),
          binary("@since", "\\mathbin{\\mathsf{S}}}}", temporal, right),
          binary("@triggered", "\\mathbin{\\mathsf{T}}}}", temporal, right)};
}

// No formula of LTLf2DFA may speak of both the past and the future.
Signature with_one_tense(const Signature& signature) {
  const std::vector<Symbol>& symbols = signature.symbols();
  const auto is_future = [](const Symbol& each) { return tense_of(each) == Tense::future; };
  if (std::none_of(symbols.begin(), symbols.end(), is_future)) return signature;
  return filtered(signature, [](const Symbol& each) { return tense_of(each) != Tense::past; });
}

Notation make_dialect(Dialect dialect, const char* name, Spellings spellings) {
  NotationData data;
  data.table.name = name;
  data.table.spellings = std::move(spellings);
  data.glued_letters = dialect == Dialect::spot || dialect == Dialect::unicode;
  data.not_generated = ltl_catalogue().missing_from(data.table.spellings);
  // Where all words are infinite, the two nexts are one.
  if (dialect == Dialect::lbt || dialect == Dialect::nusmv) {
    data.table.spellings.push_back(unary("@strong_next", "X"));
    data.table.spellings.back().rewrite = true;
  }
  if (dialect == Dialect::ltlf2dfa) data.constrain = with_one_tense;
  if (dialect == Dialect::nusmv) data.read_only = {binary("iff", "xnor", 3)};
  data.lexicon = ltl_lexicon(dialect, data.table);
  return make_notation(std::move(data));
}

}  // namespace

const std::vector<Notation>& ltl_dialects() {
  static const std::vector<Notation> dialects{
      make_dialect(Dialect::spot, "spot", spot(false)),
      make_dialect(Dialect::spin, "spin", spin(false)),
      make_dialect(Dialect::promela, "promela", spin(true)),
      make_dialect(Dialect::lbt, "lbt", lbt()),
      make_dialect(Dialect::nusmv, "nusmv", nusmv()),
      make_dialect(Dialect::unicode, "unicode", spot(true)),
      make_dialect(Dialect::latex, "latex", latex()),
      make_dialect(Dialect::black, "black", black()),
      make_dialect(Dialect::ltlf2dfa, "ltlf2dfa", ltlf2dfa())};
  return dialects;
}

}  // namespace rapidtree::detail
