#include "gens/languages/regex/meaning/relations.hpp"

#include <algorithm>
#include <cmath>
#include "gens/base/compiler.hpp"

namespace rapidtree::detail {

void Relation::add_all(const Relation& other) {
  for (std::size_t i = 0; i < words_.size(); ++i) words_[i] |= other.words_[i];
}

Relation Relation::or_empty() const {
  Relation result = *this;
  for (std::size_t at = 0; at < positions_; ++at) result.add(at, at);
  return result;
}

Relation Relation::then(const Relation& next) const {
  Relation result(positions_);
  for (std::size_t from = 0; from < positions_; ++from) {
    for (std::size_t word = from / 64; word < row_words_; ++word) {
      for (std::uint64_t bits = words_[from * row_words_ + word]; bits != 0; bits &= bits - 1) {
        const std::size_t middle = 64 * word + static_cast<std::size_t>(trailing_zeros(bits));
        for (std::size_t i = word; i < row_words_; ++i) {
          result.words_[from * row_words_ + i] |= next.words_[middle * row_words_ + i];
        }
      }
    }
  }
  return result;
}

Relation Relation::power(std::size_t exponent) const {
  Relation result = Relation(positions_).or_empty();
  for (Relation square = *this; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = result.then(square);
    if (exponent > 1) square = square.then(square);
  }
  return result;
}

Relation relation_of(const Matcher& matcher, const Matcher::Part& part, Letters text,
                     const std::vector<Relation>& known) {
  using Kind = Matcher::Part::Kind;
  Relation result(text.size() + 1);
  if (part.kind == Kind::repeat) {
    const Relation& body = known[part.operands[0]];
    const auto [min, max] = part.bounds;
    const std::size_t optional = std::min<std::size_t>(max ? *max - min : text.size(), text.size());
    return body.power(min).then(body.or_empty().power(optional));
  }
  if (part.kind == Kind::choice) {
    for (const Matcher::PartId id : part.operands) result.add_all(known[id]);
  } else if (part.kind == Kind::set) {
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (part.set.contains(text[at])) result.add(at, at + 1);
    }
  } else if (part.kind == Kind::assertion) {
    for (std::size_t at = 0; at <= text.size(); ++at) {
      if (matcher.holds(part.assertion, text, at)) result.add(at, at);
    }
  } else {  // a sequence, or a group as a sequence of one
    result = result.or_empty();
    for (const Matcher::PartId id : part.operands) result = result.then(known[id]);
  }
  return result;
}

bool match_by_relations(const Matcher& matcher, Letters text) {
  std::vector<Relation> known;
  for (const Matcher::Part& part : matcher.parts) {
    known.push_back(relation_of(matcher, part, text, known));
    for (const Matcher::PartId id : part.operands) known[id] = Relation();
  }
  return known.back().holds(0, text.size());
}

std::uint64_t cost_of_relations(const Matcher& matcher, std::size_t length) {
  const auto positions = static_cast<double>(length + 1);
  const double one_product = positions * positions * (positions / 64 + 3) / 6;
  double products = 0;
  for (const Matcher::Part& part : matcher.parts) {
    products += static_cast<double>(part.operands.size());
    if (part.kind != Matcher::Part::Kind::repeat) continue;
    products += 2 * (std::log2(part.bounds.min + 1.0) + std::log2(positions));
  }
  return static_cast<std::uint64_t>(std::min(one_product * (products + 1), 1e19));
}

}  // namespace rapidtree::detail
