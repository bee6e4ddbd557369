// The machine that runs a RegexProgram. Each write to a register is noted on a trail, so going back
// to a choice restores the groups too.
#include <algorithm>

#include <rapidtree/error.hpp>
#include <rapidtree/limits.hpp>

#include "gens/languages/regex/meaning/program.hpp"

namespace rapidtree::detail {
namespace {

class Backtracker {
 public:
  Backtracker(const Matcher& matcher, const RegexProgram& program, Letters text, Extent extent)
      : matcher_(matcher),
        program_(program),
        text_(text),
        extent_(extent),
        registers_(program_.registers, unset) {
    trail_.reserve(32);
    choices_.reserve(32);
    if (matcher.rules.empty_iteration != RegexMeaningRules::EmptyIteration::is_not_revisited)
      return;
    if (program_.code.size() * (text.size() + 1) > 100 * limits::regex_steps) give_up();
    visited_.resize(program_.code.size() * (text.size() + 1));
  }

  std::optional<Spans> search() {
    const std::size_t last_start = extent_ == Extent::whole_text ? 0 : text_.size();
    for (std::size_t start = 0; start <= last_start; ++start) {
      choices_.push_back({0, start, 0});
      if (finds_another_way())
        return extent_ == Extent::longest ? longest_from(start) : spans_from(start);
    }
    return std::nullopt;
  }

 private:
  using Part = Matcher::Part;
  using Operation = RegexProgram::Operation;
  using Register = RegexProgram::Register;

  static constexpr std::size_t unset = SIZE_MAX;

  struct Choice {
    RegexProgram::Address next;
    std::size_t at;
    std::size_t trail_length;
  };

  struct Call {
    std::size_t group;
    std::size_t at;
    RegexProgram::Address next;
    std::vector<std::size_t> registers;  // of the caller
  };

  [[noreturn]] static void give_up() {
    throw GaveUp("gave up: this search takes more than the limit of " +
                 std::to_string(limits::regex_steps) + " steps");
  }

  void spend(std::size_t steps) {
    if ((steps_ += steps) > limits::regex_steps) give_up();
  }

  Spans spans_from(std::size_t start) const {
    Spans spans{Span{start, at_}};
    for (std::size_t group = 1; group <= matcher_.groups; ++group) spans.push_back(span_of(group));
    return spans;
  }

  Spans longest_from(std::size_t start) {
    Spans best = spans_from(start);
    bool is_in_doubt = false;
    while (finds_another_way()) {
      if (at_ < best[0]->end) continue;
      is_in_doubt = at_ == best[0]->end && (is_in_doubt || spans_from(start) != best);
      best = spans_from(start);
    }
    if (is_in_doubt)
      throw GaveUp("gave up: with backreferences, the longest match has several sets of groups");
    return best;
  }

  bool finds_another_way() {
    has_accepted_ = false;
    while (!choices_.empty()) {
      go_back();
      while (is_new_state() && execute(program_.code[next_++])) {
        if (has_accepted_) return true;
      }
    }
    return false;
  }

  void go_back() {
    const Choice choice = choices_.back();
    choices_.pop_back();
    for (; trail_.size() > choice.trail_length; trail_.pop_back()) {
      registers_[trail_.back().first] = trail_.back().second;
    }
    next_ = choice.next;
    at_ = choice.at;
  }

  bool is_new_state() {
    if (visited_.empty()) return true;
    auto seen = visited_[at_ * program_.code.size() + next_];
    if (seen) return false;
    seen = true;
    return true;
  }

  void write(Register slot, std::size_t value) {
    trail_.emplace_back(slot, std::exchange(registers_[slot], value));
  }

  std::optional<Span> span_of(std::size_t group) const {
    const Register start = RegexProgram::start_of_group(group);
    if (registers_[start] == unset) return std::nullopt;
    return Span{registers_[start], registers_[start + 1]};
  }

