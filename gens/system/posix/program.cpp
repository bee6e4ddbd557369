#include "gens/system/program.hpp"

#include <unistd.h>

#include <cerrno>

#include "gens/base/quoting.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/posix/linux.hpp"

namespace rapidtree::detail {
namespace {

std::vector<char*> argument_list(std::vector<std::string>& command) {
  if (command.empty()) throw Error("no program was given");
  std::vector<char*> arguments;
  for (std::string& argument : command) {
    if (argument.find('\0') != std::string::npos) {
      throw Error("the argument " + quote(argument) +
                  " holds a NUL, which no program can be given");
    }
    arguments.push_back(argument.data());
  }
  arguments.push_back(nullptr);
  return arguments;
}

}  // namespace

Program::Program(std::vector<std::string> command, int input, std::size_t memory_bytes,
                 ChildPolicy policy)
    : command_(std::move(command)),
      arguments_(argument_list(command_)),
      child_([&] { become(input, memory_bytes, policy.folder); },
             {&output_, &errors_, &start_error_}, policy) {}

void Program::become(int input, std::size_t memory_bytes, const char* folder) {
  dup2(input, STDIN_FILENO);
  dup2(output_.writing.get(), STDOUT_FILENO);
  dup2(errors_.writing.get(), STDERR_FILENO);
  if (memory_bytes != 0) limit_address_space(memory_bytes);
  if (folder == nullptr || chdir(folder) == 0) execvp(arguments_[0], arguments_.data());
  const char cause = static_cast<char>(errno);
  write_all(start_error_.writing.get(), {&cause, 1});
  _exit(127);
}

ProgramRun Program::end() {
  Ending ending = child_.end();
  if (!start_error_.received.empty()) {
    errno = static_cast<unsigned char>(start_error_.received[0]);
    throw_system_error("cannot start " + quote(command_[0]));
  }
  return {std::move(ending), std::move(output()), std::move(errors())};
}

ProgramRun run_program(const std::vector<std::string>& command, std::string_view input,
                       const Budget& budget, ChildPolicy policy) {
  // A file, unlike a pipe, cannot block or break when the program does not read it.
  const Descriptor file(open_scratch_file());
  if (!file.is_open() || !write_all(file.get(), input) || lseek(file.get(), 0, SEEK_SET) != 0) {
    throw_system_error("cannot prepare a program's input");
  }
  Program program(command, file.get(), budget.memory_bytes, policy);
  program.child().wait(budget.time);
  return program.end();
}

}  // namespace rapidtree::detail
