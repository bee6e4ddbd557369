#include <rapidtree/isolate.hpp>

#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include <rapidtree/limits.hpp>

#include "gens/base/check_limit.hpp"
#include "gens/system/child.hpp"
#include "gens/system/descriptor.hpp"
#include "gens/system/posix/linux.hpp"

namespace rapidtree {
namespace {

// The first byte of an isolated call's answer.
constexpr char returned = 'r';
constexpr char threw = 't';

std::string answer_of(const std::function<std::string()>& work) {
  try {
    const std::string bytes = work();
    detail::check_limit(bytes.size(), limits::file_bytes - 1, "bytes of result");
    return returned + bytes;
  } catch (const std::exception& error) {
    return threw + std::string(error.what());
  } catch (...) {
    return threw +
           std::string("something that is not a std::exception (an RC_ASSERT belongs outside)");
  }
}

}  // namespace

Ending detail::run_isolated(const std::function<std::string()>& work, const Budget& budget,
                            std::string& result) {
  if (budget.memory_bytes != 0 && !has_linux_extras())
    throw Error("a memory budget for isolate needs Linux; run_program has one on any POSIX system");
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

}  // namespace rapidtree
