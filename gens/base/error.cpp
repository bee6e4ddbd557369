#include <rapidtree/error.hpp>

#include <algorithm>

#include "gens/base/utf8.hpp"

namespace rapidtree {
namespace {

std::u32string printable(std::string_view text) {
  std::u32string codes = detail::decode(text);
  for (char32_t& code : codes) {
    if (code < 0x20) code = U' ';
    if (detail::is_surrogate(code)) code = U'?';
  }
  return codes;
}

std::string with_caret(const std::string& reason, std::string_view text, std::size_t offset) {
  constexpr std::size_t context = 40;
  const std::string_view before = text.substr(0, offset);
  const std::string_view after = text.substr(before.size(), 4 * context + 4);
  std::u32string left = printable(before.substr(before.rfind('\n') + 1));
  std::u32string right = printable(after.substr(0, after.find('\n')));
  const std::string place = "line " +
                            std::to_string(std::count(before.begin(), before.end(), '\n') + 1) +
                            ", column " + std::to_string(left.size() + 1);
  if (left.size() > context) left = U"..." + left.substr(left.size() - context);
  if (right.size() > context) right = right.substr(0, context) + U"...";
  return place + ": " + reason + "\n  " + detail::encode(left + right) + "\n  " +
         std::string(left.size(), ' ') + "^";
}

}  // namespace

ParseError::ParseError(const std::string& reason, std::string_view text, std::size_t offset)
    : Error(with_caret(reason, text, offset)), reason_(reason), offset_(offset) {}

}  // namespace rapidtree
