#include <rapidtree/error.hpp>

#include "adapters/harness/reference_of.hpp"
#include "gens/base/quoting.hpp"
#include "gens/languages/ltl/difference.hpp"

namespace rapidtree::detail {
namespace {

class LtlReference : public ReferenceOf<Ltl, Lasso> {
 public:
  LtlReference(Ltl::Dialect dialect, Words words, bool has_past)
      : ReferenceOf(words == Words::finite ? finite_traces : lassos),
        words_(words),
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

  Ruling on_rewrite(const Tree& original, const Tree& rewritten) const override {
    const Ltl a(original);
    const Ltl b(rewritten);
    const std::optional<Lasso> word = decide_difference_at(letter(), a, b, words_).witness;
    if (!word) return {Agreement::same};
    const bool holds = holds_at(letter(), a, *word);
    return {Agreement::different, *word, holds, !holds};
  }

  Ruling on_satisfiability(const Tree& formula, bool claim) const override {
    const Decision<Lasso> decision = decide_satisfiability_at(letter(), Ltl(formula), words_);
    if (!decision.is_proved) return {Agreement::undecided};
    if (decision.witness.has_value() == claim) return {Agreement::same};
    return {Agreement::different, decision.witness ? Input(*decision.witness) : Input(), !claim,
            claim};
  }

 private:
  LetterOfWord letter() const { return is_pure_past_ ? LetterOfWord::last : LetterOfWord::first; }

  Words words_;
  Ltl::Dialect dialect_;
  bool is_pure_past_;
};

}  // namespace

std::unique_ptr<Reference> ltl_reference(Ltl::Dialect dialect, bool is_finite, bool has_past) {
  const Words words =
      is_finite || dialect == Ltl::Dialect::ltlf2dfa ? Words::finite : Words::infinite;
  return std::make_unique<LtlReference>(dialect, words, has_past);
}

}  // namespace rapidtree::detail
