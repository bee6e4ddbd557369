// The members of Unicode properties that tokens are written with: those in a few common scripts,
// on which all versions of Unicode agree. The texts of tokens are a stored format, so these stay.
#include "gens/base/text.hpp"
#include "gens/languages/grammar/scanner.hpp"

namespace rapidtree::detail::g4 {

std::vector<CharSet::Range> familiar_members(std::string_view name) {
  struct Row {
    const char* names;
    std::u32string_view ranges;
  };
  static constexpr Row rows[] = {
      {"lu uppercase_letter upper uppercase latin l", U"AZÀÖØÞ"},
      {"ll lowercase_letter lower lowercase latin l", U"azßöøÿ"},
      {"lu uppercase_letter upper uppercase l", U"ΑΡΣΩЀЯ"},
      {"ll lowercase_letter lower lowercase l", U"αωаџ"},
      {"latin l", U"Āɏ"},
      {"greek", U"ΑΡΣΩαω"},
      {"cyrillic", U"Ѐџ"},
      {"han", U"\u4E00\u9FA5"},
      {"lo other_letter l",
       U"\u05D0\u05EA\u0621\u063A\u3041\u3096\u30A1\u30FA\u4E00\u9FA5\uAC00\uD7A3"},
      {"nd n decimal_number number digit alnum id_continue xid_continue", U"09"},
      {"nl n letter_number number", U"\u2160\u2182"},
      {"mn m mark nonspacing_mark id_continue xid_continue", U"\u0300\u036F"},
      {"pc p connector_punctuation punctuation id_continue xid_continue", U"__"},
      {"pd p dash_punctuation punctuation", U"--"},
      {"po p other_punctuation punctuation", U"!#%'**,,./:;?@\\\\"},
      {"ps p open_punctuation punctuation", U"(([[{{"},
      {"pe p close_punctuation punctuation", U"))]]}}"},
      {"sm s math_symbol symbol", U"++<>||~~\u2200\u22FF"},
      {"sc s currency_symbol symbol", U"$$¢¥"},
      {"sk s modifier_symbol symbol", U"^^``"},
      {"so s other_symbol symbol emoji", U"©©\U0001F600\U0001F64F"},
      {"zs z space_separator separator white_space space blank",
       U"  \u00A0\u00A0\u2000\u200A\u3000\u3000"},
      {"white_space space", U"\t\r"},
      {"cc c control cntrl", U"\x01\x1F\x7F\x9F"},
  };
  const std::string wanted = lower_case(name.substr(name.rfind('=') + 1));
  const bool takes_all_letters = is_listed(
      wanted, "letter alpha alphabetic alnum id_start xid_start id_continue xid_continue");
  CharSet all;
  for (const Row& row : rows) {
    if (!is_listed(wanted, row.names) && !(takes_all_letters && is_listed("l", row.names)))
      continue;
    const CharSet more = CharSet::of_ranges(row.ranges);
    all.ranges.insert(all.ranges.end(), more.ranges.begin(), more.ranges.end());
  }
  all.normalize();
  return all.ranges;
}

}  // namespace rapidtree::detail::g4
