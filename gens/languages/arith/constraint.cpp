// Truths and numbers are kept apart by a constraint and not by sorts, since C and most calculators
// let them mix: such a text is read, and only never generated.
#include "gens/tree/constraint.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "gens/base/compiler.hpp"
#include "gens/languages/arith/defined.hpp"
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

// 0, 1, a limit of the range, or a power of two or a neighbour of one; with either sign.
Word edge_integer(const Integers& range, const Random& random) {
  const std::uint64_t kind = random.below(4);
  Word magnitude = kind < 2 ? static_cast<Word>(kind) : range.max;
  if (kind == 2) {
    const auto bits = static_cast<std::uint64_t>(bit_length(static_cast<std::uint64_t>(range.max)));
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
  explicit ArithConstraint(const ArithDemands& demands) : demands_(demands) {}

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
    return demands_.edges || demands_.is_defined;
  }

  std::optional<std::string> settle(const SignatureData& signature, Labels& labels,
                                    const Random& random) const override {
    const auto draw = [&](SymbolId symbol) { return draw_constant(signature, symbol, random); };
    for (Label& label : labels) {
      if (demands_.edges && signature.has_value[label.symbol] != 0)
        label.value = draw(label.symbol);
    }
    if (!demands_.is_defined || make_defined(signature, labels, random, draw)) return std::nullopt;
    return "these operators cannot give it a value";
  }

  bool ties_values(const SignatureData& /*signature*/) const override {
    return demands_.is_defined;
  }

  bool repair(const SignatureData& signature, Labels& labels) const override {
    if (demands_.keeps_truths_apart && find_mistyped(signature, labels)) return false;
    return !demands_.is_defined || is_defined_at_a_test_point(signature, labels);
  }

  const ArithDemands& demands() const { return demands_; }

 private:
  static constexpr Context number = 0;
  static constexpr Context truth = 1;

  Word draw_constant(const SignatureData& signature, SymbolId symbol, const Random& random) const {
    const Values& values = signature.symbols[symbol].values();
    const ArithOperator meaning = meaning_of(signature, symbol);
    if (!demands_.edges || is_a_fraction(meaning)) return draw_value(random, values);
    const bool is_usual = random.below(2) == 0;
    if (meaning == ArithOperator::real)
      return is_usual ? draw_value(random, demands_.edges->reals) : edge_real(random);
    return is_usual ? draw_value(random, demands_.edges->integers)
                    : edge_integer(std::get<Integers>(values), random);
  }

  ArithDemands demands_;
};

}  // namespace

ArithOperator meaning_of(const SignatureData& signature, SymbolId symbol) {
  return signature.digest<ArithMeanings>().of_symbol[symbol];
}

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

Signature with_arith_constraint(const Signature& signature, const ArithDemands& demands) {
  if (!demands.keeps_truths_apart && !demands.edges && !demands.is_defined) return signature;
  const auto rules = std::make_shared<ArithConstraint>(demands);
  return constrained(signature, {demands.keeps_truths_apart ? rules : nullptr, rules});
}

bool promises_a_value(const SignatureData& signature) {
  const auto* rules = dynamic_cast<const ArithConstraint*>(signature.constraint.ties.get());
  return rules != nullptr && rules->demands().is_defined;
}

}  // namespace rapidtree::detail
