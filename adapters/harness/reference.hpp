// A language with a reference: its inputs and answers, as JSON.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "adapters/harness/protocol.hpp"
#include "gens/check/cases/source.hpp"
#include "gens/languages/inputs.hpp"

namespace rapidtree::detail {

using Input = std::variant<std::monostate, std::string, Lasso, Bindings, IntegerBindings>;
using Inputs = std::vector<Input>;

enum class Agreement { same, different, undecided };

/// On what a harness says of a whole expression.
struct Ruling {
  Agreement agreement;
  // If it is wrong: an input that shows it, the right answer there, and the one that follows from
  // what it said.
  Input witness{};
  Json expected{};
  Json got{};
};

/// As it stands, it serves a language with no reference and no inputs.
class Reference {
 public:
  virtual ~Reference() = default;

  virtual bool has_reference() const { return false; }
  /// If so, the harness checks a property of its own, and may refuse a valid text.
  virtual bool is_own_property() const { return false; }
  virtual Inputs draw_inputs(const Tree& /*tree*/, const Random& /*random*/,
                             std::size_t /*count*/) const {
    return {std::monostate()};
  }
  virtual Input simplest_input(const Tree& /*tree*/) const { return {}; }
  /// For shrinking, as inputs.hpp says: those to try a smaller expression on, and those one edit
  /// simpler than an input.
  virtual Inputs inputs_to_retry(const Tree& /*tree*/) const { return {}; }
  virtual Inputs simpler_inputs(const Tree& /*tree*/, const Input& /*input*/) const { return {}; }
  /// An input of another tree, made fit for this one.
  virtual Input adapted(const Tree& /*tree*/, const Input& input) const { return input; }
  /// Throws an Error that says what an input looks like.
  virtual Input read_input(const Json& /*json*/) const { return {}; }

  /// The flags that stand beside the text, and the tree with such flags.
  virtual std::string flags_of(const Tree& /*tree*/) const { return ""; }
  virtual Tree read(const Language& language, const std::string& text,
                    const std::string& flags) const;

  /// JSON text for each input; nothing where the reference gives up.
  virtual std::vector<std::optional<std::string>> answers(const Tree& /*tree*/,
                                                          const Inputs& inputs) const {
    return std::vector<std::optional<std::string>>(inputs.size());
  }
  /// Whether every sound engine gives that answer.
  virtual bool is_beyond_doubt(const Tree& /*tree*/, const Input& /*input*/) const { return true; }

  /// The answer in a harness's reply, in our units. Throws an Error if it has the wrong form.
  virtual Json answer_in(const Json& reply, const Input& /*input*/) const {
    return reply.at("answer");
  }
  virtual Agreement compare(const Tree& /*tree*/, const Input& /*input*/, const Json& expected,
                            const Json& got) const {
    return are_equal(expected, got) ? Agreement::same : Agreement::different;
  }

  /// These throw an Error for what they cannot judge.
  virtual Ruling on_rewrite(const Tree& original, const Tree& rewritten) const;
  virtual Ruling on_satisfiability(const Tree& formula, bool claim) const;
  /// If not, as for 1 / 0, a rewriter may refuse it.
  virtual bool has_a_meaning(const Tree& /*tree*/) const { return true; }

 protected:
  Ruling refuted_by(const Input& witness, const Tree& original, const Tree& rewritten) const;
};

/// The relative error that an engine over the reals may have, unless the user says otherwise.
inline constexpr double usual_tolerance = 1e-9;

/// For a language with no reference: the right answer is always `true`.
std::unique_ptr<Reference> own_property();
std::unique_ptr<Reference> regex_reference(Regex::Dialect dialect);
std::unique_ptr<Reference> ltl_reference(Ltl::Dialect dialect, bool is_finite, bool has_past);
std::unique_ptr<Reference> arith_reference(Arith::Dialect dialect, Arith::Numbers numbers,
                                           double tolerance);

/// As JSON text.
std::string text_of(const Input& input);

}  // namespace rapidtree::detail
