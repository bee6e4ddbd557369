#include <rapidtree/isolate.hpp>

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <ostream>

#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/base/quoting.hpp"
#include "gens/system/child.hpp"
#include "gens/system/descriptor.hpp"

namespace rapidtree {
namespace {

// The first byte of an isolated call's answer.
constexpr char returned = 'r';
constexpr char threw = 't';

void limit_memory(std::size_t bytes) {
  const rlimit limit{bytes, bytes};
  setrlimit(RLIMIT_AS, &limit);
}

std::size_t address_space_in_use() {
  std::size_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  return pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

std::string answer_of(const std::function<std::string()>& work) {
  try {
    const std::string bytes = work();
    detail::check_limit(bytes.size(), limits::file_bytes - 1, "bytes of result");
    return returned + bytes;
  } catch (const std::exception& error) {
    return threw + std::string(error.what());
  } catch (...) {
    return threw +
           std::string("something that is no std::exception (an RC_ASSERT belongs outside)");
  }
}

}  // namespace

Ending detail::run_isolated(const std::function<std::string()>& work, const Budget& budget,
                            std::string& result) {
  Channel answer;
  Ending ending = run_child(
      [&]() noexcept {
        if (budget.memory_bytes != 0) limit_memory(address_space_in_use() + budget.memory_bytes);
        const bool sent = write_all(answer.writing.get(), answer_of(work));
        std::fflush(nullptr);
        _exit(sent ? 0 : 1);
      },
      {&answer}, budget);
  if (ending.kind != Ending::Kind::finished) return ending;
  if (answer.received.empty()) return {Ending::Kind::exited, 0, {}};
  if (answer.received[0] == threw) return {Ending::Kind::threw, 0, answer.received.substr(1)};
  result = answer.received.substr(1);
  return ending;
}

ProgramRun detail::run_program(const std::vector<std::string>& command, std::string_view input,
                               const Budget& budget, const StopFlag* stop) {
  if (command.empty()) throw Error("no program was given");
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (const std::string& argument : command)
    arguments.push_back(const_cast<char*>(argument.c_str()));
  arguments.push_back(nullptr);

  // A file in memory, unlike a pipe, cannot block or break when the program does not read it.
  const Descriptor input_file(memfd_create("input", MFD_CLOEXEC));
  if (!input_file.is_open() || !write_all(input_file.get(), input) ||
      lseek(input_file.get(), 0, SEEK_SET) != 0) {
    throw_system_error("cannot prepare the input of " + quote(command[0]));
  }
  Channel output;
  Channel errors;
  Channel start_error;
  Ending ending = run_child(
      [&] {
        dup2(input_file.get(), STDIN_FILENO);
        dup2(output.writing.get(), STDOUT_FILENO);
        dup2(errors.writing.get(), STDERR_FILENO);
        if (budget.memory_bytes != 0) limit_memory(budget.memory_bytes);
        execvp(arguments[0], arguments.data());
        const char cause = static_cast<char>(errno);
        write_all(start_error.writing.get(), {&cause, 1});
        _exit(127);
      },
      {&output, &errors, &start_error}, budget, stop);
  if (!start_error.received.empty()) {
    errno = static_cast<unsigned char>(start_error.received[0]);
    throw_system_error("cannot start " + quote(command[0]));
  }
  return {std::move(ending), std::move(output.received), std::move(errors.received)};
}

ProgramRun run_program(const std::vector<std::string>& command, std::string_view input,
                       const Budget& budget) {
  return detail::run_program(command, input, budget, nullptr);
}

std::string to_string(const Ending& ending) {
  const std::string code = std::to_string(ending.code);
  switch (ending.kind) {
    case Ending::Kind::threw:
      return "threw: " + ending.message;
    case Ending::Kind::exited:
      return "exited with status " + code;
    case Ending::Kind::signalled:
      return "was killed by signal " + code + " (" + strsignal(ending.code) + ")";
    case Ending::Kind::timed_out:
      return "timed out";
    default:
      return "finished";
  }
}

std::ostream& operator<<(std::ostream& stream, const Ending& ending) {
  return stream << to_string(ending);
}

}  // namespace rapidtree
