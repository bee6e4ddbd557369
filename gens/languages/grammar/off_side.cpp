#include "gens/languages/grammar/off_side.hpp"

#include <algorithm>

#include "gens/base/text.hpp"

namespace rapidtree::detail::g4 {
namespace {

// It stands right after the last token, so that the layout goes with the next one.
void add_empty(TokenType type, std::vector<Token>& tokens) {
  const std::size_t offset = tokens.empty() ? 0 : tokens.back().end;
  tokens.push_back(Token::empty_at(type, offset));
}

std::size_t column_of(std::string_view text, std::size_t offset) {
  constexpr std::size_t tab_width = 8;
  const std::string_view before = text.substr(0, offset);
  std::size_t column = 0;
  for (const char each : before.substr(before.find_last_of("\n\r\f") + 1))
    column += each == '\t' ? tab_width - column % tab_width : 1;
  return column;
}

// Whether some alternative has that token, or a run of it, right before INDENT.
bool indents_after(const std::string& line_end, const Grammar& grammar) {
  for (const Rule& rule : grammar.rules) {
    const auto opens_a_block = [&](ElementId first, ElementId second) {
      const Element& before = rule.elements[first];
      const bool is_a_run = before.kind == Element::Kind::plus;
      return (is_a_run ? rule.elements[before.parts[0]] : before).text == line_end &&
             rule.elements[second].text == "INDENT";
    };
    for (const Element& element : rule.elements) {
      const std::vector<ElementId>& parts = element.parts;
      if (std::adjacent_find(parts.begin(), parts.end(), opens_a_block) != parts.end()) return true;
    }
  }
  return false;
}

}  // namespace

std::optional<OffSideTokens> off_side_tokens_of(const Grammar& grammar, const Lexer& lexer) {
  const Network& network = lexer.network();
  const std::optional<TokenType> indent = network.find_type("INDENT");
  const std::optional<TokenType> dedent = network.find_type("DEDENT");
  const auto makes_one = [&](const Network::Entry& entry) {
    return entry.type == indent || entry.type == dedent;
  };
  if (!indent || !dedent || std::any_of(network.entries.begin(), network.entries.end(), makes_one))
    return std::nullopt;
  Modes modes{0};
  const std::optional<Token> line_end = lexer.token_at("\n", 0, modes);
  if (!line_end || line_end->is_hidden) return std::nullopt;
  if (!indents_after(network.type_names[line_end->type], grammar)) return std::nullopt;
  return OffSideTokens{line_end->type, *indent, *dedent};
}

bool Indentation::add(const Token& token, std::vector<Token>& tokens) {
  if (token.type == types_.line_end) {
    end_line(token, tokens);
    return true;
  }
  if (!line_has_tokens_ && !start_line(token.start, tokens)) return false;
  if (token.end == token.start + 1) {
    if (is_one_of(text_[token.start], "([{")) ++open_brackets_;
    if (is_one_of(text_[token.start], ")]}") && open_brackets_ > 0) --open_brackets_;
  }
  tokens.push_back(token);
  return true;
}

void Indentation::end_line(Token token, std::vector<Token>& tokens) {
  const std::size_t last_break =
      text_.substr(token.start, token.end - token.start).find_last_of("\n\r\f");
  if (open_brackets_ > 0 || !line_has_tokens_ || last_break == std::string_view::npos) return;
  token.end = token.start + last_break + 1;  // the rule may take the next line's indentation too
  tokens.push_back(token);
  line_has_tokens_ = false;
}

bool Indentation::start_line(std::size_t offset, std::vector<Token>& tokens) {
  const std::size_t column = column_of(text_, offset);
  const auto block_column = [&] { return columns_.empty() ? 0 : columns_.back(); };
  if (column > block_column()) {
    columns_.push_back(column);
    add_empty(types_.indent, tokens);
  }
  for (; column < block_column(); columns_.pop_back()) add_empty(types_.dedent, tokens);
  line_has_tokens_ = true;
  return column == block_column();
}

void Indentation::finish(std::vector<Token>& tokens) {
  if (line_has_tokens_) add_empty(types_.line_end, tokens);
  line_has_tokens_ = false;
  for (; !columns_.empty(); columns_.pop_back()) add_empty(types_.dedent, tokens);
}

}  // namespace rapidtree::detail::g4
