// Small changes to numbers and strings. They are only proposals: the lexer has the last word.
#pragma once

#include <string>
#include <string_view>

#include <rapidtree/random.hpp>

namespace rapidtree::detail {

/// A number becomes a neighbour or a limit of some type. Anything else has a part cut, repeated or
/// taken from `other`, which is a text of the same kind of token.
std::string edited_literal(const Random& random, std::string_view text, std::string_view other);

}  // namespace rapidtree::detail
