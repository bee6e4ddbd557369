// Children are made by fork, which Windows lacks. Each way to one ends in the same Error, so the
// other functions here are never reached.
#include <rapidtree/isolate.hpp>

#include "gens/system/child.hpp"
#include "gens/system/interrupts.hpp"
#include "gens/system/program.hpp"

namespace rapidtree::detail {
namespace {

[[noreturn]] void refuse() {
  throw Error(
      "child processes are missing on Windows; isolate, run_program, check and reduce need a "
      "POSIX system, such as WSL");
}

}  // namespace

Pipe::Pipe() { refuse(); }
Channel::Channel() = default;
Feed::Feed() = default;
std::size_t Feed::send(std::string_view /*bytes*/) const { refuse(); }
bool Feed::is_drained() const { refuse(); }

Child::Child(const std::function<void()>& /*body*/, std::vector<Channel*> /*channels*/,
             ChildPolicy /*policy*/) {}
Child::~Child() = default;
Child::Wait Child::wait(std::chrono::milliseconds /*time*/,
                        const std::function<bool()>& /*is_satisfied*/, int /*writable*/) {
  refuse();
}

Program::Program(std::vector<std::string> /*command*/, int /*input*/, std::size_t /*memory_bytes*/,
                 ChildPolicy policy)
    : child_({}, {}, policy) {}
ProgramRun Program::end() { refuse(); }

ProgramRun run_program(const std::vector<std::string>& /*command*/, std::string_view /*input*/,
                       const Budget& /*budget*/, ChildPolicy /*policy*/) {
  refuse();
}

Ending run_isolated(const std::function<std::string()>& /*work*/, const Budget& /*budget*/,
                    std::string& /*result*/) {
  refuse();
}

std::string name_of_signal(int /*number*/) { return "unknown on Windows"; }
bool is_fatal_signal(int /*number*/) { return false; }

ChildPolicy interruptible_policy() { refuse(); }
void throw_if_interrupted() {}

}  // namespace rapidtree::detail
