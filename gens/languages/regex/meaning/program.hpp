// A matcher as a program for a small backtracking machine. The machine has a position in the text
// and numbered registers; `fork` notes a choice, and a failure goes back to the latest one.
//
// Repeats are written out, so all that the dialects differ in shows in the code. `(?:a|b)*` under
// ECMAScript's rule that an iteration must not be empty is:
//
//     0  fork 1, else 8       4  jump 6
//     1  mark r               5  set b
//     2  fork 3, else 5       6  if still at r, go to 'fail'
//     3  set a                7  jump 0
#pragma once

#include <cstdint>
#include <vector>

#include "gens/languages/regex/meaning/matcher.hpp"

namespace rapidtree::detail {

struct RegexProgram {
  using Address = std::uint32_t;
  using Register = std::uint32_t;

  enum class Operation : std::uint8_t {
    test,           // `part` is one with no operands, such as a set
    jump,           // to `target`
    fork,           // go on, and on failure go to `target`
    lazy_fork,      // go to `target`, and on failure go on
    mark,           // store the position in `slot`
    rewind,         // go back to that position
    jump_if_empty,  // to `target`, if still at that position
    close_group,    // the group `part` spans from that position to here
    clear_group,    // `slot` is the group's number
    note_choices,   // store the number of open choices in `slot`
    cut,            // forget the choices made since
    call,           // go to `target`, the code of the group `part`
    leave_call,     // go on after the call, with the registers as they were
    fail,
    accept,
  };

  struct Instruction {
    Operation operation;
    Address target = 0;
    Register slot = 0;
    const Matcher::Part* part = nullptr;
    bool runs_backward = false;
  };

  /// Throws GaveUp if the repeats are too large to write out.
  explicit RegexProgram(const Matcher& matcher);

  /// It holds the innermost call.
  static constexpr Register call_register = 0;
  /// Group g starts at register 2g and ends at the next.
  static Register start_of_group(std::size_t group) { return static_cast<Register>(2 * group); }

  std::vector<Instruction> code;
  Register registers;
};

enum class Extent {
  anywhere,
  whole_text,
  longest,  // of those that start leftmost; it gives up if there are several ways to set the groups
};

/// By trying the choices in order; throws GaveUp.
std::optional<Spans> search_by_backtracking(const Matcher& matcher, const RegexProgram& program,
                                            Letters text, Extent extent);

}  // namespace rapidtree::detail
