// What every infix syntax forbids, whatever it has beyond our table of it: brackets that do not
// balance, two operands side by side, and a binary operator that lacks an operand.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <rapidtree/notation.hpp>

namespace rapidtree::detail {

class InfixRules {
 public:
  explicit InfixRules(const std::vector<Spelling>& spellings);

  bool forbid(std::string_view text) const;

 private:
  bool is_operand(const std::string& token) const;
  bool needs_left_operand(const std::string& token) const;

  std::set<std::string> words_;
  std::set<std::string> binary_;
};

bool has_unbalanced_brackets(std::string_view text);

}  // namespace rapidtree::detail
