// The greedy search over a shrinker's candidates, as texts.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "gens/reduce/text_test.hpp"
#include "gens/shrink/shrinker.hpp"

namespace rapidtree::detail {

/// The bytes to try for a tree; nothing to skip it.
using Writing = std::function<std::optional<std::string>(const Tree&)>;

/// Gives the last tree that failed. It tries as many candidates at once as the test takes.
Tree search_texts(Shrinker best, const Writing& write, TextTest& test);

}  // namespace rapidtree::detail
