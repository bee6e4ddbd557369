// A tree is fitted from its leaves up, so the values below a node are known when its turn comes.
// The node keeps its operator if that fits them. If not, its constant operands are drawn again a
// few times, and then it takes another operator. A step also has a penalty if its value is extreme
// or its error has grown; the operator with the least is taken, which keeps both in bounds in a
// tree of any size.
#include "gens/languages/arith/defined.hpp"

#include <algorithm>
#include <cmath>

#include "gens/base/text.hpp"
#include "gens/languages/arith/estimate.hpp"
#include "gens/languages/arith/steps.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree::detail {
namespace {

// How far a step is from the usual, in powers of 16.
using Penalty = int;

Penalty penalty_above(double usual, double magnitude) {
  return magnitude <= usual ? 0 : 1 + (std::ilogb(magnitude) - std::ilogb(usual)) / 4;
}

struct OverTheReals {
  using Value = Estimate;
  static constexpr Arith::Numbers numbers = Arith::Numbers::reals;

  static Value of(double real) { return {real}; }
  static Value of(std::int64_t integer) { return {static_cast<double>(integer)}; }
  static double magnitude(const Value& value) { return std::abs(value.value); }

  static std::optional<Value> step(ArithOperator meaning, const Value& a, const Value& b) {
    const std::optional<Value> result = estimated_result(meaning, a, b, Rounding().of_a_step);
    return result && result->is_within(Rounding().of_the_result) ? result : std::nullopt;
  }

  static Penalty penalty_of_rounding(const Value& value) {
    constexpr double usual_error = 2e-13;
    constexpr double least_usual = 1e-4;
    if (value.value == 0) return 0;
    return 4 * penalty_above(usual_error, value.error / std::max(1.0, magnitude(value))) +
           penalty_above(std::max(magnitude(value), 1e-300), least_usual);
  }
};

struct OverTheIntegers {
  using Value = std::int64_t;
  static constexpr Arith::Numbers numbers = Arith::Numbers::integers;

  static Value of(double real) { return static_cast<Value>(real); }
  static Value of(Value integer) { return integer; }
  static double magnitude(Value value) { return std::abs(static_cast<double>(value)); }

  static std::optional<Value> step(ArithOperator meaning, Value a, Value b) {
    if (meaning == ArithOperator::pow && a == 0 && b == 0) return std::nullopt;
    return integer_result(meaning, a, b);
  }

  static Penalty penalty_of_rounding(Value /*value*/) { return 0; }
};

// The value of each node at one point.
template <class Over>
class NodeValues {
 public:
  using Value = typename Over::Value;

  NodeValues(const SignatureData& signature, const Labels& labels)
      : signature_(signature),
        ends_(subtree_ends(signature, labels)),
        values_(labels.size()),
        of_variable_(signature.size()) {}

  /// `value_of` takes the name of a variable.
  template <class ValueOf>
  void move_to(ValueOf value_of) {
    for (std::size_t index = 0; index < signature_.size(); ++index) {
      const auto symbol = static_cast<SymbolId>(index);
      if (meaning_of(signature_, symbol) == ArithOperator::variable)
        of_variable_[symbol] = Over::of(value_of(user_name(signature_.symbols[symbol].name())));
    }
  }

  void move_to_test_point(std::size_t point) {
    move_to([&](const std::string& name) { return test_value(name, Over::numbers, point); });
  }

  /// What the node would give with that label, from the values of its operands.
  std::optional<Value> result(NodeIndex node, const Label& label) const {
    const ArithOperator meaning = meaning_of(signature_, label.symbol);
    const std::size_t arity = signature_.arity[label.symbol];
    if (arity == 0) return Over::step(meaning, leaf(meaning, label), {});
    const Value& first = values_[node + 1];
    if (arity == 1) return Over::step(meaning, first, {});
    const NodeIndex second = ends_[node + 1];
    if (arity == 2) return Over::step(meaning, first, values_[second]);
    const bool is_test_first = meaning == ArithOperator::conditional;
    const std::optional<bool> holds = truth_of(is_test_first ? first : values_[second]);
    if (!holds) return std::nullopt;
    return !*holds ? values_[ends_[second]] : is_test_first ? values_[second] : first;
  }

