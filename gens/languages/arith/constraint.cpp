// Truths and numbers are kept apart by a constraint and not by sorts, since C and most calculators
// let them mix: such a text is read, and only never generated.
#include "gens/tree/constraint.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "gens/languages/arith/operators.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

// The digest of a signature.
struct ArithMeanings {
  explicit ArithMeanings(const SignatureData& signature) {
    for (const Symbol& symbol : signature.symbols) {
      const std::optional<std::size_t> entry = arith_catalogue().find(symbol.name());
      of_symbol.push_back(entry ? static_cast<ArithOperator>(*entry) : ArithOperator::variable);
    }
  }

  std::vector<ArithOperator> of_symbol;
};

ArithOperator meaning_of(const SignatureData& signature, SymbolId symbol) {
  return signature.digest<ArithMeanings>().of_symbol[symbol];
}

// 0, 1, a limit of the range, or a power of two or a neighbour of one; with either sign.
Word edge_integer(const Integers& range, const Random& random) {
  const std::uint64_t kind = random.below(4);
  Word magnitude = kind < 2 ? static_cast<Word>(kind) : range.max;
  if (kind == 2) {
    const auto bits =
        static_cast<std::uint64_t>(64 - __builtin_clzll(static_cast<std::uint64_t>(range.max)));
    magnitude = (Word{1} << random.below(bits)) + static_cast<Word>(random.below(3)) - 1;
  }
  return std::min(magnitude, range.max) * (random.below(3) == 0 ? -1 : 1);
}

Word edge_real(const Random& random) {
  using Limits = std::numeric_limits<double>;
  const std::array<double, 6> edges{
      0, 1, Limits::epsilon(), 1 + Limits::epsilon(), Limits::min(), Limits::max()};
  const std::uint64_t which = random.below(2 * edges.size());
  return word_of(which < edges.size() ? edges[which]
                                      : std::ldexp(1, static_cast<int>(random.below(129)) - 64));
}

class ArithConstraint : public ContextRules, public TreeRules {
 public:
  ArithConstraint(bool has_truths, std::optional<UsualConstants> edges)
      : has_truths_(has_truths), edges_(edges) {}

  bool admits(const SignatureData& signature, Context context, SymbolId symbol) const override {
    const ArithOperator meaning = meaning_of(signature, symbol);
    return meaning == ArithOperator::bracket || gives_a_truth(meaning) == (context == truth);
  }

  Context context_of_operand(const SignatureData& signature, Context context, SymbolId symbol,
                             std::size_t which) const override {
    const ArithOperator meaning = meaning_of(signature, symbol);
    if (meaning == ArithOperator::bracket) return context;
    return takes_a_truth(meaning, which) ? truth : number;
  }

  bool settles(const SignatureData& /*signature*/, std::size_t /*nodes*/) const override {
    return edges_.has_value();
  }

  std::optional<std::string> settle(const SignatureData& signature, Labels& labels,
                                    const Random& random) const override {
    for (Label& label : labels) {
      const Values& values = signature.symbols[label.symbol].values();
      if (const auto* range = std::get_if<Integers>(&values)) {
        label.value = random.below(2) == 0 ? draw_value(random, edges_->integers)
                                           : edge_integer(*range, random);
      } else if (std::holds_alternative<Reals>(values)) {
        label.value = random.below(2) == 0 ? draw_value(random, edges_->reals) : edge_real(random);
      }
    }
    return std::nullopt;
  }

  bool repair(const SignatureData& signature, Labels& labels) const override {
    return !has_truths_ || !find_mistyped(signature, labels);
  }

 private:
  static constexpr Context number = 0;
  static constexpr Context truth = 1;

  bool has_truths_;
  std::optional<UsualConstants> edges_;
};

}  // namespace

bool takes_a_truth(ArithOperator meaning, std::size_t which) {
  if (meaning == ArithOperator::conditional) return which == 0;
  if (meaning == ArithOperator::if_else) return which == 1;
  return meaning >= ArithOperator::negation && meaning <= ArithOperator::disjunction;
}

std::optional<std::size_t> find_mistyped(const SignatureData& signature, const Labels& labels) {
  std::vector<std::optional<bool>> wants_a_truth{std::nullopt};
  for (std::size_t node = 0; node < labels.size(); ++node) {
    const ArithOperator meaning = meaning_of(signature, labels[node].symbol);
    if (meaning == ArithOperator::bracket) continue;
    if (wants_a_truth.back() == !gives_a_truth(meaning)) return node;
    wants_a_truth.pop_back();
    for (std::size_t which = signature.arity[labels[node].symbol]; which-- > 0;) {
      wants_a_truth.emplace_back(takes_a_truth(meaning, which));
    }
  }
  return std::nullopt;
}

Signature with_arith_constraint(const Signature& signature, bool has_truths,
                                std::optional<UsualConstants> edges) {
  if (!has_truths && !edges) return signature;
  const auto rules = std::make_shared<ArithConstraint>(has_truths, edges);
  return constrained(signature, {has_truths ? rules : nullptr, rules});
}

}  // namespace rapidtree::detail
