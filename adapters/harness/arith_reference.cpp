#include <algorithm>
#include <cmath>

#include <rapidtree/error.hpp>

#include "adapters/harness/reference_of.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/languages/arith/defined.hpp"
#include "gens/languages/arith/difference.hpp"
#include "gens/languages/arith/estimate.hpp"

namespace rapidtree::detail {
namespace {

// `Number` is double or std::int64_t.
template <class Number>
class ArithReference : public ReferenceOf<Arith, std::map<std::string, Number>> {
 public:
  using Values = std::map<std::string, Number>;

  ArithReference(InputKind<Arith, Values> kind, Arith::Dialect dialect, double tolerance)
      : ReferenceOf<Arith, Values>(kind),
        is_python_(dialect == Arith::Dialect::python),
        tolerance_(tolerance) {}

  Input adapted(const Tree& tree, const Input& input) const override {
    Values old = std::get<Values>(input);
    Values values;
    for (const std::string& name : Arith(tree).variables()) values[name] = old[name];
    return this->kind_.suits(Arith(tree), values) ? values : this->simplest_input(tree);
  }

  Input read_input(const Json& json) const override {
    const auto fits = [](const Json& each) {
      if (is_real) return each.is_number();
      return each.is_number_unsigned() ? each.get<std::uint64_t>() >> 63 == 0
                                       : each.is_number_integer();
    };
    if (!json.is_object() || !std::all_of(json.begin(), json.end(), fits)) {
      throw Error(is_real ? R"(the input of an expression is like {"x": 1.5})"
                          : R"(the input is like {"x": 1}, with integers of 64 bits)");
    }
    return json.get<Values>();
  }

  std::vector<std::optional<std::string>> answers(const Tree& tree,
                                                  const Inputs& inputs) const override {
    std::vector<std::optional<std::string>> found;
    for (const Input& input : inputs) {
      std::optional<Number> value;
      if constexpr (is_real) {
        value = Arith(tree).evaluate(std::get<Values>(input));
      } else {
        value = Arith(tree).evaluate_integer(std::get<Values>(input));
      }
      found.emplace_back(value ? Json(*value).dump() : "null");
      if (!value && is_python_ && may_have_a_value_in_python(Arith(tree), std::get<Values>(input)))
        found.back().reset();
    }
    return found;
  }

  bool is_beyond_doubt(const Tree& tree, const Input& input) const override {
    return !is_real || is_well_conditioned(Arith(tree), std::get<Bindings>(input));
  }

  Json answer_in(const Json& reply, const Input& /*input*/) const override {
    const Json& answer = reply.at("answer");
    if (answer.is_boolean()) return answer == true ? 1 : 0;
    if (!answer.is_number() && !answer.is_null()) throw Error("an answer is a number or null");
    return answer;
  }

  // Where the reference has no value, an engine with infinities or with big integers may have one.
  Agreement compare(const Tree& tree, const Input& input, const Json& expected,
                    const Json& got) const override {
    if (are_equal(expected, got)) return Agreement::same;
    if (!is_real) return expected.is_null() ? Agreement::undecided : Agreement::different;
    const auto& bindings = std::get<Bindings>(input);
    double error = 1;  // relative
    if (!expected.is_null() && !got.is_null()) {
      const double right = expected;
      error = std::abs(got.get<double>() - right) / std::max(1.0, std::abs(right));
      if (error <= tolerance_) return Agreement::same;
    }
    if (expected.is_null() && may_have_an_ieee_value(Arith(tree), bindings))
      return Agreement::undecided;
    // The engine is wrong only if its rounding could not explain much of the error.
    Rounding rounding;
    if (tolerance_ > usual_tolerance) rounding = {tolerance_, error / 4};
    rounding.of_the_result = std::min(rounding.of_the_result, error / 4);
    return is_well_conditioned(Arith(tree), bindings, rounding) ? Agreement::different
                                                                : Agreement::undecided;
  }

  Ruling on_rewrite(const Tree& original, const Tree& rewritten) const override {
    const Arith a(original);
    const Arith b(rewritten);
    // Computer algebra writes `zoo` or the like for what has no value anywhere.
    if (!has_a_meaning(original)) return {Agreement::undecided};
    Bindings constants = constants_in(b, a.variables());
    ArithComparison comparison = compare_at_points(a, b, tolerance_, constants);
    if (!comparison.witness) return {comparison.have_met ? Agreement::same : Agreement::undecided};
    comparison.witness->merge(constants);
    const Input witness = is_real ? Input(*comparison.witness) : as_integers(*comparison.witness);
    return this->refuted_by(witness, original, rewritten);
  }

  bool has_a_meaning(const Tree& tree) const override {
    return is_defined_at_a_test_point(data_of(tree.signature()), labels_of(tree));
  }

 private:
  // The names that a rewrite has brought in.
  static Bindings constants_in(const Arith& rewritten, const std::vector<std::string>& variables) {
    Bindings constants;
    for (const std::string& name : rewritten.variables()) {
      if (std::binary_search(variables.begin(), variables.end(), name)) continue;
      if (!is_real || !is_listed(name, "pi Pi PI e E"))
        throw Error(quote(name) + " is neither a variable of the original nor a known constant");
      constants[name] = name.size() == 1 ? std::exp(1.0) : std::acos(-1.0);
    }
    return constants;
  }

  static constexpr bool is_real = std::is_floating_point_v<Number>;

  bool is_python_;
  double tolerance_;
};

}  // namespace

std::unique_ptr<Reference> arith_reference(Arith::Dialect dialect, Arith::Numbers numbers,
                                           double tolerance) {
  if (numbers == Arith::Numbers::reals)
    return std::make_unique<ArithReference<double>>(real_bindings, dialect, tolerance);
  return std::make_unique<ArithReference<std::int64_t>>(integer_bindings, dialect, 0);
}

}  // namespace rapidtree::detail