  bool evaluate(NodeIndex node, const Label& label) {
    const std::optional<Value> value = result(node, label);
    if (value) values_[node] = *value;
    return value.has_value();
  }

  bool evaluate_all(const Labels& labels) {
    for (auto node = static_cast<NodeIndex>(labels.size()); node-- > 0;) {
      if (!evaluate(node, labels[node])) return false;
    }
    return true;
  }

  NodeIndex end(NodeIndex node) const { return ends_[node]; }

 private:
  Value leaf(ArithOperator meaning, const Label& label) const {
    if (meaning == ArithOperator::variable) return of_variable_[label.symbol];
    return meaning == ArithOperator::real ? Over::of(real_of(label.value)) : Over::of(label.value);
  }

  const SignatureData& signature_;
  std::vector<NodeIndex> ends_;
  std::vector<Value> values_;
  std::vector<Value> of_variable_;
};

template <class Over>
class Fitting {
 public:
  Fitting(const SignatureData& signature, Labels& labels, const Random& random,
          const std::function<Word(SymbolId)>& draw_constant)
      : signature_(signature), labels_(labels), random_(random), draw_constant_(draw_constant) {
    values_.move_to_test_point(random.below(test_points));
  }

  // Where no operator fits, the nodes just below are drawn again; more of them each time.
  bool run() {
    constexpr NodeIndex longest_retreat = 64;
    std::uint64_t retreats_left = 100 + labels_.size();
    NodeIndex retreat = 1;
    auto furthest = static_cast<NodeIndex>(labels_.size());
    for (NodeIndex node = furthest; node-- > 0;) {
      if (fit(node)) {
        if (node < furthest) retreat = 1;
        furthest = std::min(furthest, node);
        continue;
      }
      if (retreats_left-- == 0) return false;
      retreat = std::min(retreat + 1, longest_retreat);
      const NodeIndex end = std::min(node + retreat, values_.end(node));
      for (; node < end; ++node) draw_again(node);
    }
    return true;
  }

 private:
  static constexpr Penalty undefined = 1'000'000;

  // Values up to the square of the largest constant are usual.
  double largest_usual() const {
    double largest = 1e3;
    for (const Symbol& symbol : signature_.symbols) {
      if (const auto* range = std::get_if<Integers>(&symbol.values()))
        largest =
            std::max({largest, -static_cast<double>(range->min), static_cast<double>(range->max)});
      if (const auto* range = std::get_if<Reals>(&symbol.values()))
        largest = std::max({largest, -range->min, range->max});
    }
    return largest * largest;
  }

  Penalty penalty(NodeIndex node, SymbolId symbol) const {
    const auto value = values_.result(node, {symbol, labels_[node].value});
    if (!value) return undefined;
    if (signature_.arity[symbol] == 0 || gives_a_truth(meaning_of(signature_, symbol))) return 0;
    const double magnitude = Over::magnitude(*value);
    return (magnitude == 0 && avoids_zero_ ? 1 : 0) + penalty_above(largest_usual_, magnitude) +
           Over::penalty_of_rounding(*value);
  }

  // A bracket has the type of its operand, so it neither gives way nor stands in.
  bool may_stand_in(SymbolId symbol, SymbolId drawn) const {
    const ArithOperator meaning = meaning_of(signature_, symbol);
    const ArithOperator other = meaning_of(signature_, drawn);
    if (meaning == ArithOperator::bracket || other == ArithOperator::bracket)
      return symbol == drawn;
    return signature_.arity[symbol] == signature_.arity[drawn] && signature_.weights[symbol] != 0 &&
           gives_a_truth(meaning) == gives_a_truth(other) &&
           takes_a_truth(meaning, 0) == takes_a_truth(other, 0);
  }

  // By weight, among those with the least penalty.
  template <class PenaltyOf>
  SymbolId choose_for(SymbolId drawn, PenaltyOf penalty_of) const {
    SymbolId chosen = drawn;
    Penalty least = undefined;
    std::uint64_t total = 0;
    for (std::size_t index = 0; index < signature_.size(); ++index) {
      const auto symbol = static_cast<SymbolId>(index);
      if (!may_stand_in(symbol, drawn)) continue;
      const Penalty own = penalty_of(symbol);
      if (own > least) continue;
      total = (own < least ? 0 : total) + signature_.weights[symbol];
      least = own;
      if (random_.below(total) < signature_.weights[symbol]) chosen = symbol;
    }
    return chosen;
  }

