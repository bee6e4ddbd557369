#include "adapters/cli/user_command.hpp"

#include <algorithm>
#include <cmath>

#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"

namespace rapidtree::cli {
namespace {

detail::StopFlag caught_signal = 0;

extern "C" void note_signal(int number) { caught_signal = number; }

}  // namespace

detail::ChildPolicy interruptible_policy() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction inherited {};
    sigaction(number, nullptr, &inherited);
    if (inherited.sa_handler != SIG_IGN) std::signal(number, note_signal);
  }
  return {detail::Strays::are_ended, &caught_signal};
}

void throw_if_interrupted() {
  if (caught_signal != 0) throw Interrupted{caught_signal};
}

std::vector<std::vector<std::string>> commands_of(const Request& request) {
  const std::vector<std::string>& words = request.command;
  if (words.empty()) throw Error("give the command to run after --");
  if (!request.has("--compare")) return {words};
  const auto dashes = std::find(words.begin(), words.end(), "--");
  if (dashes == words.begin() || words.end() - dashes < 2) {
    throw Error("--compare takes two commands: -- FIRST... -- SECOND...");
  }
  return {{words.begin(), dashes}, {dashes + 1, words.end()}};
}

std::optional<std::chrono::milliseconds> timeout_of(const Request& request) {
  if (!request.has("--timeout")) return std::nullopt;
  constexpr double longest = 1e9;
  const std::optional<double> seconds = detail::to_number<double>(request.text("--timeout"));
  if (!seconds || !(*seconds > 0 && *seconds <= longest)) {
    throw Error("--timeout takes a positive number of seconds, not " +
                detail::quote(request.text("--timeout")));
  }
  return std::chrono::milliseconds(std::llround(std::ceil(*seconds * 1000)));
}

std::chrono::steady_clock::time_point end_of_shrinking_a_hang(std::chrono::milliseconds timeout) {
  constexpr int most_timeouts = 15;
  const std::chrono::milliseconds longest = std::chrono::hours(24);
  return std::chrono::steady_clock::now() + most_timeouts * std::min(timeout, longest);
}

}  // namespace rapidtree::cli
