// Matching by definition: a part is the relation "it matches the text from i up to j". A sequence
// is the product of relations and a repeat is a power, so nested bounds cost only their logarithms.
#pragma once

#include <cstdint>
#include <vector>

#include "gens/languages/regex/meaning/matcher.hpp"

namespace rapidtree::detail {

/// A square matrix of bits, over the positions of a text.
class Relation {
 public:
  explicit Relation(std::size_t positions = 0)
      : positions_(positions), row_words_((positions + 63) / 64), words_(positions * row_words_) {}

  bool holds(std::size_t from, std::size_t to) const {
    return (words_[from * row_words_ + to / 64] >> to % 64 & 1) != 0;
  }
  void add(std::size_t from, std::size_t to) {
    words_[from * row_words_ + to / 64] |= std::uint64_t{1} << to % 64;
  }
  void add_all(const Relation& other);

  Relation or_empty() const;
  Relation then(const Relation& next) const;
  Relation power(std::size_t exponent) const;

 private:
  std::size_t positions_;
  std::size_t row_words_;
  std::vector<std::uint64_t> words_;
};

/// From the relations of the part's operands, in `known`.
Relation relation_of(const Matcher& matcher, const Matcher::Part& part, Letters text,
                     const std::vector<Relation>& known);

}  // namespace rapidtree::detail
