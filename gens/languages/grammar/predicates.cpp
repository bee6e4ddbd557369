#include "gens/languages/grammar/predicates.hpp"

#include <algorithm>
#include <iterator>
#include <set>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::detail::g4 {

std::string without_spaces(std::string_view code) {
  std::string kept;
  std::copy_if(code.begin(), code.end(), std::back_inserter(kept),
               [](char each) { return !is_one_of(each, " \t\n"); });
  return kept;
}

void fix_predicate(Grammar& grammar, const Setting& setting) {
  const std::string code = without_spaces(setting.texts[0]);
  const bool is_true = setting.texts[1] == "true";
  const std::string negation = starts_with(code, "!") ? code.substr(1) : "!" + code;
  const std::string& holds = is_true ? code : negation;
  const std::string& fails = is_true ? negation : code;
  std::set<std::string> known;
  for (Rule& rule : grammar.rules) {
    for (Element& element : rule.elements) {
      std::vector<std::string>& unknown = element.predicates;
      known.insert(unknown.begin(), unknown.end());
      if (std::count(unknown.begin(), unknown.end(), fails) != 0)
        element.has_a_false_predicate = true;
      const auto is_fixed = [&](const std::string& each) { return each == holds || each == fails; };
      unknown.erase(std::remove_if(unknown.begin(), unknown.end(), is_fixed), unknown.end());
    }
  }
  if (known.count(code) + known.count(negation) != 0) return;
  throw Error(setting.location + "there is no unknown predicate " + quote(setting.texts[0]) +
              near_miss(code, {known.begin(), known.end()}));
}

}  // namespace rapidtree::detail::g4
