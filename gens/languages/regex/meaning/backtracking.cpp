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
    const std::size_t last_start = extent_ == Extent::anywhere ? text_.size() : 0;
    for (std::size_t start = 0; start <= last_start; ++start) {
      if (!matches_from(start)) continue;
      Spans spans{Span{start, at_}};
      for (std::size_t group = 1; group <= matcher_.groups; ++group)
        spans.push_back(span_of(group));
      return spans;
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

  [[noreturn]] static void give_up() {
    throw GaveUp("gave up: this search takes more than the limit of " +
                 std::to_string(limits::regex_steps) + " steps");
  }

  void spend(std::size_t steps) {
    if ((steps_ += steps) > limits::regex_steps) give_up();
  }

  bool matches_from(std::size_t start) {
    choices_.push_back({0, start, 0});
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
      case Operation::fail:
        return false;
      case Operation::accept:
        has_accepted_ = extent_ == Extent::anywhere || at_ == text_.size();
        return has_accepted_;
    }
    return true;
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
    const std::optional<Span> span = span_of(part.group);
    if (!span) return matcher_.rules.unset_reference_matches;
    const std::optional<Letters> found = take(span->end - span->start, backward);
    if (!found) return false;
    spend(found->size());
    return std::equal(found->begin(), found->end(), text_.begin() + span->start,
                      [&](char32_t a, char32_t b) {
                        return a == b || (part.ignores_case && a == in_other_case(b));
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
  std::vector<bool> visited_;  // by position and address, under RE2's rule
  std::uint64_t steps_ = 0;
};

}  // namespace

std::optional<Spans> search_by_backtracking(const Matcher& matcher, const RegexProgram& program,
                                            Letters text, Extent extent) {
  return Backtracker(matcher, program, text, extent).search();
}

}  // namespace rapidtree::detail
