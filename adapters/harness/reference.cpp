#include "adapters/harness/reference.hpp"

#include <algorithm>
#include <cmath>

#include <rapidtree/error.hpp>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/languages/arith/estimate.hpp"
#include "gens/languages/ltl/operators.hpp"
#include "gens/languages/regex/meaning/searcher.hpp"

namespace rapidtree::detail {
namespace {

constexpr std::size_t input_size = 40;  // as RapidCheck's size

// What follows from the kind of input.
template <class Expression, class OwnInput>
class ReferenceOf : public Reference {
 public:
  explicit ReferenceOf(InputKind<Expression, OwnInput> kind) : kind_(kind) {}

  bool has_reference() const override { return true; }

  Inputs draw_inputs(const Tree& tree, const Random& random, std::size_t count) const override {
    Inputs inputs;
    while (inputs.size() < count)
      inputs.emplace_back(kind_.draw(Expression(tree), random, input_size));
    return inputs;
  }

  Input simplest_input(const Tree& tree) const override { return kind_.plain(Expression(tree), 0); }

  Inputs inputs_to_retry(const Tree& tree) const override {
    Rng rng(0);
    Inputs inputs;
    for (unsigned which = 0; which < retried_inputs; ++which)
      inputs.emplace_back(kind_.retried(Expression(tree), which, rng, input_size));
    return inputs;
  }

  Inputs simpler_inputs(const Tree& tree, const Input& input) const override {
    const auto edit = [&](const OwnInput& own, std::size_t which) {
      return kind_.edited(Expression(tree), own, which);
    };
    Inputs inputs;
    for (std::size_t which = 0;
         auto simpler = next_smaller(std::get<OwnInput>(input), which, edit);)
      inputs.emplace_back(std::move(*simpler));
    return inputs;
  }

 protected:
  InputKind<Expression, OwnInput> kind_;
};

class RegexReference : public ReferenceOf<Regex, std::string> {
 public:
  explicit RegexReference(Regex::Dialect dialect) : ReferenceOf(regex_texts), dialect_(dialect) {}

  Inputs draw_inputs(const Tree& tree, const Random& random, std::size_t count) const override {
    auto texts = draw_texts_to_search(Regex(tree), random, input_size, count);
    return {std::make_move_iterator(texts.begin()), std::make_move_iterator(texts.end())};
  }

  Input read_input(const Json& json) const override {
    if (!json.is_string()) throw Error("the input of a regex is a string");
    return json.get<std::string>();
  }

  std::string flags_of(const Tree& tree) const override { return Regex(tree).flags(dialect_); }

  Tree with_flags(const Tree& tree, const std::string& flags) const override {
    const Regex flagged = Regex(tree).with_flags(flags);
    if (!flags.empty()) flagged.str(dialect_);  // refuses one that the dialect lacks
    return flagged.tree();
  }

  std::vector<std::optional<std::string>> answers(const Tree& tree,
                                                  const Inputs& inputs) const override {
    Searcher searcher(tree, dialect_);
    std::vector<std::optional<std::string>> found(inputs.size());
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      try {
        found[i] = to_string(searcher.search(std::get<std::string>(inputs[i])));
      } catch (const GaveUp&) {  // it stays without an answer
      }
    }
    return found;
  }

  Json answer_in(const Json& reply, const Input& input) const override {
    Json answer = reply.at("answer");
    if (answer.is_null() || answer.is_boolean()) return answer;
    if (is_span(answer)) answer = Json::array({answer});
    const auto is_entry = [](const Json& each) { return each.is_null() || is_span(each); };
    if (!answer.is_array() || answer.empty() ||
        !std::all_of(answer.begin(), answer.end(), is_entry)) {
      throw Error("an answer is null, true, false, or a list of [start, end]");
    }
    const std::vector<std::size_t> offsets =
        offsets_in(std::get<std::string>(input), reply.value("units", Json("bytes")));
    for (Json& span : answer) {
      for (Json& end : span) {
        if (end.is_number_unsigned() && end < offsets.size()) end = offsets[end.get<std::size_t>()];
      }
    }
    return answer;
  }

  // A harness may say less: whether there is a match, or its span alone.
  Agreement compare(const Tree& /*tree*/, const Input& /*input*/, const Json& expected,
                    const Json& got) const override {
    const auto is_a_match = [](const Json& answer) { return !answer.is_null() && answer != false; };
    bool is_same = is_a_match(expected) == is_a_match(got);
    if (expected.is_array() && got.is_array()) {
      is_same = got.size() == 1 ? are_equal(expected[0], got[0]) : are_equal(expected, got);
    }
    return is_same ? Agreement::same : Agreement::different;
  }

