// The regex dialects as notations: a small table for the shared printer and parser, and a lexicon
// for the rest.
#include "gens/languages/regex/syntax/dialects.hpp"

#include <rapidtree/error.hpp>

#include "gens/languages/regex/syntax/constraint.hpp"
#include "gens/languages/regex/syntax/validity.hpp"
#include "gens/syntax/symbol_table.hpp"

namespace rapidtree::detail {
namespace {

using Kind = RegexSymbol::Kind;

RegexSymbol typed(const Symbol& symbol) {
  std::optional<RegexSymbol> found = regex_symbol(symbol.name());
  if (!found || found->arity() != symbol.arity()) refuse_symbol(symbol, "regex");
  return std::move(*found);
}

class RegexLexicon : public Lexicon {
 public:
  RegexLexicon(RegexDialect dialect, std::string beside)
      : dialect_(dialect), beside_(std::move(beside)) {}

  std::shared_ptr<const Lexicon> for_text(std::string_view text) const override {
    const auto reader = std::make_shared<RegexLexicon>(dialect_, beside_);
    reader->context_.emplace(dialect_, text, RegexFlags::of(beside_).value());
    return reader;
  }

  Spelling spell(const Symbol& symbol, const Signature& /*signature*/) const override {
    return spell_regex_symbol(symbol.name(), typed(symbol), dialect_);
  }

  std::optional<int> own_precedence(const Symbol& symbol) const override {
    const Kind kind = typed(symbol).kind;
    if (kind == Kind::stacked || kind == Kind::pattern_flags) return quantifier_precedence + 1;
    const bool is_operator = kind == Kind::repeat || kind == Kind::concat || kind == Kind::alt;
    if (!is_operator && needs_brackets(Kind::repeat, 0, kind)) return quantifier_precedence;
    return std::nullopt;
  }

  std::optional<Lexeme> leaf(std::string_view /*text*/, std::size_t offset) const override {
    return read_regex_operand(context_.value(), offset);
  }

  std::optional<Lexeme> postfix(std::string_view /*text*/, std::size_t offset) const override {
    return read_regex_quantifier(context_.value(), offset);
  }

  // A bracket that the printer would not put back becomes a node, as does the lack of one between
  // two quantifiers.
  void revise(Labels& labels, SourceMap& source, SymbolTable& symbols) const override {
    struct Parent {
      Kind parent;
      std::size_t which;
    };
    const char* spare = syntax_rules(dialect_).is_perl_like ? "bracket" : "group";
    std::vector<std::optional<Kind>> kinds;  // by symbol, found on first use
    std::vector<Parent> places{{Kind::group, 0}};
    Labels revised;
    std::vector<std::size_t> offsets;
    for (std::size_t node = 0; node < labels.size(); ++node) {
      const SymbolId id = labels[node].symbol;
      if (kinds.size() <= id) kinds.resize(id + 1U);
      if (!kinds[id]) kinds[id] = typed(symbols[id]).kind;
      const Kind kind = *kinds[id];
      const Parent place = places.back();
      places.pop_back();
      for (std::size_t which = symbols[id].arity(); which-- > 0;) places.push_back({kind, which});

      const auto add = [&](const char* name) {
        revised.push_back({symbols.find(name, source.offsets[node]), 0});
      };
      const std::uint32_t brackets = source.brackets[node];
      if (brackets > 1 || !needs_brackets(place.parent, place.which, kind)) {
        for (std::uint32_t left = brackets; left > 0; --left) add(spare);
      } else if (brackets == 0 && kind == Kind::repeat) {
        add("stacked");
      } else if (brackets == 0 && kind == Kind::look && dialect_ == RegexDialect::ecmascript &&
                 (context_->is_unicode() || typed(symbols[id]).is_behind)) {
        throw ParseError("this lookaround cannot be repeated", source.text, source.offsets[node]);
      }
      revised.push_back(labels[node]);
      offsets.resize(revised.size(), source.offsets[node]);
    }
    labels = std::move(revised);
    source.offsets = std::move(offsets);
    if (!beside_.empty()) add_flags_beside(labels, source, symbols);
  }

  std::optional<Objection> find_objection(const Tree& tree,
                                          const SourceMap* /*source*/) const override {
    const SignatureData& signature = data_of(tree.signature());
    if (!regex_symbols(signature).need_checks()) return std::nullopt;
    const Labels labels = labels_of(tree);
    return find_invalid_part(Outline(signature, labels, dialect_), dialect_);
  }

  bool forbids(std::string_view text) const override { return dialect_forbids(dialect_, text); }

 private:
  void add_flags_beside(Labels& labels, SourceMap& source, SymbolTable& symbols) const {
    const RegexSymbol root = typed(symbols[labels[0].symbol]);
    const bool has_flags = root.kind == Kind::pattern_flags;
    if (!has_flags) {
      labels.emplace(labels.begin());
      source.offsets.insert(source.offsets.begin(), 0);
    }
    labels[0] = {symbols.find("/" + merged_flags(beside_, has_flags ? root.written : ""), 0), 0};
  }

  RegexDialect dialect_;
  std::string beside_;
  std::optional<ReadingContext> context_;  // of the text that is being read
};

Notation make_regex_dialect(RegexDialect dialect, const std::string& beside) {
  const bool is_perl_like = syntax_rules(dialect).is_perl_like;
  Spelling group("group", "({})");
  group.rewrite = !is_perl_like;  // where every bracket captures, `revise` tells the groups
  NotationData data;
  data.table.name = syntax_rules(dialect).name;
  data.table.spellings = {{"eps", is_perl_like ? "(?:)" : "()"},
                          {"any", "."},
                          group,
                          {"concat", "{}{}", 2},
                          {"alt", "{}|{}", 1}};
  for (const char* name : {"star", "plus", "opt"}) {
    data.table.spellings.push_back(spell_regex_symbol(name, regex_symbol(name).value(), dialect));
  }
  data.table.brackets = is_perl_like ? "(?:{})" : "({})";
  data.table.spaces_matter = true;
  data.empty_operand = "nothing";
  data.lexicon = std::make_shared<RegexLexicon>(dialect, beside);
  data.constrain = [dialect](const Signature& signature) {
    return for_regex_dialect(signature, dialect);
  };
  return make_notation(std::move(data));
}

template <bool HasFreeSpacing, bool IsUnicode>
const std::vector<Notation>& dialects_beside() {
  const auto make = [](RegexDialect dialect) {
    return make_regex_dialect(dialect,
                              std::string(HasFreeSpacing ? "x" : "") + (IsUnicode ? "u" : ""));
  };
  static const std::vector<Notation> dialects{make(RegexDialect::ecmascript),
                                              make(RegexDialect::posix), make(RegexDialect::pcre2),
                                              make(RegexDialect::re2), make(RegexDialect::python)};
  return dialects;
}

}  // namespace

const std::vector<Notation>& regex_dialects(const RegexFlags& beside) {
  if (beside.free_spacing)
    return beside.unicode ? dialects_beside<true, true>() : dialects_beside<true, false>();
  return beside.unicode ? dialects_beside<false, true>() : dialects_beside<false, false>();
}

}  // namespace rapidtree::detail
