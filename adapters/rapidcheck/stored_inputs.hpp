// The one line of text that a regression file keeps for each value that is no tree of a signature.
#pragma once

#include <string>
#include <string_view>

#include <rapidtree/arith.hpp>
#include <rapidtree/families.hpp>
#include <rapidtree/ltl.hpp>

namespace rapidtree::detail {

/// Each has the word for its kind, `write`, and `read`, which throws ParseError.
template <class Item>
struct Stored;

#define RAPIDTREE_STORED(Item, word)            \
  template <>                                   \
  struct Stored<Item> {                         \
    static constexpr const char* kind = word;   \
    static std::string write(const Item& item); \
    static Item read(std::string_view text);    \
  }

RAPIDTREE_STORED(std::string, "text");          // "ab\n"
RAPIDTREE_STORED(Lasso, "lasso");               // { "p0" } { } | { "p0" "p1" }
RAPIDTREE_STORED(Bindings, "reals");            // "x" 1.5 "y" -2.0
RAPIDTREE_STORED(IntegerBindings, "integers");  // "x" 1 "y" -2
RAPIDTREE_STORED(Path, "path");                 // the colours, then the steps: 1 2 1 0
RAPIDTREE_STORED(Injection, "injection");       // the images: 3 0 1

#undef RAPIDTREE_STORED

}  // namespace rapidtree::detail
