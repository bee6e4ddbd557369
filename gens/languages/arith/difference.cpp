// Two expressions are compared at a few hundred points, the simplest first.
#include "gens/languages/arith/difference.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include <rapidtree/error.hpp>

#include "gens/languages/arith/defined.hpp"
#include "gens/languages/arith/estimate.hpp"
#include "gens/languages/inputs.hpp"
#include "gens/languages/witness.hpp"
#include "gens/tree/values.hpp"

namespace rapidtree {
namespace detail {
namespace {

class PointComparison {
 public:
  PointComparison(const Arith& a, const Arith& b, double tolerance, const Bindings& constants)
      : a_(a), b_(b), tolerance_(tolerance), constants_(constants) {
    std::set<std::string> names;
    for (const Arith* each : {&a, &b}) {
      for (const std::string& name : each->variables()) {
        if (constants.count(name) == 0) names.insert(name);
      }
      note_numbers(each->tree());
    }
    variables_.assign(names.begin(), names.end());
  }

  ArithComparison run() {
    const std::size_t points = variables_.empty() ? 1 : grid_points + test_points + drawn_points;
    for (std::size_t which = 0; which < points; ++which) {
      Bindings bindings = point(which);
      if (!differ_at(bindings)) continue;
      const auto is_witness = [&](const Bindings& simpler) { return differ_at(simpler); };
      return {proved_by(std::move(bindings), edit_bindings, is_witness).witness, true};
    }
    return {std::nullopt, have_met_};
  }

 private:
  static constexpr std::size_t grid_side = 7;
  static constexpr std::size_t grid_points = grid_side * grid_side;
  static constexpr std::size_t drawn_points = 200;
  static constexpr double largest_exact = 0x1p53;

  // A comparison or a `min` changes its way at such a number.
  void note_numbers(const Tree& tree) {
    for (std::size_t node = 0; node < tree.size(); ++node) {
      const Value value = tree[node].value();
      if (const auto* whole = std::get_if<std::int64_t>(&value))
        numbers_.push_back(std::clamp(static_cast<double>(*whole), -largest_exact, largest_exact));
      if (const auto* real = std::get_if<double>(&value)) numbers_.push_back(*real);
    }
  }

  Bindings point(std::size_t which) const {
    Rng rng(which);
    const Random random(rng);
    Bindings bindings = draw_point(variables_, a_.numbers(), random, which % 2 == 0 ? 3 : 100);
    std::size_t digits = which;
    for (auto& [name, value] : bindings) {
      if (which < grid_points) {
        value = static_cast<double>(value_at(Integers{-3, 3}, digits % grid_side));
        digits /= grid_side;
      } else if (which < grid_points + test_points) {
        value = test_value(name, a_.numbers(), which - grid_points);
      } else if (!numbers_.empty() && random.below(4) == 0) {
        value = numbers_[random.below(numbers_.size())] * (random.below(4) == 0 ? -1 : 1);
        value += static_cast<double>(random.below(3)) - 1;
      }
    }
    return bindings;
  }

  bool differ_at(Bindings bindings) {
    bindings.insert(constants_.begin(), constants_.end());
    return a_.numbers() == Arith::Numbers::reals ? reals_differ_at(bindings)
                                                 : integers_differ_at(bindings);
  }

  bool integers_differ_at(const Bindings& bindings) {
    const auto is_whole = [](const auto& each) {
      return each.second == std::trunc(each.second) && std::abs(each.second) <= largest_exact;
    };
    if (!std::all_of(bindings.begin(), bindings.end(), is_whole)) return false;
    const IntegerBindings whole = as_integers(bindings);
    const std::optional<std::int64_t> first = a_.evaluate_integer(whole);
    const std::optional<std::int64_t> second = first ? b_.evaluate_integer(whole) : first;
    have_met_ = have_met_ || second.has_value();
    return second && first != second;
  }

  bool reals_differ_at(const Bindings& bindings) {
    // A rewriter may print its constants with only 15 digits.
    constexpr double rounding_of_a_step = 1e-14;
    constexpr double margin = 100;
    constexpr double telling_error = 1e-6;
    const std::optional<Estimate> first = estimate(a_, bindings, rounding_of_a_step);
    if (!first || !first->is_known()) return false;
    const std::optional<Estimate> second = estimate(b_, bindings, rounding_of_a_step);
    if (!second) return false;
    have_met_ = have_met_ || (first->is_within(telling_error) && second->is_within(telling_error));
    const double larger = std::max(std::abs(first->value), std::abs(second->value));
    return std::abs(first->value - second->value) >
           tolerance_ * larger + margin * (first->error + second->error);
  }

  const Arith& a_;
  const Arith& b_;
  double tolerance_;
  const Bindings& constants_;
  std::vector<std::string> variables_;
  std::vector<double> numbers_;
  bool have_met_ = false;
};

}  // namespace

ArithComparison compare_at_points(const Arith& a, const Arith& b, double tolerance,
                                  const Bindings& constants) {
  if (a.numbers() != b.numbers()) {
    throw Error(
        "one expression is over the reals and the other over the integers; give Arith::parse the "
        "numbers of the first");
  }
  return PointComparison(a, b, tolerance, constants).run();
}

}  // namespace detail

Decision<Bindings> decide_difference(const Arith& a, const Arith& b, double tolerance) {
  const std::optional<Bindings> witness = detail::compare_at_points(a, b, tolerance).witness;
  return {witness, witness.has_value()};
}

}  // namespace rapidtree
