#include <rapidtree/error.hpp>

#include "gens/base/text.hpp"
#include "gens/languages/ltl/operators.hpp"

namespace rapidtree::detail {

std::optional<std::pair<BoundedOperator, std::size_t>> BoundedOperator::read(std::string_view text,
                                                                             std::size_t offset) {
  std::string_view rest = text.substr(offset);
  const auto skip = [&](std::string_view sign) {
    rest.remove_prefix(space_length(rest));
    const bool is_there = starts_with(rest, sign);
    if (is_there) rest.remove_prefix(sign.size());
    return is_there;
  };
  const auto number = [&]() -> std::optional<std::uint32_t> {
    skip("");
    const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789"));
    if (digits.empty()) return std::nullopt;
    const auto value = to_number<std::uint32_t>(digits);
    if (!value || *value > largest_bound) {
      throw ParseError("this bound is past the limit of " + std::to_string(largest_bound), text,
                       offset);
    }
    rest.remove_prefix(digits.size());
    return value;
  };
  if (rest.empty() || !is_one_of(rest[0], "XFG")) return std::nullopt;
  BoundedOperator bounded{rest[0], 0, std::nullopt, false};
  rest.remove_prefix(1);
  if (!skip("[") || starts_with(rest, "]") || starts_with(rest, "!]")) return std::nullopt;

  bounded.last = number();
  bounded.first = bounded.last.value_or(0);
  const bool is_range =
      bounded.letter != 'X' && (skip(":") || skip("..") || skip(",") || skip("to"));
  const bool has_bounds = is_range || bounded.last;
  if (is_range) bounded.last = skip("$") || skip("inf") ? std::nullopt : number();
  bounded.is_strong = skip("!");
  if (!has_bounds || !skip("]") || bounded.last.value_or(bounded.first) < bounded.first) {
    throw ParseError("expected bounds such as X[2], F[1:3] or G[2:]", text, offset);
  }
  return std::pair(bounded, text.size() - offset - rest.size());
}

std::optional<BoundedOperator> BoundedOperator::named(const std::string& symbol_name) {
  try {
    const auto found = starts_with(symbol_name, "@") ? read(symbol_name, 1) : std::nullopt;
    if (found && "@" + found->first.text() == symbol_name) return found->first;
  } catch (const ParseError&) {  // it names something else
  }
  return std::nullopt;
}

std::string BoundedOperator::text() const {
  std::string bounds = std::to_string(first);
  if (letter != 'X') bounds += ":" + (last ? std::to_string(*last) : "");
  return letter + ("[" + bounds + (is_strong ? "!]" : "]"));
}

}  // namespace rapidtree::detail
