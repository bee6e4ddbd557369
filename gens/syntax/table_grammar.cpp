#include "gens/syntax/table_grammar.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/syntax/symbol_table.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {

bool needs_a_general_parser(const Signature& signature, const NotationData& notation) {
  if (notation.lexicon) return false;
  const std::vector<Spelling>& spellings = notation.table.spellings;
  return data_of(signature).has_links ||
         std::any_of(spellings.begin(), spellings.end(), [](const Spelling& spelling) {
           return !spelling.rewrite && (spelling.pattern.empty() || trim(spelling.pattern) == "{}");
         });
}

class TableGrammar::Builder {
 public:
  explicit Builder(TableGrammar& owner)
      : owner_(owner), symbols_(data_of(owner.signature_)), notation_(data_of(owner.notation_)) {}

  Cfg run() {
    add_terminals();
    cfg_.terminals = cfg_.names = static_cast<Name>(first_literal + owner_.terminals_.size());
    cfg_.start = name_of({symbols_.root_sorts, 0, 0});
    while (!unfilled_.empty()) {
      const Key key = unfilled_.back();
      unfilled_.pop_back();
      fill(key);
    }
    return std::move(cfg_);
  }

 private:
  using Key = std::tuple<PlaceId, Power, Power>;

  std::vector<std::pair<Spelling, Pattern>> patterns_of(const Symbol& symbol) const {
    const Spelling spelling = spelling_of(notation_, symbol, owner_.signature_);
    std::vector<std::pair<Spelling, Pattern>> patterns;
    std::vector<std::string> texts = spelling.synonyms;
    if (!spelling.rewrite) texts.insert(texts.begin(), spelling.pattern);
    patterns.reserve(texts.size());
    for (const std::string& text : texts) {
      patterns.emplace_back(spelling, Pattern(text, spelling.precedence, spelling.associativity));
    }
    return patterns;
  }

  void add_terminals() {
    std::vector<std::string> texts{"-"};
    std::vector<Pattern> patterns{{notation_.table.brackets, 0, Associativity::left}};
    for (const Symbol& symbol : symbols_.symbols) {
      for (const auto& each : patterns_of(symbol)) patterns.push_back(each.second);
      const auto* strings = std::get_if<Strings>(&symbol.values());
      if (strings != nullptr) texts.insert(texts.end(), strings->begin(), strings->end());
    }
    for (const Pattern& pattern : patterns) {
      for (const Piece& piece : pattern.pieces) texts.push_back(piece.text);
    }
    for (const std::string& text : texts) {
      for (const Token& token : owner_.tokens_in(text)) {
        if (token.terminal == end) continue;
        const auto terminal = static_cast<Name>(first_literal + owner_.terminals_.size());
        owner_.terminals_.emplace(text.substr(token.offset, token.length), terminal);
      }
    }
  }

  void append_text(std::string_view text, std::vector<Name>& right) const {
    for (const Token& token : owner_.tokens_in(text)) right.push_back(token.terminal);
    right.pop_back();
  }

  Name name_of(const Key& key) {
    const auto [found, is_new] = names_.emplace(key, cfg_.names);
    if (is_new) {
      cfg_.add_nonterminal();
      unfilled_.push_back(key);
    }
    return found->second;
  }

  void add(Cfg::Production production, Meaning meaning = {}) {
    cfg_.productions.push_back(std::move(production));
    owner_.meanings_.push_back(meaning);
    owner_.values_.emplace_back();
  }

  Name value_name(SymbolId symbol) {
    const auto [found, is_new] = value_names_.emplace(symbol, cfg_.names);
    if (!is_new) return found->second;
    const Name name = cfg_.add_nonterminal();
    const auto add_value = [&](std::vector<Name> right) {
      const std::size_t tokens = right.size();
      add({name, std::move(right)});
      owner_.values_.back() = {symbol, tokens};
    };
    const Values& values = symbols_.symbols[symbol].values();
    if (const auto* strings = std::get_if<Strings>(&values)) {
      for (const std::string& text : *strings) {
        std::vector<Name> right;
        append_text(text, right);
        add_value(std::move(right));
      }
      const auto is_word = [](const std::string& text) { return word_length(text) == text.size(); };
      if (std::all_of(strings->begin(), strings->end(), is_word)) add_value({other_word});
      return name;
    }
    const auto* integers = std::get_if<Integers>(&values);
    std::vector<Name> numbers{other_integer};
    if (integers == nullptr) numbers.push_back(other_real);
    for (const auto& [text, terminal] : owner_.terminals_) {
      if (read_value(values, text) && number_length(text) == text.size())
        numbers.push_back(terminal);
    }
    const bool may_be_negative =
        integers != nullptr ? integers->min < 0 : std::get<Reals>(values).min < 0;
    for (const Name number : numbers) {
      add_value({number});
      if (may_be_negative) add_value({owner_.terminals_.at("-"), number});
    }
    return name;
  }