  // False if this way fails.
  bool execute(const RegexProgram::Instruction& step) {
    spend(1);
    switch (step.operation) {
      case Operation::test:
        return passes(*step.part, step.runs_backward);
      case Operation::jump:
        next_ = step.target;
        break;
      case Operation::fork:
        choices_.push_back({step.target, at_, trail_.size()});
        break;
      case Operation::lazy_fork:
        choices_.push_back({std::exchange(next_, step.target), at_, trail_.size()});
        break;
      case Operation::mark:
        write(step.slot, at_);
        break;
      case Operation::rewind:
        at_ = registers_[step.slot];
        break;
      case Operation::jump_if_empty:
        if (at_ == registers_[step.slot]) next_ = step.target;
        break;
      case Operation::close_group:
        write(RegexProgram::start_of_group(step.part->group), std::min(at_, registers_[step.slot]));
        write(RegexProgram::start_of_group(step.part->group) + 1,
              std::max(at_, registers_[step.slot]));
        break;
      case Operation::clear_group:
        write(RegexProgram::start_of_group(step.slot), unset);
        break;
      case Operation::note_choices:
        write(step.slot, choices_.size());
        break;
      case Operation::cut:
        choices_.resize(registers_[step.slot]);
        break;
      case Operation::call:
        call(step);
        break;
      case Operation::leave_call:
        leave_call();
        break;
      case Operation::fail:
        return false;
      case Operation::accept:
        has_accepted_ = extent_ != Extent::whole_text || at_ == text_.size();
        return has_accepted_;
    }
    return true;
  }

  const Call* call_in(const std::vector<std::size_t>& registers) const {
    const std::size_t index = registers[RegexProgram::call_register];
    return index == unset ? nullptr : &calls_[index];
  }

  void call(const RegexProgram::Instruction& step) {
    const Call* outer = call_in(registers_);
    for (; outer != nullptr && outer->group != step.part->group; spend(1))
      outer = call_in(outer->registers);
    if (outer != nullptr && outer->at == at_)
      throw GaveUp("gave up: a group calls itself before it has matched a letter");
    spend(registers_.size());
    calls_.push_back({step.part->group, at_, std::exchange(next_, step.target), registers_});
    write(RegexProgram::call_register, calls_.size() - 1);
  }

  void leave_call() {
    const Call& call = *call_in(registers_);
    spend(registers_.size());
    for (Register slot = 0; slot < registers_.size(); ++slot) {
      if (registers_[slot] != call.registers[slot]) write(slot, call.registers[slot]);
    }
    next_ = call.next;
  }

  // The next `length` characters, which it moves past; nothing if there are fewer.
  std::optional<Letters> take(std::size_t length, bool backward) {
    if (length > (backward ? at_ : text_.size() - at_)) return std::nullopt;
    at_ = backward ? at_ - length : at_ + length;
    return text_.substr(backward ? at_ : at_ - length, length);
  }

  bool passes(const Part& part, bool backward) {
    if (part.kind == Part::Kind::assertion) return matcher_.holds(part.assertion, text_, at_);
    if (part.kind == Part::Kind::step_back) return take(part.bounds.min, true).has_value();
    if (part.kind == Part::Kind::set) {
      const std::optional<Letters> letter = take(1, backward);
      return letter && part.set.contains(letter->front());
    }
    if (part.kind == Part::Kind::cluster)
      return at_ < text_.size() && take(end_of_cluster(text_, at_) - at_, false);
    if (part.kind == Part::Kind::is_in_call) {
      const Call* call = call_in(registers_);
      return call != nullptr && (part.group == 0 || call->group == part.group);
    }
    const std::optional<Span> span = span_of(part.group);
    if (part.kind == Part::Kind::group_is_set) return span.has_value();
    if (!span) return matcher_.rules.unset_reference_matches;
    const std::optional<Letters> found = take(span->end - span->start, backward);
    if (!found) return false;
    spend(found->size());
    return std::equal(
        found->begin(), found->end(), text_.begin() + span->start, [&](char32_t a, char32_t b) {
          return a == b || (part.ignores_case && are_one_letter(a, b, matcher_.reference_case));
        });
  }

  const Matcher& matcher_;
  const RegexProgram& program_;
  Letters text_;
  Extent extent_;
  RegexProgram::Address next_ = 0;
  std::size_t at_ = 0;
  bool has_accepted_ = false;
  std::vector<std::size_t> registers_;
  std::vector<std::pair<Register, std::size_t>> trail_;  // old values
  std::vector<Choice> choices_;
  std::vector<Call> calls_;    // all so far, since a choice may lead back into one
  std::vector<bool> visited_;  // by position and address, under RE2's rule
  std::uint64_t steps_ = 0;
};

}  // namespace

std::optional<Spans> search_by_backtracking(const Matcher& matcher, const RegexProgram& program,
                                            Letters text, Extent extent) {
  return Backtracker(matcher, program, text, extent).search();
}

}  // namespace rapidtree::detail
