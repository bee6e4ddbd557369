#include "adapters/cli/user_command.hpp"

#include <algorithm>
#include <cmath>

#include "adapters/cli/error_kind.hpp"
#include "gens/base/quoting.hpp"
#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"

namespace rapidtree::cli {
namespace {

detail::StopFlag caught_signal = 0;

extern "C" void note_signal(int number) { caught_signal = number; }

// The last few lines, fit for a terminal.
std::string end_of(std::string_view output) {
  constexpr std::size_t most_lines = 10;
  constexpr std::size_t most_bytes = 2000;
  output.remove_prefix(output.size() - std::min(output.size(), most_bytes));
  if (detail::trim(output).empty()) return "";
  while (output.back() == '\n') output.remove_suffix(1);
  const std::vector<std::string_view> lines = detail::split(output, '\n');
  std::string shown;
  for (std::size_t i = lines.size() - std::min(lines.size(), most_lines); i < lines.size(); ++i) {
    shown += "  | ";
    for (const char32_t code : detail::decode(lines[i])) {
      const bool is_plain = (code >= U' ' || code == U'\t') && !detail::is_surrogate(code);
      shown += detail::encode(is_plain ? code : U'?');
    }
    shown += '\n';
  }
  return shown;
}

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

std::string Failure::description() const {
  if (!wrong_deed.empty()) return wrong_deed;
  return to_string(ending) + (kind ? " (" + *kind + ")" : "");
}

Failure failure_of(const ProgramRun& run) {
  Failure failure{run.ending, {}, "", end_of(run.output) + end_of(run.errors)};
  // How far a command gets before its time is up is a matter of chance.
  if (run.ending.kind == Ending::Kind::timed_out) return failure;
  failure.kind = recognise_error(run.errors);
  if (!failure.kind) failure.kind = recognise_error(run.output);
  return failure;
}

}  // namespace rapidtree::cli
