#include "gens/languages/regex/meaning/program.hpp"

#include <algorithm>
#include <map>
#include <variant>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

namespace rapidtree::detail {
namespace {

// Each part is replaced by a short plan of instructions, labels and its operands, on a stack.
class RegexCompiler {
 public:
  RegexCompiler(const Matcher& matcher, RegexProgram& program)
      : matcher_(matcher), program_(program), facts_(matcher.parts.size()) {
    for (std::size_t id = 0; id < facts_.size(); ++id) facts_[id] = facts_of(matcher.parts[id]);
  }

  void run() {
    std::vector<Step> stack = called_groups();
    stack.insert(stack.end(), {Instruction{Operation::fail}, fail_, Instruction{Operation::accept},
                               Operand{matcher_.root(), false}});
    while (!stack.empty()) {
      const Step step = stack.back();
      stack.pop_back();
      if (const auto* operand = std::get_if<Operand>(&step)) {
        plan_.clear();
        plan(*operand);
        stack.insert(stack.end(), plan_.rbegin(), plan_.rend());
      } else if (const auto* label = std::get_if<Label>(&step)) {
        addresses_[label->number] = static_cast<RegexProgram::Address>(program_.code.size());
      } else {
        program_.code.push_back(std::get<Instruction>(step));
      }
    }
    for (Instruction& each : program_.code) each.target = addresses_[each.target];
  }

 private:
  using Part = Matcher::Part;
  using Kind = Part::Kind;
  using Instruction = RegexProgram::Instruction;
  using Operation = RegexProgram::Operation;
  using Register = RegexProgram::Register;
  using EmptyIteration = RegexMeaningRules::EmptyIteration;

  struct Label {
    std::uint32_t number;
  };
  struct Operand {
    Matcher::PartId id;
    bool runs_backward;
  };
  using Step = std::variant<Instruction, Label, Operand>;

  struct Facts {
    bool may_be_empty = true;
    std::size_t first_group = SIZE_MAX;  // of those within it
    std::size_t last_group = 0;
  };

  // Each has a second copy of its code, which is here backwards.
  std::vector<Step> called_groups() {
    std::vector<Step> steps;
    for (const Part& call : matcher_.parts) {
      if (call.kind != Kind::call || called_.count(call.group) != 0) continue;
      const auto is_it = [&](const Part& each) {
        return each.kind == Kind::group && each.group == call.group;
      };
      const auto group = std::find_if(matcher_.parts.begin(), matcher_.parts.end(), is_it);
      const Label start = called_[call.group] = new_label();
      steps.insert(steps.end(),
                   {Instruction{Operation::leave_call},
                    Operand{call.group == 0 ? matcher_.root() : group->operands[0], false}, start});
    }
    return steps;
  }

  Facts facts_of(const Part& part) const {
    Facts facts;
    if (part.kind == Kind::group) facts.first_group = facts.last_group = part.group;
    std::size_t empty_operands = 0;
    for (const Matcher::PartId id : part.operands) {
      facts.first_group = std::min(facts.first_group, facts_[id].first_group);
      facts.last_group = std::max(facts.last_group, facts_[id].last_group);
      empty_operands += facts_[id].may_be_empty ? 1U : 0U;
    }
    const std::size_t needed =
        part.kind == Kind::choice || part.kind == Kind::conditional ? 1 : part.operands.size();
    facts.may_be_empty =
        part.kind != Kind::set &&
        (part.kind == Kind::look || part.bounds.min == 0 || empty_operands >= needed);
    return facts;
  }

  Label new_label() {
    addresses_.push_back(0);
    return {static_cast<std::uint32_t>(addresses_.size() - 1)};
  }
  Register new_register() { return program_.registers++; }

  void add(const Step& step) {
    if (++steps_planned_ > limits::regex_steps / 4) {
      throw GaveUp("gave up: the repeats of this regex are too large to write out");
    }
    plan_.push_back(step);
  }
  void add(Operation operation, Label target, Register slot = 0) {
    add(Instruction{operation, target.number, slot});
  }
  void add(Operation operation, Register slot) { add(Instruction{operation, 0, slot}); }

  void plan(const Operand& whole) {
    const Part& part = matcher_.parts[whole.id];
    const Operand first{part.operands.empty() ? 0 : part.operands[0], whole.runs_backward};
    switch (part.kind) {
      case Kind::sequence:
        for (const Matcher::PartId id : part.operands) add(Operand{id, whole.runs_backward});
        if (whole.runs_backward) std::reverse(plan_.begin(), plan_.end());
        return;
      case Kind::choice:
        return plan_choice(part, whole.runs_backward);
      case Kind::repeat:
        return plan_repeat(part, first);
      case Kind::group:
        return plan_group(part, first);
      case Kind::look:
        return plan_look(part, {first.id, part.runs_backward});
      case Kind::atomic:
        return plan_atomic(first);
      case Kind::conditional:
        return plan_conditional(part);
      case Kind::call:
        return add(Instruction{Operation::call, called_.at(part.group).number, 0, &part});
      default:
        add(Instruction{Operation::test, 0, 0, &part, whole.runs_backward});
    }
  }

