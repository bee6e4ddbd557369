#include <rapidtree/isolate.hpp>

#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <ostream>

#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/system/child.hpp"
#include "gens/system/descriptor.hpp"

namespace rapidtree {
namespace {

// The first byte of an isolated call's answer.
constexpr char returned = 'r';
constexpr char threw = 't';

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
  const auto body = [&]() noexcept {
    if (budget.memory_bytes != 0) {
      const std::size_t in_use = address_space_in_use();
      limit_address_space(in_use + std::min(budget.memory_bytes, SIZE_MAX - in_use));
    }
    const bool sent = write_all(answer.writing.get(), answer_of(work));
    std::fflush(nullptr);
    _exit(sent ? 0 : 1);
  };
  Child child(body, {&answer});
  child.wait(budget.time);
  Ending ending = child.end();
  if (ending.kind != Ending::Kind::finished) return ending;
  if (answer.received.empty()) return {Ending::Kind::exited, 0, {}};
  if (answer.received[0] == threw) return {Ending::Kind::threw, 0, answer.received.substr(1)};
  result = answer.received.substr(1);
  return ending;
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