  void draw_again(NodeIndex node) {
    const SymbolId symbol = choose_for(labels_[node].symbol, [](SymbolId) { return 0; });
    labels_[node] = {symbol, signature_.has_value[symbol] != 0 ? draw_constant_(symbol) : 0};
  }

  bool draw_constant_operands(NodeIndex node) {
    bool has_any = false;
    for (NodeIndex operand = node + 1; operand < values_.end(node);
         operand = values_.end(operand)) {
      const SymbolId symbol = labels_[operand].symbol;
      if (signature_.has_value[symbol] == 0) continue;
      has_any = true;
      const Label drawn{symbol, draw_constant_(symbol)};
      if (values_.evaluate(operand, drawn)) labels_[operand] = drawn;
    }
    return has_any;
  }

  bool fit(NodeIndex node) {
    constexpr int constant_draws = 4;
    // A zero wipes out the values below it, so it comes only now and then.
    avoids_zero_ = random_.below(8) != 0;
    SymbolId& symbol = labels_[node].symbol;
    Penalty own = penalty(node, symbol);
    for (int draw = 0; own != 0 && draw < constant_draws && draw_constant_operands(node); ++draw)
      own = penalty(node, symbol);
    if (own != 0 && signature_.arity[symbol] != 0)
      symbol = choose_for(symbol, [&](SymbolId other) { return penalty(node, other); });
    return values_.evaluate(node, labels_[node]);
  }

  const SignatureData& signature_;
  Labels& labels_;
  const Random& random_;
  const std::function<Word(SymbolId)>& draw_constant_;
  NodeValues<Over> values_{signature_, labels_};
  double largest_usual_ = largest_usual();
  bool avoids_zero_ = true;
};

// Calls `use` with the one of the two structs that the signature is for.
template <class Use>
bool over_its_numbers(const SignatureData& signature, Use use) {
  return numbers_of(signature) == Arith::Numbers::reals ? use(OverTheReals())
                                                        : use(OverTheIntegers());
}

}  // namespace

// Over the reals a quarter of the points are whole, and the rest have two decimals.
double test_value(const std::string& variable, Arith::Numbers numbers, std::size_t point) {
  Rng rng(hash_text(variable), point);
  const Random random(rng);
  const double sign = random.below(3) == 0 ? -1 : 1;
  if (numbers == Arith::Numbers::integers) return sign * static_cast<double>(1 + random.below(20));
  if (point < test_points / 4) return sign * static_cast<double>(1 + random.below(5));
  return sign * static_cast<double>(10 + random.below(490)) / 100;
}

Bindings test_point(const Arith& expression, std::size_t point) {
  Bindings bindings;
  for (const std::string& name : expression.variables())
    bindings[name] = test_value(name, expression.numbers(), point);
  return bindings;
}

bool is_defined_at(const Arith& expression, const Bindings& bindings) {
  const SignatureData& signature = data_of(expression.tree().signature());
  const Labels labels = labels_of(expression.tree());
  return over_its_numbers(signature, [&](auto over) {
    NodeValues<decltype(over)> values(signature, labels);
    values.move_to([&](const std::string& name) {
      const auto found = bindings.find(name);
      return found == bindings.end() ? 0 : found->second;  // it does not occur
    });
    return values.evaluate_all(labels);
  });
}

bool is_defined_at_a_test_point(const SignatureData& signature, const Labels& labels) {
  return over_its_numbers(signature, [&](auto over) {
    NodeValues<decltype(over)> values(signature, labels);
    for (std::size_t point = 0; point < test_points; ++point) {
      values.move_to_test_point(point);
      if (values.evaluate_all(labels)) return true;
    }
    return false;
  });
}

bool make_defined(const SignatureData& signature, Labels& labels, const Random& random,
                  const std::function<Word(SymbolId)>& draw_constant) {
  return over_its_numbers(signature, [&](auto over) {
    return Fitting<decltype(over)>(signature, labels, random, draw_constant).run();
  });
}

}  // namespace rapidtree::detail
