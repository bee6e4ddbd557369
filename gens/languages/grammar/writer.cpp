#include "gens/languages/grammar/writer.hpp"

#include <algorithm>

#include <rapidtree/rng.hpp>

#include "gens/base/text.hpp"

namespace rapidtree::detail::g4 {

Writer::Writer(const Lexer& lexer, const Vocabulary& vocabulary, const SignatureData& signature,
               const GrammarSymbols& symbols)
    : lexer_(lexer),
      vocabulary_(vocabulary),
      touches_itself_(lexer.network().type_names.size()),
      tail_(signature.by_name.at(tail_name)),
      needs_no_checks_(vocabulary.usual_separator(0) == " " && symbols.fixed_tokens.empty()) {
  for (const std::optional<TokenType>& type : symbols.types) {
    types_.push_back(type.value_or(no_token));
    is_token_.push_back(type.has_value());
    if (!type) continue;
    for (const TokenText& text : vocabulary.texts(*type))
      needs_no_checks_ = needs_no_checks_ && text.stands_alone;
  }
  for (const auto& [symbol, token] : symbols.fixed_tokens) {
    const bool is_first = ends_with(signature.symbols[symbol].name(), ".1");
    fixed_[symbol] = {types_[symbol], vocabulary.value_of(token), is_first};
  }
  find_doubled_signs(signature);
}

void Writer::find_doubled_signs(const SignatureData& signature) {
  for (const std::vector<PlaceId>& operands : signature.argument_sorts) {
    for (std::size_t i = 1; i < operands.size(); ++i) {
      const std::vector<SymbolId>& symbols = signature.places[operands[i]].symbols;
      if (operands[i] != operands[i - 1] || symbols.size() != 1) continue;
      const TokenType type = types_[symbols[0]];
      if (type == no_token || vocabulary_.texts(type).size() != 1) continue;
      const std::string& sign = vocabulary_.texts(type)[0].text;
      if (sign.size() != 1 || !is_one_of(sign[0], "<>=&|+-*:.?")) continue;
      // No run of the sign may be a token of its own.
      constexpr std::size_t longest_run = 8;
      const std::string run(longest_run, sign[0]);
      Modes modes{0};
      const std::optional<Token> first = lexer_.token_at(run, 0, modes);
      touches_itself_[type] = first && first->end == 1 && first->read_to < longest_run;
    }
  }
}

bool Writer::should_touch(const Draft& draft, TokenType type) const {
  if (!draft.last || (draft.last->type == type && touches_itself_[type])) return true;
  const auto has_one_text = [&](TokenType each) { return vocabulary_.texts(each).size() == 1; };
  const bool is_in_a_pushed_mode = draft.modes.size() > 1 && draft.modes.back() != 0;
  return is_in_a_pushed_mode && (has_one_text(draft.last->type) || has_one_text(type));
}

std::optional<std::string> Writer::write(const TreeData& tree) const {
  std::optional<std::string> text;
  const bool has_a_tail = tree.words.back() < 0;
  if (needs_no_checks_ && !has_a_tail) text = write_with_spaces(tree);
  return text ? text : write_checked(tree);
}

// Nothing unless every token is as it was drawn. Shrunk ones have no space before them.
std::optional<std::string> Writer::write_with_spaces(const TreeData& tree) const {
  std::string text;
  text.reserve(2 * tree.size);
  bool has_ended = false;
  bool is_as_drawn = true;
  TokenType last_type = no_token;
  for_each_marked(tree, is_token_, [&](NodeIndex node) {
    const TokenType type = types_[tree.id(node)];
    if (has_ended || vocabulary_.texts(type).empty() ||
        tree.words[node] < Vocabulary::plain_values) {
      has_ended = true;
      is_as_drawn = is_as_drawn && type == 0;
      return;
    }
    if (!text.empty() && (type != last_type || !touches_itself_[type])) text += ' ';
    last_type = type;
    text += vocabulary_.pick(type, tree.words[node]).text;
  });
  if (!is_as_drawn) return std::nullopt;
  return text;
}

// With what ends the file. Nothing unless the lexer reads the pieces back.
std::optional<std::string> Writer::finished(Draft draft, const std::vector<Piece>& pieces,
                                            Word tail) const {
  append_opaque(draft, tail);
  if (tail < 0) draft.text += vocabulary_.written(tail).layout;
  TokenStream stream(lexer_, vocabulary_.off_side(), draft.text, std::move(draft.gaps));
  for (std::size_t matched = 0; matched <= pieces.size();) {
    const TokenType wanted = matched < pieces.size() ? pieces[matched].type : 0;
    const std::optional<std::size_t> next =
        stream.next() == wanted ? matched + 1 : stream.go_back();
    if (!next) return std::nullopt;
    matched = *next;
  }
  if (stream.tokens().back().end != draft.text.size()) return std::nullopt;
  return std::move(draft.text);
}

void Writer::append_opaque(Draft& draft, Word value) const {
  if (value >= 0) return;
  const std::string& opaque = vocabulary_.written(value).opaque;
  if (opaque.empty()) return;
  draft.gaps.push_back({draft.text.size(), draft.text.size() + opaque.size()});
  draft.text += opaque;
  draft.last.reset();
  draft.line_start = draft.text.size();
  draft.modes_at_last = draft.modes;
}

bool Writer::try_to_append(Draft& draft, TokenType type, const std::string& layout,
                           const std::string& text) const {
  constexpr int most_hidden_tokens = 1000;
  const std::size_t old_size = draft.text.size();
  draft.text += layout;
  draft.text += text;
  Modes modes = draft.modes_at_last;
  std::optional<Token> token;
  if (draft.last)
    token = lexer_.token_at_preferring(draft.last->type, draft.text, draft.last->start, modes);
  bool is_sound =
      !draft.last || (token && token->type == draft.last->type && token->end == old_size);
  for (int hidden = 0; is_sound && hidden < most_hidden_tokens; ++hidden) {
    const Modes before = modes;
    token =
        lexer_.token_at_preferring(type, draft.text, token ? token->end : draft.line_start, modes);
    is_sound = token && token->is_hidden && token->end < draft.text.size();
    if (!token || token->is_hidden || token->type != type || token->end != draft.text.size())
      continue;
    draft.last = token;
    draft.modes_at_last = before;
    draft.modes = modes;
    return true;
  }
  draft.text.resize(old_size);
  return false;
}

// False if the piece is an ordinary token, which is still to be written.
bool Writer::append_off_side(Draft& draft, const Piece& piece) const {
  constexpr std::size_t block_width = 4;
  const OffSideTokens& types = *vocabulary_.off_side();
  if (piece.type == types.indent) ++draft.open_blocks;
  if (piece.type == types.dedent && draft.open_blocks > 0) --draft.open_blocks;
  if (piece.type == types.indent || piece.type == types.dedent) return true;
  const std::string layout = piece.value < 0 ? vocabulary_.written(piece.value).layout : "";
  if (piece.type == types.line_end) {
    draft.text += layout + "\n";
    draft.last.reset();
    return true;
  }
  if (draft.last) return false;
  draft.text += layout.substr(0, layout.rfind('\n') + 1);  // the comments above the line
  draft.text.append(block_width * draft.open_blocks, ' ');
  draft.line_start = draft.text.size();
  draft.modes_at_last = draft.modes;
  return false;
}

// What is to stand before the piece, if the lexer allows it.
std::string Writer::layout_for(const Draft& draft, const Piece& piece) const {
  if (!draft.last && vocabulary_.off_side()) return "";
  if (!piece.is_spaced) return piece.value < 0 ? vocabulary_.written(piece.value).layout : "";
  if (should_touch(draft, piece.type)) return "";
  return vocabulary_.usual_separator(draft.modes.back());
}

bool Writer::append(Draft& draft, const Piece& piece) const {
  append_opaque(draft, piece.value);
  if (vocabulary_.off_side() && append_off_side(draft, piece)) return true;
  constexpr std::uint64_t other_texts = 6;
  const std::vector<std::string>& separators = vocabulary_.separators(draft.modes.back());
  const auto with_any_separator = [&](const std::string& wanted, const std::string& text) {
    return try_to_append(draft, piece.type, wanted, text) ||
           (!wanted.empty() && try_to_append(draft, piece.type, "", text)) ||
           std::any_of(separators.begin(), separators.end(), [&](const std::string& separator) {
             return try_to_append(draft, piece.type, separator, text);
           });
  };
  const std::string wanted = layout_for(draft, piece);
  if (piece.value < 0) return with_any_separator(wanted, vocabulary_.written(piece.value).text);
  if (with_any_separator(wanted, vocabulary_.pick(piece.type, piece.value).text)) return true;
  const std::vector<TokenText>& texts = vocabulary_.texts(piece.type);
  std::size_t tried = 0;
  for (std::size_t step = 0; texts.size() > 1 && step < texts.size() && tried < other_texts;
       ++step) {
    const TokenText& other =
        texts[(mix(static_cast<std::uint64_t>(piece.value)) % texts.size() + step) % texts.size()];
    if (other.mode != draft.modes.back()) continue;
    ++tried;
    if (with_any_separator(wanted, other.text)) return true;
  }
  return false;
}

std::optional<std::string> Writer::write_checked(const TreeData& tree) const {
  std::vector<Piece> pieces;
  Word tail = 0;
  bool has_ended = false;
  for (std::size_t node = 0; node < tree.size; ++node) {
    Piece piece{types_[tree.id(node)], tree.words[node],
                tree.words[node] >= Vocabulary::plain_values};
    if (const auto fixed = fixed_.find(tree.id(node)); fixed != fixed_.end()) piece = fixed->second;
    if (tree.id(node) == tail_) tail = piece.value;
    has_ended = has_ended || piece.type == 0;
    if (piece.type == no_token || piece.type == 0) continue;
    if (has_ended || (piece.value >= 0 && vocabulary_.texts(piece.type).empty()))
      return std::nullopt;
    pieces.push_back(piece);
  }
  const auto is_as_read = [](const Piece& piece) { return piece.value < 0 && !piece.is_spaced; };
  if (std::all_of(pieces.begin(), pieces.end(), is_as_read)) {
    Draft as_read;
    for (const Piece& piece : pieces) {
      append_opaque(as_read, piece.value);
      const WrittenToken& token = vocabulary_.written(piece.value);
      as_read.text.append(token.layout).append(token.text);
    }
    if (auto text = finished(std::move(as_read), pieces, tail)) return text;
  }

  Draft draft;
  for (const Piece& piece : pieces) {
    if (!append(draft, piece)) return std::nullopt;
  }
  if (tail < 0) {
    if (auto text = finished(draft, pieces, tail)) return text;
  }
  return finished(std::move(draft), pieces, 0);
}

}  // namespace rapidtree::detail::g4
