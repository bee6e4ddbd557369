#include <algorithm>
#include <set>

#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/languages/grammar/rules.hpp"

namespace rapidtree::detail::g4 {

// Of the rules that no other uses, those that end in EOF; else any that do; else the unused ones.
std::string find_start(const Grammar& grammar) {
  std::set<std::string> used;
  for (const Rule& rule : grammar.rules) {
    for (const Element& element : rule.elements) {
      if (element.kind == Element::Kind::name && element.text != rule.name)
        used.insert(element.text);
    }
  }
  std::vector<std::string> candidates;
  int best = 0;
  for (const Rule& rule : grammar.rules) {
    if (rule.is_of_lexer()) continue;
    const bool ends_in_eof =
        std::any_of(rule.body().parts.begin(), rule.body().parts.end(), [&](ElementId alternative) {
          const std::vector<ElementId>& parts = rule.elements[alternative].parts;
          if (parts.empty()) return false;
          const Element& last = rule.elements[parts.back()];
          const Element& bare =
              last.kind == Element::Kind::optional ? rule.elements[last.parts[0]] : last;
          return bare.kind == Element::Kind::name && bare.text == "EOF";
        });
    const bool is_unused = used.count(rule.name) == 0;
    const int merit = (is_unused ? 2 : 0) + (ends_in_eof ? 1 : 0) +
                      (ends_in_eof && rule.body().parts.size() == 1 && !is_unused ? 2 : 0);
    if (merit > best) candidates.clear();
    best = std::max(best, merit);
    if (merit == best) candidates.push_back(rule.name);
  }
  if (candidates.empty()) throw Error("the grammar " + grammar.name + " has no parser rule");
  if (candidates.size() == 1) return candidates[0];
  constexpr std::size_t most_listed = 20;
  candidates.resize(std::min(candidates.size(), most_listed));
  throw Error("the grammar " + grammar.name +
              " has no single start rule; choose with --start among: " + join(candidates, ", "));
}

}  // namespace rapidtree::detail::g4