  void plan_choice(const Part& choice, bool runs_backward) {
    const Label end = new_label();
    for (std::size_t i = 0; i + 1 < choice.operands.size(); ++i) {
      const Label next = new_label();
      add(Operation::fork, next);
      add(Operand{choice.operands[i], runs_backward});
      add(Operation::jump, end);
      add(next);
    }
    add(Operand{choice.operands.back(), runs_backward});
    add(end);
  }

  // The group keeps its old span until it closes, which a reference inside it can see.
  void plan_group(const Part& group, const Operand& body) {
    const Register opened = new_register();
    add(Operation::mark, opened);
    add(body);
    add(Instruction{Operation::close_group, 0, opened, &group});
  }

  void plan_atomic(const Operand& body) {
    const Register choices = new_register();
    add(Operation::note_choices, choices);
    add(body);
    add(Operation::cut, choices);
  }

  void plan_look(const Part& look, const Operand& body) {
    if (!look.is_negated) {
      const Register start = new_register();
      add(Operation::mark, start);
      plan_atomic(body);
      add(Operation::rewind, start);
      return;
    }
    const Register choices = new_register();
    const Label body_failed = new_label();
    add(Operation::note_choices, choices);
    add(Operation::fork, body_failed);
    add(body);
    add(Operation::cut, choices);
    add(Operation::jump, fail_);
    add(body_failed);
  }

  void plan_conditional(const Part& conditional) {
    const Register start = new_register();
    const Register choices = new_register();
    const Label test_failed = new_label();
    const Label end = new_label();
    add(Operation::mark, start);
    add(Operation::note_choices, choices);
    add(Operation::fork, test_failed);
    add(Operand{conditional.operands[0], false});
    add(Operation::cut, choices);
    add(Operation::rewind, start);
    add(Operand{conditional.operands[1], false});
    add(Operation::jump, end);
    add(test_failed);
    add(Operand{conditional.operands[2], false});
    add(end);
  }

  // With `if_empty`, an iteration that matches nothing goes there.
  void plan_iteration(const Operand& body, std::optional<Label> if_empty = {}) {
    const Facts& facts = facts_[body.id];
    if (matcher_.rules.iteration_clears_groups) {
      for (std::size_t group = facts.first_group; group <= facts.last_group; ++group) {
        add(Operation::clear_group, static_cast<Register>(group));
      }
    }
    if (!if_empty || !facts.may_be_empty) return add(body);
    const Register start = new_register();
    add(Operation::mark, start);
    add(body);
    add(Operation::jump_if_empty, *if_empty, start);
  }

  // POSIX does not say clearly what a backreference sees after an iteration that is empty, or that
  // leaves a group unset.
  void require_plain_groups(const Operand& body, std::optional<std::uint32_t> max) const {
    const Facts& facts = facts_[body.id];
    if (facts.last_group == 0) return;
    if (facts.may_be_empty || (max != 1U && facts.first_group != facts.last_group))
      throw GaveUp("gave up: POSIX leaves open what a backreference sees of this repeated group");
  }

  void plan_repeat(const Part& repeat, const Operand& body) {
    const auto [min, max] = repeat.bounds;
    const EmptyIteration rule = matcher_.rules.empty_iteration;
    if (matcher_.rules.choice == RegexMeaningRules::Choice::longest)
      require_plain_groups(body, max);
    const Operation enter_or_leave = repeat.is_lazy ? Operation::lazy_fork : Operation::fork;
    const Label end = new_label();
    std::optional<Label> if_empty;
    if (rule == EmptyIteration::fails) if_empty = fail_;
    if (rule == EmptyIteration::ends_loop) if_empty = end;
    if (rule == EmptyIteration::ends_unbounded_loop && !max) if_empty = end;

    // PCRE2 and RE2 make the last required copy the loop, and read x* as (x+)? if x may be empty.
    const bool loops_like_plus =
        !max && (min > 0 || facts_[body.id].may_be_empty) &&
        (rule == EmptyIteration::ends_unbounded_loop || rule == EmptyIteration::is_not_revisited);
    for (std::uint32_t copy = loops_like_plus ? 1 : 0; copy < min; ++copy) plan_iteration(body);
    const Label loop = new_label();
    if (max) {
      for (std::uint32_t copy = min; copy < *max; ++copy) {
        add(enter_or_leave, end);
        plan_iteration(body, if_empty);
      }
    } else if (loops_like_plus) {
      if (min == 0) add(enter_or_leave, end);
      add(loop);
      plan_iteration(body, if_empty);
      add(enter_or_leave, end);
      add(Operation::jump, loop);
    } else {
      add(loop);
      add(enter_or_leave, end);
      plan_iteration(body, if_empty);
      add(Operation::jump, loop);
    }
    add(end);
  }

  const Matcher& matcher_;
  RegexProgram& program_;
  std::vector<Facts> facts_;
  std::vector<RegexProgram::Address> addresses_;  // by label
  Label fail_ = new_label();
  std::map<std::size_t, Label> called_;  // by group
  std::vector<Step> plan_;
  std::uint64_t steps_planned_ = 0;
};

}  // namespace

RegexProgram::RegexProgram(const Matcher& matcher) : registers(start_of_group(matcher.groups + 1)) {
  RegexCompiler(matcher, *this).run();
}

}  // namespace rapidtree::detail