 private:
  static bool is_span(const Json& json) {
    return json.is_array() && json.size() == 2 && json[0].is_number_integer() &&
           json[1].is_number_integer();
  }

  // For each of the harness's units; none if those are bytes.
  static std::vector<std::size_t> offsets_in(const std::string& text, const Json& units) {
    if (units == "bytes") return {};
    if (units != "code-points" && units != "utf-16") {
      throw Error(R"("units" is "bytes", "code-points" or "utf-16")");
    }
    return byte_offsets(text, units == "utf-16" ? Units::utf16 : Units::code_points);
  }

  Regex::Dialect dialect_;
};

class LtlReference : public ReferenceOf<Ltl, Lasso> {
 public:
  LtlReference(Ltl::Dialect dialect, bool is_finite, bool has_past)
      : ReferenceOf(is_finite || dialect == Ltl::Dialect::ltlf2dfa ? finite_traces : lassos),
        dialect_(dialect),
        is_pure_past_(has_past && dialect == Ltl::Dialect::ltlf2dfa) {}

  Input read_input(const Json& json) const override {
    using Letters = std::vector<Lasso::Letter>;
    try {
      for (const auto& each : json.items()) {
        if (each.key() != "prefix" && each.key() != "cycle")
          throw Error("unknown key " + quote(each.key()));
      }
      const bool is_finite = json.value("cycle", Json()).is_null();
      return Lasso{json.value("prefix", Letters()),
                   is_finite ? Letters() : json.at("cycle").get<Letters>()};
    } catch (const std::exception&) {
      throw Error(R"(the input of a formula is like {"prefix": [["p0"], []], "cycle": [["p1"]]})");
    }
  }

  std::vector<std::optional<std::string>> answers(const Tree& tree,
                                                  const Inputs& inputs) const override {
    std::vector<std::optional<std::string>> found;
    for (const Input& input : inputs) {
      const auto& word = std::get<Lasso>(input);
      const bool holds = Ltl(tree).holds(word, dialect_);
      // For a formula with no temporal operator, a harness may take either of the tool's parsers.
      const bool is_in_doubt = is_pure_past_ && !has_tense(tree, Tense::past) &&
                               holds != Ltl(tree).holds({{word.prefix.back()}, {}});
      found.emplace_back();
      if (!is_in_doubt) found.back() = holds ? "true" : "false";
    }
    return found;
  }

  Json answer_in(const Json& reply, const Input& /*input*/) const override {
    if (!reply.at("answer").is_boolean()) throw Error("an answer is true or false");
    return reply.at("answer");
  }

 private:
  Ltl::Dialect dialect_;
  bool is_pure_past_;
};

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

 private:
  static constexpr bool is_real = std::is_floating_point_v<Number>;

  bool is_python_;
  double tolerance_;
};

}  // namespace

Tree Reference::with_flags(const Tree& tree, const std::string& flags) const {
  if (!flags.empty()) throw Error("only a regex has flags");
  return tree;
}

std::unique_ptr<Reference> regex_reference(Regex::Dialect dialect) {
  return std::make_unique<RegexReference>(dialect);
}

std::unique_ptr<Reference> ltl_reference(Ltl::Dialect dialect, bool is_finite, bool has_past) {
  return std::make_unique<LtlReference>(dialect, is_finite, has_past);
}

std::unique_ptr<Reference> arith_reference(Arith::Dialect dialect, Arith::Numbers numbers,
                                           double tolerance) {
  if (numbers == Arith::Numbers::reals)
    return std::make_unique<ArithReference<double>>(real_bindings, dialect, tolerance);
  return std::make_unique<ArithReference<std::int64_t>>(integer_bindings, dialect, 0);
}

std::string text_of(const Input& input) {
  if (const auto* text = std::get_if<std::string>(&input)) return json_string(*text);
  if (const auto* reals = std::get_if<Bindings>(&input)) return line_of(*reals);
  if (const auto* integers = std::get_if<IntegerBindings>(&input)) return line_of(*integers);
  const auto* lasso = std::get_if<Lasso>(&input);
  if (lasso == nullptr) return "null";
  Json word{{"prefix", lasso->prefix}};
  if (!lasso->cycle.empty()) word["cycle"] = lasso->cycle;
  return line_of(word);
}

}  // namespace rapidtree::detail