  void add_symbol(const Key& key, SymbolId id, const Spelling& spelling, const Pattern& pattern) {
    const auto [place, before, after] = key;
    const Symbol& symbol = symbols_.symbols[id];
    const bool stays_bare =
        is_unbracketed(notation_.table, symbol.sort()) || trim(spelling.pattern) == "{}";
    const bool is_pulled_apart = (pattern.left != 0 && pattern.left <= before) ||
                                 (pattern.right != 0 && pattern.right < after);
    if (is_pulled_apart && !stays_bare) return;
    std::vector<Name> right;
    for (std::size_t i = 0; i < pattern.pieces.size(); ++i) {
      const Piece& piece = pattern.pieces[i];
      append_text(piece.text, right);
      if (piece.slot == Piece::Slot::value) right.push_back(value_name(id));
      if (piece.slot != Piece::Slot::operand) continue;
      const bool at_left_edge = i == 0 && pattern.left != 0;
      const bool at_right_edge = i + 2 == pattern.pieces.size() && pattern.right != 0;
      const PlaceId operand = symbols_.argument_sorts[id][piece.operand];
      Key inner{operand, 0, 0};
      if (at_left_edge) inner = {operand, before, pattern.left};
      if (at_right_edge) inner = {operand, pattern.right, after};
      if (at_left_edge && at_right_edge) inner = {operand, before, after};
      if (symbols_.places[operand].list) inner = {operand, 0, 0};
      right.push_back(name_of(inner));
    }
    add({names_.at(key), std::move(right)}, {id});
  }

  void fill(const Key& key) {
    const PlaceInfo& place = symbols_.places[std::get<0>(key)];
    if (const std::optional<ListInfo>& list = place.list) {
      std::vector<Name> right{name_of({symbols_.argument_sorts[list->item][0], 0, 0})};
      append_text(separator_of(notation_, symbols_.symbols[list->item], owner_.signature_), right);
      return add({names_.at(key), std::move(right), list->items}, {std::nullopt, &*list});
    }
    for (const SymbolId id : place.symbols) {
      for (const auto& [spelling, pattern] : patterns_of(symbols_.symbols[id]))
        add_symbol(key, id, spelling, pattern);
    }
    if (is_unbracketed(notation_.table, place.named)) return;
    const Pattern brackets(notation_.table.brackets, 0, Associativity::left);
    std::vector<Name> right;
    append_text(brackets.pieces[0].text, right);
    right.push_back(name_of({std::get<0>(key), 0, 0}));
    append_text(brackets.pieces[1].text, right);
    add({names_.at(key), std::move(right)});
  }

  TableGrammar& owner_;
  const SignatureData& symbols_;
  const NotationData& notation_;
  Cfg cfg_;
  std::map<Key, Name> names_;
  std::map<SymbolId, Name> value_names_;
  std::vector<Key> unfilled_;
};

TableGrammar::TableGrammar(const Signature& signature, Notation notation)
    : signature_(signature), notation_(std::move(notation)) {
  parser_.emplace(Builder(*this).run());
}

// A token is a number, a word or one other character. Where spaces matter, each character is one.
std::vector<TableGrammar::Token> TableGrammar::tokens_in(std::string_view text) const {
  const bool spaces_matter = data_of(notation_).table.spaces_matter;
  std::vector<Token> tokens;
  for (std::size_t offset = 0;;) {
    if (!spaces_matter) offset += space_length(text.substr(offset));
    const std::string_view rest = text.substr(offset);
    Token token{end, offset, 0};
    if (!rest.empty() && is_digit(rest[0])) {
      token.length = number_length(rest);
      if (rest[token.length - 1] == '.') --token.length;
      const bool is_whole = std::all_of(rest.begin(), rest.begin() + token.length, is_digit);
      token.terminal = is_whole ? other_integer : other_real;
    } else if (!spaces_matter && word_length(rest) > 0) {
      token = {other_word, offset, word_length(rest)};
    } else if (!rest.empty()) {
      token.terminal = other_sign;
      next_code_point(rest, token.length);
    }
    const auto known = terminals_.find(rest.substr(0, token.length));
    if (known != terminals_.end()) token.terminal = known->second;
    tokens.push_back(token);
    if (rest.empty()) return tokens;
    offset += token.length;
  }
}

Tree TableGrammar::parse(std::string_view text, const SymbolMaker& make_missing) const {
  const std::vector<Token> tokens = tokens_in(text);
  std::vector<Name> names;
  names.reserve(tokens.size());
  for (const Token& token : tokens) names.push_back(token.terminal);
  const EarleyResult result = parser_->parse(names);
  if (result.derivation.empty()) {
    const Token& token = tokens[result.failed_at];
    throw ParseError(token.terminal == end
                         ? "the text ends too soon"
                         : quote(text.substr(token.offset, token.length)) + " cannot stand here",
                     text, token.offset);
  }

  SymbolTable symbols(signature_, make_missing, text);
  Labels labels;
  std::vector<std::size_t> offsets;
  walk_derivation(result.derivation, meanings_, [&](SymbolId symbol, const Derived& node) {
    labels.push_back({symbol, 0});
    offsets.push_back(tokens[node.first_token].offset);
  });
  // A value comes after its own node and after the whole of any operand before it.
  std::map<SymbolId, std::vector<std::size_t>> waiting;
  std::size_t label = 0;
  for (const Derived& node : result.derivation) {
    if (const std::optional<SymbolId> symbol = meanings_[node.production].symbol) {
      while (data_of(signature_).is_list_link(labels[label].symbol)) ++label;
      waiting[*symbol].push_back(label++);
    }
    if (!values_[node.production]) continue;
    const auto [symbol, count] = *values_[node.production];
    const std::size_t start = tokens[node.first_token].offset;
    const Token& last = tokens[node.first_token + count - std::min<std::size_t>(count, 1)];
    const std::string_view written =
        text.substr(start, count == 0 ? 0 : last.offset + last.length - start);
    const std::optional<Word> value = symbols.read(symbol, written);
    if (!value)
      throw ParseError(quote(written) + " is not a value of " + quote(symbols[symbol].name()), text,
                       start);
    symbols.admit(symbol, *value, start);
    labels[waiting[symbol].back()].value = *value;
    waiting[symbol].pop_back();
  }
  return symbols.finish(labels, offsets);
}

}  // namespace rapidtree::detail
