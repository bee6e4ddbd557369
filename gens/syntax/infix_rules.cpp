#include "gens/syntax/infix_rules.hpp"

#include <algorithm>

#include "gens/base/text.hpp"
#include "gens/syntax/pattern.hpp"

namespace rapidtree::detail {

InfixRules::InfixRules(const std::vector<Spelling>& spellings) : words_(words_of(spellings)) {
  for (const Spelling& spelling : spellings) {
    const std::vector<std::string_view> parts = split(spelling.pattern, ' ');
    if (parts.size() == 3 && parts[0] == "{}" && parts[2] == "{}") binary_.emplace(parts[1]);
  }
}

bool InfixRules::is_operand(const std::string& token) const {
  return !token.empty() && word_length(token) == token.size() && words_.count(token) == 0;
}

// Some language has each of these as a prefix too, as a sign, to unpack or to take an address.
bool InfixRules::needs_left_operand(const std::string& token) const {
  return binary_.count(token) != 0 && !is_listed(token, "+ - * ** & &&");
}

bool InfixRules::forbid(std::string_view text) const {
  if (has_unbalanced_brackets(text)) return true;
  std::vector<std::string> tokens = tokens_of(text, false);
  tokens.insert(tokens.begin(), "(");
  tokens.emplace_back(")");
  const auto cannot_follow = [&](const std::string& before, const std::string& after) {
    const bool follows_an_operator = binary_.count(before) != 0;
    if (after == ")") return follows_an_operator;
    if (needs_left_operand(after)) return follows_an_operator || before == "(";
    return is_operand(before) && is_operand(after);
  };
  return std::adjacent_find(tokens.begin(), tokens.end(), cannot_follow) != tokens.end();
}

bool has_unbalanced_brackets(std::string_view text) {
  return std::count(text.begin(), text.end(), '(') != std::count(text.begin(), text.end(), ')');
}

}  // namespace rapidtree::detail
