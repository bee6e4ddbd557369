#include "gens/check/outcome.hpp"

#include <algorithm>

#include "gens/base/text.hpp"
#include "gens/base/utf8.hpp"
#include "gens/check/error_report.hpp"
#include "gens/system/child.hpp"

namespace rapidtree::detail {
namespace {

// The last few lines, fit for a terminal.
std::string end_of(std::string_view output) {
  constexpr std::size_t most_lines = 10;
  constexpr std::size_t most_bytes = 2000;
  output.remove_prefix(output.size() - std::min(output.size(), most_bytes));
  if (trim(output).empty()) return "";
  while (output.back() == '\n') output.remove_suffix(1);
  const std::vector<std::string_view> lines = split(output, '\n');
  std::string shown;
  for (std::size_t i = lines.size() - std::min(lines.size(), most_lines); i < lines.size(); ++i) {
    shown += "  | ";
    for (const char32_t code : decode(lines[i])) {
      const bool is_plain = (code >= U' ' || code == U'\t') && !is_surrogate(code);
      shown += encode(is_plain ? code : U'?');
    }
    shown += '\n';
  }
  return shown;
}

// A shell script passes on the signal that killed its program as 128 plus its number.
bool tells_of_a_signal(const Ending& ending) {
  return ending.kind == Ending::Kind::signalled || is_fatal_signal(ending.code - 128);
}

std::optional<ErrorReport> report_of(const ProgramRun& run, const std::filesystem::path& input) {
  if (run.finished()) return recognise_sanitizer_error(run.errors, input);
  std::optional<ErrorReport> report = recognise_error(run.errors, input);
  if (report && report->is_crash) return report;
  const std::optional<ErrorReport> in_output = recognise_error(run.output, input);
  return in_output && (in_output->is_crash || !report) ? in_output : report;
}

}  // namespace

RunOutcome::RunOutcome(const ProgramRun& run, const std::filesystem::path& input)
    : kind(run.finished() ? Kind::accepted : Kind::refused),
      ending(run.finished() ? "exited with status 0" : to_string(run.ending)),
      last_words(end_of(run.output) + end_of(run.errors)) {
  // How far a program gets before its time is up is a matter of chance.
  if (run.ending.kind == Ending::Kind::timed_out) {
    kind = Kind::timed_out;
    return;
  }
  const std::optional<ErrorReport> report = report_of(run, input);
  if (report) error = report->identity;
  if (tells_of_a_signal(run.ending) || (report && report->is_crash)) kind = Kind::crashed;
}

}  // namespace rapidtree::detail
