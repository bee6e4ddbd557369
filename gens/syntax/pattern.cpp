#include "gens/syntax/pattern.hpp"

#include <algorithm>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/tree/signature_data.hpp"

namespace rapidtree::detail {
namespace {

void check_pattern(const std::string& text, bool rewrite, const Symbol& symbol) {
  const std::string owner = "the spelling " + quote(text) + " of " + quote(symbol.name());
  const Pattern pattern(text, 0, Associativity::left);
  const std::size_t operands = pattern.count(Piece::Slot::operand);
  if (pattern.numbered && !rewrite) {
    throw Error(owner + " numbers its operands, which only a rewrite may do; write {}");
  }
  const bool beyond = std::any_of(pattern.pieces.begin(), pattern.pieces.end(), [&](auto& piece) {
    return piece.slot == Piece::Slot::operand && piece.operand >= symbol.arity();
  });
  if (beyond || (!pattern.numbered && operands != symbol.arity())) {
    throw Error(owner + " has room for " + std::to_string(operands) +
                " operands, and the symbol has " + std::to_string(symbol.arity()) +
                "; write {} for each");
  }
  if (pattern.count(Piece::Slot::value) != (carries_values(symbol) ? 1 : 0)) {
    throw Error(owner + (carries_values(symbol) ? " needs {value} once"
                                                : " has {value}, and the symbol carries none"));
  }
  // `{}` alone passes an operand of another sort through. Of the same sort, it could never be read.
  const auto own_sort = [&](const Sort& sort) {
    return !sort.items() &&
           std::count(sort.names().begin(), sort.names().end(), symbol.sort().names()[0]) != 0;
  };
  if (!rewrite && trim(text) == "{}" && own_sort(symbol.arguments()[0])) {
    throw Error(owner + " has no text of its own");
  }
}

}  // namespace

Power power_of(int precedence) { return 2 * (precedence == 0 ? max_precedence + 1 : precedence); }

Pattern::Pattern(std::string_view text, int level, Associativity associativity) {
  std::string literal;
  std::size_t next_operand = 0;
  while (!text.empty()) {
    const std::size_t close = text[0] == '{' ? text.substr(0, 8).find('}') : std::string_view::npos;
    const std::string_view inside =
        close == std::string_view::npos ? std::string_view("?") : text.substr(1, close - 1);
    const std::size_t number = to_number<std::size_t>(inside).value_or(0);
    if (inside.empty() || inside == "value" || number > 0) {
      if (inside == "value") {
        pieces.push_back({std::move(literal), Piece::Slot::value});
      } else {
        pieces.push_back(
            {std::move(literal), Piece::Slot::operand, number > 0 ? number - 1 : next_operand++});
      }
      numbered = numbered || number > 0;
      literal.clear();
      text.remove_prefix(close + 1);
    } else {
      literal += text[0];
      text.remove_prefix(starts_with(text, "{{") || starts_with(text, "}}") ? 2 : 1);
    }
  }
  pieces.push_back({std::move(literal), Piece::Slot::none});

  const Power power = power_of(level);
  if (pieces.size() > 1) {
    if (pieces[0].slot == Piece::Slot::operand && pieces[0].text.empty()) left = power;
    if (pieces[pieces.size() - 2].slot == Piece::Slot::operand && pieces.back().text.empty()) {
      right = associativity == Associativity::right ? power - 1 : power;
    }
  }
  precedence = left == 0 && right == 0 ? closed_precedence : power / 2;
}

std::size_t Pattern::count(Piece::Slot kind) const {
  return static_cast<std::size_t>(std::count_if(
      pieces.begin(), pieces.end(), [&](const Piece& piece) { return piece.slot == kind; }));
}

std::string literal_pattern(std::string_view text) {
  std::string pattern;
  for (const char each : text) pattern.append(each == '{' || each == '}' ? 2 : 1, each);
  return pattern;
}

std::vector<std::string> tokens_of(std::string_view text, bool spaces_matter) {
  if (spaces_matter && !text.empty()) return {std::string(text)};
  const auto stands_alone = [](char c) { return c == '(' || c == ')' || c == ','; };
  std::vector<std::string> tokens;
  while (text.remove_prefix(space_length(text)), !text.empty()) {
    std::size_t length = stands_alone(text[0]) ? 1 : word_length(text);
    if (text[0] == '\\' && word_length(text.substr(1)) > 0)
      length = 1 + word_length(text.substr(1));
    if (length == 0) {
      do {
        next_code_point(text, length);
      } while (length < text.size() && !stands_alone(text[length]) &&
               space_length(text.substr(length)) + word_length(text.substr(length)) == 0);
    }
    tokens.emplace_back(text.substr(0, length));
    text.remove_prefix(length);
  }
  return tokens;
}

std::set<std::string> words_of(const std::vector<Spelling>& spellings) {
  std::set<std::string> words;
  for (const Spelling& spelling : spellings) {
    std::vector<std::string> patterns = spelling.synonyms;
    if (!spelling.rewrite) patterns.push_back(spelling.pattern);
    for (const std::string& pattern : patterns) {
      for (const Piece& piece : Pattern(pattern, 0, Associativity::left).pieces) {
        for (std::string& token : tokens_of(piece.text, false)) words.insert(std::move(token));
      }
    }
  }
  return words;
}

void check_spelling(const Spelling& spelling, const Symbol& symbol) {
  for (const int level : {spelling.precedence, spelling.brackets_up_to}) {
    if (level < 0 || level > max_precedence) {
      throw Error("the precedence " + std::to_string(level) + " of " + quote(symbol.name()) +
                  " is not in 0.." + std::to_string(max_precedence));
    }
  }
  check_pattern(spelling.pattern, spelling.rewrite, symbol);
  for (const std::string& synonym : spelling.synonyms) check_pattern(synonym, false, symbol);
}

}  // namespace rapidtree::detail
