// The functions of isolate.hpp that are the same on every system.
#include <ostream>

#include <rapidtree/isolate.hpp>

#include "gens/system/program.hpp"

namespace rapidtree {

ProgramRun run_program(const std::vector<std::string>& command, std::string_view input,
                       const Budget& budget) {
  return detail::run_program(command, input, budget, {});
}

std::string to_string(const Ending& ending) {
  const std::string code = std::to_string(ending.code);
  switch (ending.kind) {
    case Ending::Kind::threw:
      return "threw: " + ending.message;
    case Ending::Kind::exited:
      return "exited with status " + code;
    case Ending::Kind::signalled:
      return "was killed by signal " + code + " (" + detail::name_of_signal(ending.code) + ")";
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
