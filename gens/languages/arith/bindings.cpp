// Values for an expression's variables.
#include <limits>

#include "gens/languages/arith/defined.hpp"
#include "gens/languages/inputs.hpp"
#include "gens/shrink/value_rules.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

// Half of the time from -2..2, where zeros, signs and equal values are.
std::int64_t draw_whole(const Random& random, std::size_t size) {
  const auto reach = static_cast<std::int64_t>(random.below(2) == 0 ? 2 : size + 2);
  return draw_value(random, Integers{-reach, reach});
}

// One variable at a time goes through the candidates that a constant would.
template <class Number, class ToWord, class FromWord>
Edited<std::map<std::string, Number>> edit(std::map<std::string, Number> bindings,
                                           std::size_t which, const Values& range, ToWord to_word,
                                           FromWord from_word) {
  const std::shared_ptr<ValueRules> rules =
      rules_of_ranges(Signature({Symbol("value", 0).values(range)}));
  for (auto& [name, value] : bindings) {
    for (std::size_t step = 0; const auto lower = rules->lower({0, to_word(value)}, step); ++step) {
      if (which-- != 0) continue;
      value = from_word(*lower);
      return {true, std::move(bindings)};
    }
  }
  return {false, {}};
}

// For an expression that promises a value, a few more are drawn, and then the test points are
// tried: one of those is sure to suit it.
template <class Draw>
Bindings suitable(const Arith& expression, std::size_t draws, std::size_t first_point, Draw draw) {
  for (std::size_t attempt = 0; attempt < draws; ++attempt) {
    Bindings bindings = draw();
    if (suits_bindings(expression, bindings)) return bindings;
  }
  for (std::size_t i = 0; i < test_points; ++i) {
    Bindings bindings = test_point(expression, (first_point + i) % test_points);
    if (suits_bindings(expression, bindings)) return bindings;
  }
  return draw();  // it was read from a text, and not generated
}

Bindings draw_suitable(const Arith& expression, const Random& random, std::size_t size,
                       Arith::Numbers numbers) {
  constexpr std::size_t draws = 8;
  const std::vector<std::string> names = expression.variables();
  const bool has_a_choice = promises_a_value(data_of(expression.tree().signature()));
  return suitable(expression, draws, has_a_choice ? random.below(test_points) : 0,
                  [&] { return draw_point(names, numbers, random, size); });
}

}  // namespace

Bindings draw_point(const std::vector<std::string>& variables, Arith::Numbers numbers,
                    const Random& random, std::size_t size) {
  Bindings bindings;
  for (const std::string& name : variables)
    bindings[name] = static_cast<double>(draw_whole(random, size));
  for (auto& [name, value] : bindings) {
    if (numbers == Arith::Numbers::reals && random.below(2) != 0)
      value += real_of(draw_value(random, Reals{0, 1}));
  }
  return bindings;
}

IntegerBindings as_integers(const Bindings& bindings) {
  IntegerBindings whole;
  for (const auto& [name, value] : bindings) whole[name] = static_cast<std::int64_t>(value);
  return whole;
}

Bindings draw_bindings(const Arith& expression, const Random& random, std::size_t size) {
  return draw_suitable(expression, random, size, expression.numbers());
}

IntegerBindings draw_integer_bindings(const Arith& expression, const Random& random,
                                      std::size_t size) {
  return as_integers(draw_suitable(expression, random, size, Arith::Numbers::integers));
}

Bindings plain_bindings(const Arith& expression, unsigned which) {
  return suitable(expression, 1, which, [&] {
    Bindings bindings;
    for (const std::string& name : expression.variables())
      bindings[name] = static_cast<double>(value_at(Integers{-2, 2}, which));
    return bindings;
  });
}

IntegerBindings plain_integer_bindings(const Arith& expression, unsigned which) {
  return as_integers(plain_bindings(expression, which));
}

bool suits_bindings(const Arith& expression, const Bindings& bindings) {
  return !promises_a_value(data_of(expression.tree().signature())) ||
         is_defined_at(expression, bindings);
}

bool suits_integer_bindings(const Arith& expression, const IntegerBindings& bindings) {
  return suits_bindings(expression, {bindings.begin(), bindings.end()});
}

Edited<Bindings> edit_bindings(const Bindings& bindings, std::size_t which) {
  return edit(bindings, which, Reals{-1e300, 1e300}, word_of, real_of);
}

Edited<IntegerBindings> edit_integer_bindings(const IntegerBindings& bindings, std::size_t which) {
  using Extent = std::numeric_limits<std::int64_t>;
  const auto same = [](Word word) { return word; };
  return edit(bindings, which, Integers{Extent::min(), Extent::max()}, same, same);
}

}  // namespace rapidtree::detail
