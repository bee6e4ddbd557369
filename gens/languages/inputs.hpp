// The inputs that an expression is tested on, and their smaller candidates.
//
// An expression and its input shrink together, in RapidCheck and under the judge alike. A smaller
// expression is first tried on the same input. It often fails only on another, so once that gains
// nothing it is tried on `retried_inputs` others: the plain ones, and then drawn ones.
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

/// Values for these variables, whatever the expression.
Bindings draw_point(const std::vector<std::string>& variables, Arith::Numbers numbers,
                    const Random& random, std::size_t size);
IntegerBindings as_integers(const Bindings& bindings);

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

/// False only for an expression that promises a value, and has none there.
bool suits_bindings(const Arith& expression, const Bindings& bindings);
bool suits_integer_bindings(const Arith& expression, const IntegerBindings& bindings);

inline constexpr unsigned retried_inputs = 16;

template <class Expression, class Input>
struct InputKind {
  /// `which` is below retried_inputs. Any larger number gives a drawn input too.
  Input retried(const Expression& expression, unsigned which, const Random& random,
                std::size_t size) const {
    return which < plain_inputs ? plain(expression, which) : draw(expression, random, size);
  }

  /// As `edit`, without the results that do not suit the expression.
  Edited<Input> edited(const Expression& expression, const Input& input, std::size_t which) const {
    Edited<Input> smaller = edit(input, which);
    if (smaller.result && !suits(expression, *smaller.result)) smaller.result.reset();
    return smaller;
  }

  Input (*draw)(const Expression&, const Random&, std::size_t size);
  Input (*plain)(const Expression&, unsigned which);
  Edited<Input> (*edit)(const Input&, std::size_t which);
  /// Whether an edited input may be given with the expression. A drawn or plain one always may.
  bool (*suits)(const Expression&, const Input&) = [](const Expression&, const Input&) {
    return true;
  };
};

inline constexpr InputKind<Regex, std::string> regex_texts{draw_text, plain_text, edit_text};
inline constexpr InputKind<Ltl, Lasso> lassos{draw_lasso, plain_lasso, edit_lasso};
inline constexpr InputKind<Ltl, Lasso> finite_traces{
    [](const Ltl& formula, const Random& random, std::size_t size) {
      return as_finite_trace(draw_lasso(formula, random, size));
    },
    [](const Ltl& formula, unsigned which) { return as_finite_trace(plain_lasso(formula, which)); },
    edit_lasso};
inline constexpr InputKind<Arith, Bindings> real_bindings{draw_bindings, plain_bindings,
                                                          edit_bindings, suits_bindings};
inline constexpr InputKind<Arith, IntegerBindings> integer_bindings{
    draw_integer_bindings, plain_integer_bindings, edit_integer_bindings, suits_integer_bindings};

}  // namespace rapidtree::detail
