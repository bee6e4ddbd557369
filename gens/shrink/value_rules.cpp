#include "gens/shrink/value_rules.hpp"

#include <algorithm>
#include <cmath>

#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

// From the origin towards the value, halving the gap each time.
void add_bisection(Word origin, Word value, std::vector<Word>& candidates) {
  const bool above = value > origin;
  const auto from = static_cast<std::uint64_t>(value);
  const auto to = static_cast<std::uint64_t>(origin);
  for (std::uint64_t gap = (above ? from - to : to - from) / 2; gap > 0; gap /= 2) {
    candidates.push_back(static_cast<Word>(above ? from - gap : from + gap));
  }
}

void add_roundings(double real, std::vector<Word>& candidates) {
  for (int decimals = 0; decimals < 16; ++decimals) {
    for (const bool away : {false, true}) {
      candidates.push_back(word_of(round_real(real, decimals, away)));
    }
  }
  candidates.push_back(word_of(-real));
  const double whole = std::trunc(real);
  double gap = whole;
  for (int halvings = 0; halvings < 64 && std::abs(gap) >= 2; ++halvings) {
    gap = std::trunc(gap / 2);
    candidates.push_back(word_of(whole - gap));
  }
}

class RangeRules : public ValueRules {
 public:
  explicit RangeRules(Signature signature) : signature_(std::move(signature)) {}

  Word simplest(SymbolId symbol) override { return value_at(values_of(symbol), 0); }

  std::optional<Word> lower(const Cell& cell, std::size_t which) override {
    const Values& values = values_of(cell.symbol);
    std::vector<Word> candidates{simplest(cell.symbol)};
    if (std::holds_alternative<Reals>(values)) {
      candidates.insert(candidates.end(), {word_of(1), word_of(2)});
      add_roundings(real_of(cell.value), candidates);
    } else {
      const std::uint64_t rank = value_rank(values, cell.value);
      // Strings have no order that a failure is likely to follow, so more of them are tried.
      const std::uint64_t first_few = std::holds_alternative<Strings>(values) ? 16 : 4;
      for (std::uint64_t each = 1; each < std::min(rank, first_few); ++each) {
        candidates.push_back(value_at(values, each));
      }
      if (cell.value < 0)
        candidates.push_back(static_cast<Word>(0 - static_cast<std::uint64_t>(cell.value)));
      add_bisection(candidates[0], cell.value, candidates);
    }
    for (const Word candidate : candidates) {
      if (contains(values, candidate) && simpler(candidate, cell) && which-- == 0) return candidate;
    }
    return std::nullopt;
  }

  bool simpler(Word value, const Cell& cell) override {
    return simpler_value(values_of(cell.symbol), value, cell.value);
  }

  std::vector<Word> extremes(SymbolId symbol) override {
    const Values& values = values_of(symbol);
    if (const auto* range = std::get_if<Integers>(&values)) return {range->max, range->min};
    if (const auto* range = std::get_if<Reals>(&values)) {
      return {word_of(range->max), word_of(range->min)};
    }
    return {};
  }

  std::vector<Word> next_simplest(SymbolId symbol) override {
    constexpr std::uint64_t listed = 16;
    const Values& values = values_of(symbol);
    std::vector<Word> words;
    for (std::uint64_t rank = 1; rank < listed && rank < value_count(values); ++rank)
      words.push_back(value_at(values, rank));
    return words;
  }

 private:
  const Values& values_of(SymbolId symbol) const { return signature_.symbols()[symbol].values(); }

  Signature signature_;
};

}  // namespace

std::shared_ptr<ValueRules> rules_of_ranges(const Signature& signature) {
  return std::make_shared<RangeRules>(signature);
}

}  // namespace rapidtree::detail
