#pragma once

#include <rapidtree/difference.hpp>

#include "gens/languages/regex/meaning/matcher.hpp"

namespace rapidtree::detail {

/// One letter for each class of those that the two treat alike, the plainest first. If either
/// ignores case, they are all in ASCII.
std::u32string letters_told_apart(const Matcher& a, const Matcher& b);

/// A shortest text of those letters that just one of two regular matchers takes whole. Past the
/// limit, nothing is found or proved.
Decision<std::string> decide_by_automata(const Matcher& a, const Matcher& b, Letters alphabet);

}  // namespace rapidtree::detail
