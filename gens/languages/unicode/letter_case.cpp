#include "gens/languages/unicode/letter_case.hpp"

#include <map>

#include "gens/base/utf8.hpp"
#include "gens/languages/unicode/properties.hpp"

namespace rapidtree::detail {
namespace {

using CaseClasses = std::map<char32_t, std::u32string>;  // for each letter, all of its class

CaseClasses classes_under(CaseRule rule) {
  std::vector<std::pair<char32_t, char32_t>> images =
      case_mapping(rule == CaseRule::same_lower_case   ? "lower"
                   : rule == CaseRule::same_upper_case ? "upper"
                                                       : "fold");
  if (rule == CaseRule::folding_of_python)
    images.insert(images.end(), {{0x130, U'i'}, {0x131, U'i'}});
  CaseClasses by_image;
  for (const auto& [code, image] : images) {
    if (rule == CaseRule::ascii && code > 127) continue;
    if (rule == CaseRule::same_upper_case && (is_astral(code) || (code > 127 && image <= 127)))
      continue;
    by_image.try_emplace(image, 1, image).first->second += code;
  }
  CaseClasses classes;
  for (const auto& each : by_image) {
    for (const char32_t code : each.second) classes[code] = each.second;
  }
  return classes;
}

template <CaseRule Rule>
const CaseClasses& kept_classes() {
  static const CaseClasses classes = classes_under(Rule);
  return classes;
}

const CaseClasses& case_classes(CaseRule rule) {
  switch (rule) {
    case CaseRule::ascii:
      return kept_classes<CaseRule::ascii>();
    case CaseRule::simple_folding:
      return kept_classes<CaseRule::simple_folding>();
    case CaseRule::folding_of_python:
      return kept_classes<CaseRule::folding_of_python>();
    case CaseRule::same_lower_case:
      return kept_classes<CaseRule::same_lower_case>();
    default:
      return kept_classes<CaseRule::same_upper_case>();
  }
}

}  // namespace

std::u32string_view case_variants(char32_t code, CaseRule rule) {
  const CaseClasses& classes = case_classes(rule);
  const auto found = classes.find(code);
  return found == classes.end() ? std::u32string_view() : found->second;
}

CharSet with_case_variants(CharSet set, CaseRule rule) {
  const CaseClasses& classes = case_classes(rule);
  for (const CharSet::Range range : std::vector(set.ranges)) {
    for (auto each = classes.lower_bound(range.first); each != classes.upper_bound(range.last);
         ++each) {
      for (const char32_t code : each->second) {
        if (code < range.first || code > range.last) set.ranges.push_back({code, code});
      }
    }
  }
  set.normalize();
  return set;
}

}  // namespace rapidtree::detail
