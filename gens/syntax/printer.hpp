// The one printer: a notation prepared for a signature, then a walk with an explicit stack.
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
  using ValueText = std::function<std::string(const Cell&)>;

  Printer(const Signature& signature, Notation notation);

  /// Appends the text of a tree of the signature.
  void append(const Tree& tree, std::string& text, const ValueText& value_text = {}) const;

  /// The same by the general walk, which the tuned twin is tested against.
  void append_plainly(const Tree& tree, std::string& text, const ValueText& value_text = {}) const;

 private:
  // The operators on either side of a place, and the loosest operand that may stand there bare.
  struct Context {
    Power before = 0;
    Power after = 0;
    int guard = 0;
  };

  // A piece of a pattern, ready to be copied out.
  struct Step {
    std::uint32_t offset;  // of its text in pool_
    std::uint32_t length;
    Piece::Slot slot;
    bool last;  // nothing is left to write after the operand
    std::uint32_t operand;
    Context inner;
    Power keep_before;  // all ones where the operand shares the node's edge, else 0
    Power keep_after;
  };

  struct Form {
    Power left;   // the largest int if the form is closed on that side
    Power right;  // likewise
    int precedence;
    std::uint32_t bare;  // its first step, or `refused`
    std::uint32_t bracketed;
    bool starts_with_value;
  };

  class Walk;
  using InfixPowers = std::unordered_map<std::string, Power>;

  std::uint32_t add_steps(const Pattern& pattern, int guard, const Pattern* brackets,
                          const InfixPowers& infixes);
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

}  // namespace rapidtree::detail
