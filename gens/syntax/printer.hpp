// The printer for tables of spellings: a notation prepared for a signature, then a walk with an
// explicit stack.
//
// Each symbol's pattern becomes a run of steps, "copy this text, then print that operand", once
// bare and once in brackets. Which run a node takes depends on its context: how hard the operators
// that will stand directly before and after it pull. It needs brackets if one of them would take an
// operand away from it when the text is read. With + at power 2 and * at power 4:
//
//     (mul (add a b) c)    `add` has * after it, and 4 beats its own 2:    (a + b) * c
//     (add (mul a b) c)    `mul` has + after it, and 2 does not beat 4:    a * b + c
//
// An operand at the edge of a bare node inherits that side of the node's context, so that a loose
// prefix deep in the right operand still sees the operator that comes after it.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "gens/syntax/notation_data.hpp"
#include "gens/syntax/pattern.hpp"
#include "gens/syntax/printer_branchless.hpp"

namespace rapidtree::detail {

class Printer {
 public:
  /// Gives a node's value as text, for values that the tree holds only a handle to.
  using ValueText = std::function<std::string(const Label&)>;

  Printer(const Signature& signature, Notation notation);

  /// Appends the text of a tree of the signature.
  void append(const Tree& tree, std::string& text, const ValueText& value_text = {}) const;

  /// The same by the general walk, which the tuned twin is tested against.
  void append_plainly(const Tree& tree, std::string& text, const ValueText& value_text = {}) const;

 private:
  struct Context {
    Power before = 0;  // of the operator directly before the place
    Power after = 0;   // and directly after it
    int guard = 0;     // an operand of this precedence or lower is bracketed in any case
  };

  // A piece of a pattern, ready to be copied out.
  struct Step {
    std::uint32_t offset = 0;  // of its text in pool_
    std::uint32_t length = 0;
    Piece::Slot slot = Piece::Slot::none;
    bool is_last = false;  // nothing is left to write after the operand
    std::uint32_t operand = 0;
    Context inner;
    Power inherited_before = 0;  // masks: all ones where the operand shares the node's edge
    Power inherited_after = 0;
  };

  // How one symbol is printed.
  struct Form {
    Power left;   // the largest int if the form is closed on that side
    Power right;  // likewise
    int precedence;
    std::uint32_t bare;  // its first step, or `refused`
    std::uint32_t bracketed;
    bool starts_with_value;
    bool is_item_link = false;  // its bracketed steps are those of the last item, with no separator
  };

  class Walk;
  using InfixPowers = std::unordered_map<std::string, Power>;  // by their first token

  void add_form(const Symbol& symbol, const Spelling& spelling, const InfixPowers& infixes);
  std::uint32_t add_steps(const Spelling& spelling, bool bracketed, const InfixPowers& infixes);
  void add_item_link(const std::string& separator);
  void check_length(const TreeData& tree) const;
  std::optional<BranchlessPrinter> tuned_twin() const;

  Notation notation_;
  std::vector<Form> forms_;
  std::vector<std::string> refusals_;
  std::vector<Step> steps_;
  std::string pool_;
  Pattern negative_;
  bool reorders_ = false;
  bool has_negatives_ = false;
  std::optional<BranchlessPrinter> tuned_;
};

/// The one that this thread last made for them, or else a new one.
std::shared_ptr<const Printer> prepared_printer(const Signature& signature,
                                                const Notation& notation);

}  // namespace rapidtree::detail
