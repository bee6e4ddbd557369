// Matching by definition: a subexpression is the relation "word[i..j) matches". Concatenation is
// the product of relations and a repeat is a power, so nested bounds cost only their logarithms.
#include <boost/dynamic_bitset.hpp>

#include "gens/languages/regex/meaning.hpp"

namespace rapidtree::detail {
namespace {

using Kind = RegexMeaning::Kind;
using Spans = std::vector<boost::dynamic_bitset<>>;  // for each start, the ends

Spans no_spans(std::size_t places) { return {places, boost::dynamic_bitset<>(places)}; }

Spans or_empty(Spans spans) {
  for (std::size_t i = 0; i < spans.size(); ++i) spans[i].set(i);
  return spans;
}

Spans product(const Spans& first, const Spans& second) {
  Spans result = no_spans(first.size());
  for (std::size_t i = 0; i < first.size(); ++i) {
    for (std::size_t j = first[i].find_first(); j < first.size(); j = first[i].find_next(j)) {
      result[i] |= second[j];
    }
  }
  return result;
}

Spans power(Spans base, std::size_t exponent) {
  Spans result = or_empty(no_spans(base.size()));
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = product(result, base);
    if (exponent > 1) base = product(base, base);
  }
  return result;
}

}  // namespace

bool match_by_spans(const Tree& regex, std::u32string_view word) {
  const std::vector<RegexMeaning> meanings = regex_meanings(regex.signature());
  const auto whole = fold<Spans>(regex, [&](Node node, Operands<Spans> parts) {
    const RegexMeaning& meaning = meanings[node.symbol_index()];
    if (meaning.kind == Kind::concat) return product(parts[0], parts[1]);
    if (meaning.kind == Kind::repeat) {
      const auto [min, max] = meaning.bounds;
      return product(power(parts[0], min),
                     power(or_empty(parts[0]), max ? *max - min : word.size()));
    }
    Spans spans = no_spans(word.size() + 1);
    for (std::size_t i = 0; i < spans.size(); ++i) {
      if (meaning.kind == Kind::alt) spans[i] = parts[0][i] | parts[1][i];
      if (meaning.kind == Kind::empty) spans[i].set(i);
      if (meaning.kind == Kind::set && i < word.size())
        spans[i][i + 1] = meaning.set.contains(word[i]);
    }
    return spans;
  });
  return whole[0][word.size()];
}

}  // namespace rapidtree::detail
