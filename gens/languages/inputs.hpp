// The inputs that an expression is tested on, and their smaller candidates.
#pragma once

#include <rapidtree/arith.hpp>
#include <rapidtree/ltl.hpp>
#include <rapidtree/random.hpp>
#include <rapidtree/regex.hpp>

#include "gens/shrink/lists.hpp"

namespace rapidtree::detail {

// `size` is RapidCheck's: it runs from 0 to about 100.

/// Texts that surround, repeat or nearly hold a match.
std::vector<std::string> draw_texts_to_search(const Regex& regex, const Random& random,
                                              std::size_t size, std::size_t count);
/// One of those; but for a textbook regex a word of its language, or half of the time a near miss.
std::string draw_text(const Regex& regex, const Random& random, std::size_t size);
Lasso draw_lasso(const Ltl& formula, const Random& random, std::size_t size);
Bindings draw_bindings(const Arith& expression, const Random& random, std::size_t size);
IntegerBindings draw_integer_bindings(const Arith& expression, const Random& random,
                                      std::size_t size);

/// The prefix, and then the cycle once.
Lasso as_finite_trace(Lasso lasso);

/// The simplest inputs, which shrinking tries before it draws any. `which` is below plain_inputs.
inline constexpr unsigned plain_inputs = 4;
std::string plain_text(const Regex& regex, unsigned which);
Lasso plain_lasso(const Ltl& formula, unsigned which);
Bindings plain_bindings(const Arith& expression, unsigned which);
IntegerBindings plain_integer_bindings(const Arith& expression, unsigned which);

Edited<std::string> edit_text(const std::string& text, std::size_t which);
Edited<Lasso> edit_lasso(const Lasso& lasso, std::size_t which);
Edited<Bindings> edit_bindings(const Bindings& bindings, std::size_t which);
Edited<IntegerBindings> edit_integer_bindings(const IntegerBindings& bindings, std::size_t which);

}  // namespace rapidtree::detail
