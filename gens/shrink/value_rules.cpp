#include "gens/shrink/value_rules.hpp"

#include <algorithm>
#include <cmath>

#include "gens/tree/constraint.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

// A binary search that needs no memory. For each set bit of the distance from the origin, from the
// top, it proposes the largest value that lacks the bit. What was tried before an earlier success
// comes up again exactly, and is dropped as tried, so 64 bits take 64 steps. Then each bit is
// cleared alone, for failures that depend on low bits.
void add_bisection(Word origin, Word value, std::vector<Word>& candidates) {
  const bool above = value > origin;
  const auto from = static_cast<std::uint64_t>(origin);
  const std::uint64_t distance =
      above ? static_cast<std::uint64_t>(value) - from : from - static_cast<std::uint64_t>(value);
  for (const bool alone : {false, true}) {
    for (std::uint64_t bit = std::uint64_t{1} << 63; bit != 0; bit /= 2) {
      if ((distance & bit) == 0) continue;
      const std::uint64_t lower = alone ? distance - bit : (distance & ~(bit - 1)) - 1;
      candidates.push_back(static_cast<Word>(above ? from + lower : from - lower));
    }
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

  std::optional<Word> lower(const Label& label, std::size_t which) override {
    const Values& values = values_of(label.symbol);
    std::vector<Word> candidates{simplest(label.symbol)};
    if (std::holds_alternative<Reals>(values)) {
      candidates.insert(candidates.end(), {word_of(1), word_of(2)});
      add_roundings(real_of(label.value), candidates);
    } else {
      const std::uint64_t rank = value_rank(values, label.value);
      // Strings have no order that a failure is likely to follow, so more of them are tried.
      const std::uint64_t first_few = std::holds_alternative<Strings>(values) ? 16 : 4;
      for (std::uint64_t each = 1; each < std::min(rank, first_few); ++each) {
        candidates.push_back(value_at(values, each));
      }
      if (label.value < 0)
        candidates.push_back(static_cast<Word>(0 - static_cast<std::uint64_t>(label.value)));
      add_bisection(candidates[0], label.value, candidates);
    }
    for (const Word candidate : candidates) {
      if (contains(values, candidate) && simpler(candidate, label) && which-- == 0)
        return candidate;
    }
    return std::nullopt;
  }

  bool simpler(Word value, const Label& label) override {
    return simpler_value(values_of(label.symbol), value, label.value);
  }

  std::vector<Word> extremes(SymbolId symbol) override {
    const Values& values = values_of(symbol);
    if (const auto* range = std::get_if<Integers>(&values)) return {range->max, range->min};
    if (const auto* range = std::get_if<Reals>(&values)) {
      return {word_of(range->max), word_of(range->min)};
    }
    return {};
  }

  std::optional<Word> number(SymbolId symbol, std::size_t rank) override {
    const Values& values = values_of(symbol);
    const bool names_a_node = ties_values(data_of(signature_));
    if (!std::holds_alternative<Integers>(values) || names_a_node || rank >= value_count(values))
      return std::nullopt;
    return value_at(values, rank);
  }

 private:
  const Values& values_of(SymbolId symbol) const { return signature_.symbols()[symbol].values(); }

  Signature signature_;
};

class TokenRules : public ValueRules {
 public:
  explicit TokenRules(std::shared_ptr<const TokenTexts> tokens) : tokens_(std::move(tokens)) {}

  Word simplest(SymbolId /*symbol*/) override { return 0; }

  std::optional<Word> lower(const Label& label, std::size_t which) override {
    const std::vector<Word> handles = tokens_->simpler_handles(label);
    return which < handles.size() ? std::optional(handles[which]) : std::nullopt;
  }

  bool simpler(Word value, const Label& label) override {
    return tokens_->is_simpler(value, label);
  }

  Word bare(const Label& label) override { return tokens_->without_layout(label); }
  bool is_written(const Label& label) override { return tokens_->is_written(label); }

 private:
  std::shared_ptr<const TokenTexts> tokens_;
};

}  // namespace

std::shared_ptr<ValueRules> rules_of_ranges(const Signature& signature) {
  if (data_of(signature).is_grammar())
    return std::make_shared<TokenRules>(data_of(signature).constraint.tokens);
  return std::make_shared<RangeRules>(signature);
}

}  // namespace rapidtree::detail
