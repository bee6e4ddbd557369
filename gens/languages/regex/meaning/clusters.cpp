// Extended grapheme clusters, after Unicode's annex 29. PCRE2 10.42 also joins two pictographs that
// have no joiner between them.
#include "gens/base/text.hpp"
#include "gens/languages/regex/meaning/matcher.hpp"
#include "gens/languages/unicode/properties.hpp"

namespace rapidtree::detail {
namespace {

// The short name of a letter's kind of grapheme break; "EP" for a pictograph.
std::string_view break_kind(char32_t code) {
  for (const char* name :
       {"CR", "LF", "CN", "EX", "ZWJ", "RI", "PP", "SM", "L", "V", "T", "LV", "LVT"}) {
    if (find_property(PropertyKind::grapheme_break, name)->members.contains(code)) return name;
  }
  return find_property(PropertyKind::binary, "ExtPict")->members.contains(code) ? "EP" : "XX";
}

bool are_joined(std::string_view left, std::string_view right) {
  if (is_listed(left, "CR LF CN") || is_listed(right, "CR LF CN"))
    return left == "CR" && right == "LF";
  if (left == "PP" || is_listed(right, "EX ZWJ SM")) return true;
  if (left == "L") return is_listed(right, "L V LV LVT");
  if (left == "LV" || left == "V") return right == "V" || right == "T";
  if (left == "LVT" || left == "T") return right == "T";
  return left == right && (left == "RI" || left == "EP");
}

}  // namespace

std::size_t end_of_cluster(Letters text, std::size_t at) {
  std::string_view left = break_kind(text[at]);
  while (++at < text.size()) {
    const std::string_view right = break_kind(text[at]);
    std::size_t indicators = 0;  // they go in pairs, counted from before the start
    while (right == "RI" && indicators < at && break_kind(text[at - 1 - indicators]) == "RI")
      ++indicators;
    if (!are_joined(left, right) || (left == "RI" && right == "RI" && indicators % 2 == 0)) break;
    if (left != "EP" || !is_listed(right, "EX ZWJ")) left = right;
  }
  return at;
}

}  // namespace rapidtree::detail
