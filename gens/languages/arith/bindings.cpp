// Values for an expression's variables.
#include <limits>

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

}  // namespace

IntegerBindings draw_integer_bindings(const Arith& expression, const Random& random,
                                      std::size_t size) {
  IntegerBindings bindings;
  for (const std::string& name : expression.variables()) bindings[name] = draw_whole(random, size);
  return bindings;
}

Bindings draw_bindings(const Arith& expression, const Random& random, std::size_t size) {
  Bindings bindings;
  for (const auto& [name, whole] : draw_integer_bindings(expression, random, size)) {
    const bool stays_whole =
        expression.numbers() == Arith::Numbers::integers || random.below(2) == 0;
    bindings[name] =
        static_cast<double>(whole) + (stays_whole ? 0 : real_of(draw_value(random, Reals{0, 1})));
  }
  return bindings;
}

IntegerBindings plain_integer_bindings(const Arith& expression, unsigned which) {
  IntegerBindings bindings;
  for (const std::string& name : expression.variables())
    bindings[name] = value_at(Integers{-2, 2}, which);
  return bindings;
}

Bindings plain_bindings(const Arith& expression, unsigned which) {
  const IntegerBindings whole = plain_integer_bindings(expression, which);
  return {whole.begin(), whole.end()};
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
